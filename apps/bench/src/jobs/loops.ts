// The loops that someone writes round a noise function. Each is written out for its dimension, as
// theirs is: a general loop would slow the library that it measures.

export type Sampler = (...coordinates: number[]) => number;

/** A square or a cube of samples, in the form that `fill` takes. */
export interface Block {
  width: number;
  height: number;
  depth: number;
  x: number;
  y: number;
  z: number;
  w: number;
  step: number;
}

/** How far a warp moves a point at most, in units of simplex noise. */
export const WARP_STRENGTH = 0.5;
export const WARP_OCTAVES = 3;
/** Far enough for the two shifts of a warp, or the three potentials of a flow, to be unrelated. */
const FAR_OFFSET = 31.7;

/** What is left of a feature's height in the stretched job. */
export const SQUEEZE = 0.2;
/** Half the distance between the two calls of a central difference. */
const NUDGE = 1e-4;

function fbm2D(noise: Sampler, x: number, y: number, octaves: number): number {
  let sum = 0;
  let total = 0;
  for (let octave = 0, scale = 1, gain = 1; octave < octaves; octave++, scale *= 2, gain /= 2) {
    sum += gain * noise(x * scale, y * scale);
    total += gain;
  }
  return sum / total;
}

function fbm3D(noise: Sampler, x: number, y: number, z: number, octaves: number): number {
  let sum = 0;
  let total = 0;
  for (let octave = 0, scale = 1, gain = 1; octave < octaves; octave++, scale *= 2, gain /= 2) {
    sum += gain * noise(x * scale, y * scale, z * scale);
    total += gain;
  }
  return sum / total;
}

function fbm4D(noise: Sampler, x: number, y: number, z: number, w: number, octaves: number) {
  let sum = 0;
  let total = 0;
  for (let octave = 0, scale = 1, gain = 1; octave < octaves; octave++, scale *= 2, gain /= 2) {
    sum += gain * noise(x * scale, y * scale, z * scale, w * scale);
    total += gain;
  }
  return sum / total;
}

export function points1D(noise: Sampler, points: Float64Array, out: Float32Array): void {
  for (let at = 0; at < out.length; at++) out[at] = noise(points[at]);
}

export function points2D(noise: Sampler, points: Float64Array, out: Float32Array): void {
  for (let at = 0; at < out.length; at++) out[at] = noise(points[2 * at], points[2 * at + 1]);
}

export function points3D(noise: Sampler, points: Float64Array, out: Float32Array): void {
  for (let at = 0; at < out.length; at++) {
    out[at] = noise(points[3 * at], points[3 * at + 1], points[3 * at + 2]);
  }
}

export function points4D(noise: Sampler, points: Float64Array, out: Float32Array): void {
  for (let at = 0; at < out.length; at++) {
    out[at] = noise(points[4 * at], points[4 * at + 1], points[4 * at + 2], points[4 * at + 3]);
  }
}

export function fbmPoints3D(
  noise: Sampler,
  points: Float64Array,
  out: Float32Array,
  octaves: number,
): void {
  for (let at = 0; at < out.length; at++) {
    out[at] = fbm3D(noise, points[3 * at], points[3 * at + 1], points[3 * at + 2], octaves);
  }
}

export function grid2D(noise: Sampler, block: Block, out: Float32Array): void {
  const { width, height, x, y, step } = block;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      out[at++] = noise(x + column * step, y + row * step);
    }
  }
}

export function grid3D(noise: Sampler, block: Block, out: Float32Array): void {
  const { width, height, depth, x, y, z, step } = block;
  for (let slice = 0, at = 0; slice < depth; slice++) {
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        out[at++] = noise(x + column * step, y + row * step, z + slice * step);
      }
    }
  }
}

export function fbmGrid2D(noise: Sampler, block: Block, out: Float32Array, octaves: number): void {
  const { width, height, x, y, step } = block;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      out[at++] = fbm2D(noise, x + column * step, y + row * step, octaves);
    }
  }
}

export function fbmGrid3D(noise: Sampler, block: Block, out: Float32Array, octaves: number): void {
  const { width, height, depth, x, y, z, step } = block;
  for (let slice = 0, at = 0; slice < depth; slice++) {
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        out[at++] = fbm3D(noise, x + column * step, y + row * step, z + slice * step, octaves);
      }
    }
  }
}

export function fbmGrid4D(noise: Sampler, block: Block, out: Float32Array, octaves: number): void {
  const { width, height, x, y, z, w, step } = block;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      out[at++] = fbm4D(noise, x + column * step, y + row * step, z, w, octaves);
    }
  }
}

export function warpedGrid(noise: Sampler, block: Block, out: Float32Array, octaves: number): void {
  const { width, height, step } = block;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = block.x + column * step;
      const y = block.y + row * step;
      const dx = WARP_STRENGTH * fbm2D(noise, x + FAR_OFFSET, y, WARP_OCTAVES);
      const dy = WARP_STRENGTH * fbm2D(noise, x, y + FAR_OFFSET, WARP_OCTAVES);
      out[at++] = fbm2D(noise, x + dx, y + dy, octaves);
    }
  }
}

export function stretchedGrid(
  noise: Sampler,
  block: Block,
  out: Float32Array,
  octaves: number,
): void {
  const { width, height, x, y, step } = block;
  for (let row = 0, at = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      out[at++] = fbm2D(noise, x + column * step, (y + row * step) / SQUEEZE, octaves);
    }
  }
}

export function flow2D(noise: Sampler, points: Float64Array, out: Float32Array): void {
  for (let at = 0; at < out.length; at += 2) {
    const x = points[at];
    const y = points[at + 1];
    out[at] = (noise(x, y + NUDGE) - noise(x, y - NUDGE)) / (2 * NUDGE);
    out[at + 1] = (noise(x - NUDGE, y) - noise(x + NUDGE, y)) / (2 * NUDGE);
  }
}

export function flow3D(noise: Sampler, points: Float64Array, out: Float32Array): void {
  for (let at = 0; at < out.length; at += 3) {
    // The three potentials are far-apart parts of the one noise.
    const a = points[at];
    const b = a + FAR_OFFSET;
    const c = a - FAR_OFFSET;
    const y = points[at + 1];
    const z = points[at + 2];
    const aByY = noise(a, y + NUDGE, z) - noise(a, y - NUDGE, z);
    const aByZ = noise(a, y, z + NUDGE) - noise(a, y, z - NUDGE);
    const bByX = noise(b + NUDGE, y, z) - noise(b - NUDGE, y, z);
    const bByZ = noise(b, y, z + NUDGE) - noise(b, y, z - NUDGE);
    const cByX = noise(c + NUDGE, y, z) - noise(c - NUDGE, y, z);
    const cByY = noise(c, y + NUDGE, z) - noise(c, y - NUDGE, z);
    out[at] = (cByY - bByZ) / (2 * NUDGE);
    out[at + 1] = (aByZ - cByX) / (2 * NUDGE);
    out[at + 2] = (bByX - aByY) / (2 * NUDGE);
  }
}
