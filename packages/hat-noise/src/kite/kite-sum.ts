import * as kit from '@hatfield/noise-core/internal';
import { type Field, mix, mixedPick, type SeedKey } from '@hatfield/noise-core/internal';
import { type CellKite, type CellSite, cellKites } from './cell-kites.js';

// V8 folds local constants into the code, but not imported ones.
const SKEW = kit.SKEW;
const UNSKEW_HEAD = kit.UNSKEW_HEAD;
const UNSKEW_TAIL = kit.UNSKEW_TAIL;

/** Gives the labels of a hexagon's kites, as `hexagonLabels` does. */
export interface HexagonLabels {
  get(i: number, j: number): number;
}

interface Setup {
  readonly line: number;
  readonly keyOffset: number;
  readonly directions: Float64Array;
  readonly kites: readonly CellKite[];
  readonly labels: HexagonLabels | undefined;
}

/** The inverse squares of the radii of the two round kernels, at a kite's centre and its tip. */
const CENTRE_DECAY = 6;
const TIP_DECAY = 18;

/** The point from its hexagon's centre, where `addSlopes` can read it without boxing. */
const place = /* @__PURE__ */ new Float64Array(2);

/** Adds the derivatives of the term of `site`, whose gradient is at `at`. */
function addSlopes(site: CellSite, directions: Float64Array, at: number, out: Float64Array): void {
  const dx = place[0] - site.x;
  const dy = place[1] - site.y;
  const u = site.a * dx;
  const v = site.b * dx + site.c * dy;
  const falloff = 1 - u * u - v * v;
  const t = (falloff + Math.abs(falloff)) / 2;
  const decay = 8 * (directions[at] * dx + directions[at + 1] * dy);
  out[1] += t * t * t * (t * directions[at] - decay * (u * site.a + v * site.b));
  out[2] += t * t * t * (t * directions[at + 1] - decay * v * site.c);
}

/** 16 times a kernel's weight, without a branch that scattered points would miss. */
function weightOf(falloff: number): number {
  const t = falloff + Math.abs(falloff);
  return t * t * (t * t);
}

/**
 * Writes the first `parts` of the value and its derivatives: 1, or all 3. The terms are written
 * out, since a loop over them takes a quarter longer, and V8 would not inline five calls.
 */
function sum(setup: Setup, point: Float64Array, out: Float64Array, parts: number): void {
  const { directions, labels, keyOffset } = setup;
  const skew = (point[0] + point[1]) * SKEW;
  const skewedX = point[0] + skew;
  const skewedY = point[1] + skew;
  const i = Math.floor(skewedX);
  const j = Math.floor(skewedY);

  // From the cell's middle, along and across its diagonal. The kite is the nearest corner's.
  const along = skewedX - i + (skewedY - j) - 1;
  const across = skewedY - j - (skewedX - i);
  const isAside = 3 * Math.abs(across) > 1 + Math.abs(along);
  const kite = setup.kites[+(across > 0) + 2 * +(along > 0) + 4 * +isAside];
  const { centre, right, left, tip } = kite;
  const hexagonI = i + kite.i;
  const hexagonJ = j + kite.j;
  const total = hexagonI + hexagonJ;
  const x = point[0] - (hexagonI - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;
  const y = point[1] - (hexagonJ - total * UNSKEW_HEAD) + total * UNSKEW_TAIL;

  // A corner belongs to this cell's line or the next one's, which is `gap` further.
  const column = (setup.line + (i | 0)) | 0;
  const row = j | 0;
  const near = (mix(column) + row) | 0;
  const gap = (mix((column + 1) | 0) + row - near) | 0;

  const at0 = 2 * mixedPick((near + Math.imul(gap, kite.i) + kite.j) ^ keyOffset);
  let value =
    weightOf(1 - CENTRE_DECAY * (x * x + y * y)) * (directions[at0] * x + directions[at0 + 1] * y);

  const at1 =
    2 * mixedPick((near + Math.imul(gap, right.di) + right.dj) ^ (keyOffset + right.keyOffset));
  let dx = x - right.x;
  let dy = y - right.y;
  let u = right.a * dx;
  let v = right.b * dx + right.c * dy;
  value += weightOf(1 - u * u - v * v) * (directions[at1] * dx + directions[at1 + 1] * dy);

  const at2 =
    2 * mixedPick((near + Math.imul(gap, left.di) + left.dj) ^ (keyOffset + left.keyOffset));
  dx = x - left.x;
  dy = y - left.y;
  u = left.a * dx;
  v = left.b * dx + left.c * dy;
  value += weightOf(1 - u * u - v * v) * (directions[at2] * dx + directions[at2 + 1] * dy);

  const at3 = 2 * mixedPick(near ^ (keyOffset + tip.keyOffset));
  dx = x - tip.x;
  dy = y - tip.y;
  value +=
    weightOf(1 - TIP_DECAY * (dx * dx + dy * dy)) *
    (directions[at3] * dx + directions[at3 + 1] * dy);

  let extra: CellSite | undefined;
  let at4 = 0;
  if (labels !== undefined) {
    extra = kite.extras[(labels.get(hexagonI, hexagonJ) >> (4 * kite.d)) & 15];
    at4 =
      2 *
      mixedPick((mix((column + extra.di) | 0) + row + extra.dj) ^ (keyOffset + extra.keyOffset));
    dx = x - extra.x;
    dy = y - extra.y;
    u = extra.a * dx;
    v = extra.b * dx + extra.c * dy;
    value += weightOf(1 - u * u - v * v) * (directions[at4] * dx + directions[at4 + 1] * dy);
  }
  out[0] = value / 16;
  if (parts === 1) return;

  place[0] = x;
  place[1] = y;
  out[1] = out[2] = 0;
  addSlopes(centre, directions, at0, out);
  addSlopes(right, directions, at1, out);
  addSlopes(left, directions, at2, out);
  addSlopes(tip, directions, at3, out);
  if (extra !== undefined) addSlopes(extra, directions, at4, out);
}

/** Kite noise at single points, or hat noise if it is given the `labels` of the hats. */
export function kiteSum(
  key: SeedKey,
  directions: Float64Array,
  labels?: HexagonLabels,
): Pick<Field, 'value' | 'gradient'> {
  const setup = { line: key.line, keyOffset: key.site, directions, labels, kites: cellKites() };
  return {
    value: (point, out) => sum(setup, point, out, 1),
    gradient: (point, out) => sum(setup, point, out, 3),
  };
}
