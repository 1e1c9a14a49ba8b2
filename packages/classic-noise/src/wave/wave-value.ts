import * as core from '@hatfield/noise-core/internal';
import { SPACE_DIRECTION_BITS } from './constants.js';
import * as sites from './sites.js';

// V8 folds local constants into the code, but not imported ones.
const mix = core.mix;
const cosTurns = sites.cosTurns;
const startOf = sites.startOf;
const wrapIndex = sites.wrapIndex;
const windowAt = sites.windowAt;
const PLANE_SHIFT = 32 - core.DIRECTION_BITS;
const SPACE_SHIFT = 32 - SPACE_DIRECTION_BITS;

// It also folds these arrays' addresses and lengths, which takes a sixth off a call. They hold each
// part of the waves that all noises share.
const planeXs = /* @__PURE__ */ new Float64Array(256);
const planeYs = /* @__PURE__ */ new Float64Array(256);
const spaceXs = /* @__PURE__ */ new Float64Array(1024);
const spaceYs = /* @__PURE__ */ new Float64Array(1024);
const spaceZs = /* @__PURE__ */ new Float64Array(1024);

/** Gives single calls the waves of the plane or of space, and returns them. */
export function loadWaves(dimensions: 2 | 3, waves: Float64Array): Float64Array {
  const parts = dimensions === 2 ? [planeXs, planeYs] : [spaceXs, spaceYs, spaceZs];
  parts.forEach((part, axis) => {
    const size = waves.length / part.length;
    for (let wave = 0; wave < part.length; wave++) part[wave] = waves[size * wave + axis];
  });
  return waves;
}

/**
 * Writes the sum of the nine waves round a point. Its calls just fit what V8 inlines into one
 * function: with any more, numbers get boxed and it runs at half the speed.
 */
export function planeValue(
  setup: sites.WaveSetup,
  site: number,
  point: Float64Array,
  out: Float64Array,
): void {
  const { key, phase, cells } = setup;
  const i = Math.floor(point[0] + 0.5);
  const j = Math.floor(point[1] + 0.5);
  const x = point[0] - i;
  const y = point[1] - j;
  let j0 = ((j | 0) - 1) | 0;
  let j1 = j | 0;
  let j2 = (j1 + 1) | 0;
  if (cells[1]) {
    j0 = wrapIndex(j0, cells[1]);
    j1 = wrapIndex(j1, cells[1]);
    j2 = wrapIndex(j2, cells[1]);
  }
  let sum0 = 0;
  let sum1 = 0;
  let sum2 = 0;
  for (let step = -1; step <= 1; step++) {
    const index = ((i | 0) + step) | 0;
    const line = mix((key.line + (cells[0] ? wrapIndex(index, cells[0]) : index)) | 0);
    const dx = x - step;
    const window = windowAt(dx);
    const hash0 = mix((line + j0) ^ site);
    const hash1 = mix((line + j1) ^ site);
    const hash2 = mix((line + j2) ^ site);
    const at0 = hash0 >>> PLANE_SHIFT;
    const at1 = hash1 >>> PLANE_SHIFT;
    const at2 = hash2 >>> PLANE_SHIFT;
    sum0 += window * cosTurns(planeXs[at0] * dx + planeYs[at0] * (y + 1) + startOf(hash0, phase));
    sum1 += window * cosTurns(planeXs[at1] * dx + planeYs[at1] * y + startOf(hash1, phase));
    sum2 += window * cosTurns(planeXs[at2] * dx + planeYs[at2] * (y - 1) + startOf(hash2, phase));
  }
  out[0] = sum0 * windowAt(y + 1) + sum1 * windowAt(y) + sum2 * windowAt(y - 1);
}

/** Writes the sum of the 27 waves round a point. */
export function spaceValue(
  setup: sites.WaveSetup,
  site: number,
  point: Float64Array,
  out: Float64Array,
): void {
  const { key, phase, cells } = setup;
  const i = Math.floor(point[0] + 0.5);
  const j = Math.floor(point[1] + 0.5);
  const k = Math.floor(point[2] + 0.5);
  let sum = 0;
  for (let stepX = -1; stepX <= 1; stepX++) {
    const plane = mix((key.line + wrapIndex(((i | 0) + stepX) | 0, cells[0])) | 0);
    const dx = point[0] - i - stepX;
    for (let stepY = -1; stepY <= 1; stepY++) {
      const line = mix((plane + wrapIndex(((j | 0) + stepY) | 0, cells[1])) | 0);
      const dy = point[1] - j - stepY;
      let lineSum = 0;
      for (let stepZ = -1; stepZ <= 1; stepZ++) {
        const hash = mix((line + wrapIndex(((k | 0) + stepZ) | 0, cells[2])) ^ site);
        const at = hash >>> SPACE_SHIFT;
        const dz = point[2] - k - stepZ;
        const along = spaceXs[at] * dx + spaceYs[at] * dy + spaceZs[at] * dz;
        lineSum += windowAt(dz) * cosTurns(along + startOf(hash, phase));
      }
      sum += windowAt(dx) * windowAt(dy) * lineSum;
    }
  }
  out[0] = sum;
}
