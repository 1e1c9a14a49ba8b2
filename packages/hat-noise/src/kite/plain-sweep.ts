import {
  BLOCK_STRIDE,
  type Block,
  coarseness,
  directionIndex,
  hash2D,
  type SeedKey,
  SKEW,
  samplesBefore,
  UNSKEW,
  UNSKEW_HEAD,
  UNSKEW_TAIL,
  withWorkspace,
} from '@hatfield/noise-core/internal';
import { extraSiteTable } from '../hat/extra-sites.js';
import { HAT_SALT, LONG_EDGE, SIDE_ALONG } from './constants.js';
import type { HexagonLabels } from './kite-sum.js';
import { kernelRows } from './kite-tables.js';

// Kite and hat noise on a block, without WebAssembly: as in assembly/kite/kite-sweep.ts, each hexagon
// nearby adds its kernels to the samples that they cover, in an order that does not depend on the block.

/** How far the kernels that a hexagon owns reach from its centre. */
const REACH = LONG_EDGE + SIDE_ALONG;
const CORNER_SITES = 6;

/** The hexagon being visited, at (x, y) − tail, and then the gradient of the kernel being added. */
const visit = /* @__PURE__ */ new Float64Array(5);

/** Adds a kernel, given as its row of the table: the box round its ellipse, and then that ellipse. */
function addKernel(block: Block, values: Float32Array, kernel: Float64Array): void {
  const { 0: xs, 1: ys } = block.axes;
  const { 0: x, 1: y, 2: tail, 3: slopeX, 4: slopeY } = visit;
  const { 0: left, 1: bottom, 2: width, 3: height, 4: siteX, 5: siteY, 6: a, 7: b, 8: c } = kernel;
  const first = samplesBefore(block, 0, x - tail + left);
  const end = samplesBefore(block, 0, x - tail + left + width);
  if (first === end) return;
  const endRow = samplesBefore(block, 1, y - tail + bottom + height);
  for (let row = samplesBefore(block, 1, y - tail + bottom); row < endRow; row++) {
    const dy = ys[row] - y + (tail - siteY);
    for (let column = first, at = row * BLOCK_STRIDE + first; column < end; column++, at++) {
      const dx = xs[column] - x + (tail - siteX);
      const across = b * dx + c * dy;
      const t = 1 - a * dx * (a * dx) - across * across;
      if (t > 0) values[at] += t * t * (t * t) * (slopeX * dx + slopeY * dy);
    }
  }
}

/** At coarser steps a kernel covers too few samples to repay its set-up. */
const MAX_STEP = 0.12;

/** Kite noise on an even block, or hat noise if it is given the `labels` of the hats. */
export function sweepKites(
  key: SeedKey,
  directions: Float64Array,
  block: Block,
  labels?: HexagonLabels,
): Float32Array | undefined {
  if (coarseness(block) > MAX_STEP) return undefined;
  const kernels = kernelRows();
  const addSite = (values: Float32Array, kernel: number, hash: number) => {
    visit[3] = directions[directionIndex(hash)];
    visit[4] = directions[directionIndex(hash) + 1];
    addKernel(block, values, kernels[kernel]);
  };
  const addHexagon = (values: Float32Array, i: number, j: number) => {
    // A lookup may fill other noises, so it is asked before `visit` is written.
    const kites = labels?.get(i, j);
    visit[0] = i - (i + j) * UNSKEW_HEAD;
    visit[1] = j - (i + j) * UNSKEW_HEAD;
    visit[2] = (i + j) * UNSKEW_TAIL;
    for (let salt = 0; salt < CORNER_SITES; salt++)
      addSite(values, salt, hash2D(key, i | 0, j | 0, salt));
    if (kites === undefined) return;
    const extras = extraSiteTable();
    for (let d = 0; d < 6; d++) {
      const at = 64 * d + 4 * ((kites >> (4 * d)) & 15);
      // Two kites share each site. The one that has it on its first edge adds it.
      if (extras[at + 2] === 1) continue;
      addSite(
        values,
        CORNER_SITES + d,
        hash2D(key, (i + extras[at]) | 0, (j + extras[at + 1]) | 0, HAT_SALT),
      );
    }
  };
  return withWorkspace(({ values }) => {
    values.fill(0, 0, block.height * BLOCK_STRIDE);
    const {
      width,
      height,
      axes: [xs, ys],
    } = block;
    const [left, right] = [xs[0] - REACH, xs[width - 1] + REACH];
    const [bottom, top] = [ys[0] - REACH, ys[height - 1] + REACH];
    for (let j = Math.ceil(bottom + (left + bottom) * SKEW); j <= top + (right + top) * SKEW; j++) {
      const shift = j * UNSKEW;
      const firstI = Math.max((left + shift) / (1 - UNSKEW), (j - shift - top) / UNSKEW);
      const lastI = Math.min((right + shift) / (1 - UNSKEW), (j - shift - bottom) / UNSKEW);
      for (let i = Math.ceil(firstI); i <= lastI; i++) addHexagon(values, i, j);
    }
    return values;
  });
}
