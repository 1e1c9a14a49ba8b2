import { mix, type SeedKey } from '@hatfield/noise-core/internal';
import { WOBBLE_STEP_I, WOBBLE_STEP_J } from './layout.js';

/**
 * A warp that bends straight channels and roughens flat faces. Its octaves move a point one after
 * another, each too gently to fold the plane, so it cannot make a hollow.
 */
export interface Wobble {
  readonly key: SeedKey;
  /** The cells of its first octave in one spacing. */
  readonly scale: number;
  /** How far each octave moves a point, in its own cells, for each unit of a hash. */
  readonly strengths: readonly number[];
}

/** The finest cells of the network along a cell of the first octave. */
const FIRST_CELL = 4;
/** The first octaves bend the channels, and the others roughen the slopes. */
const BENDS = [0.28, 0.22];
const ROUGH_OCTAVES = 3;
const ROUGHEST = 0.36;
const HASH_RANGE = 2 ** 31;
/** Each lattice is the last one times the complex number 2 + i, which turns it and shrinks it. */
const FINER = Math.sqrt(5);

/** The wobble of a land, without the octaves whose cells are under two `footprint`s wide. */
export function createWobble(
  key: SeedKey,
  { levels, roughness, footprint }: { levels: number; roughness: number; footprint: number },
): Wobble {
  const scale = 2 ** levels / FIRST_CELL;
  const rough = Array<number>(roughness > 0 ? ROUGH_OCTAVES : 0).fill(roughness * ROUGHEST);
  const strengths = [...BENDS, ...rough]
    .filter((_, octave) => 2 * footprint * scale * FINER ** octave <= 1)
    .map((strength) => strength / HASH_RANGE);
  return { key, scale, strengths };
}

/** An octave's two components, and then the derivatives of each. */
const octaveAt = /* @__PURE__ */ new Float64Array(6);
const within = /* @__PURE__ */ new Float64Array(2);

/** Gradient noise with two components, at the point `within` the cell (i, j). */
function measureOctave(key: SeedKey, i: number, j: number, octave: number): void {
  const u = within[0];
  const v = within[1];
  const easeU = u * u * (3 - 2 * u);
  const easeV = v * v * (3 - 2 * v);
  for (let at = 0; at < 6; at++) octaveAt[at] = 0;
  for (let right = 0; right < 2; right++) {
    const word = (key.line + octave + Math.imul(i + right, WOBBLE_STEP_I)) | 0;
    const shareU = right ? easeU : 1 - easeU;
    for (let up = 0; up < 2; up++) {
      const hash = mix((word + Math.imul(j + up, WOBBLE_STEP_J)) | 0);
      const shareV = up ? easeV : 1 - easeV;
      const weight = shareU * shareV;
      const byU = (12 * right - 6) * u * (1 - u) * shareV;
      const byV = (12 * up - 6) * v * (1 - v) * shareU;
      for (let part = 0; part < 2; part++) {
        const slopeU = hash << (24 - 16 * part);
        const slopeV = hash << (16 - 16 * part);
        const ramp = slopeU * (u - right) + slopeV * (v - up);
        octaveAt[part] += weight * ramp;
        octaveAt[2 + 2 * part] += weight * slopeU + byU * ramp;
        octaveAt[3 + 2 * part] += weight * slopeV + byV * ramp;
      }
    }
  }
}

/**
 * Writes how far a point moves, in spacings, and then the derivatives of the moved point: its x by
 * x and by y, and its y likewise. assembly/wobble.ts repeats the move, four points wide. Cells stay
 * whole numbers from one lattice to the next, so far points keep their precision.
 */
export function measureWobble(wobble: Wobble, point: Float64Array, out: Float64Array): void {
  const { key, scale, strengths } = wobble;
  let u = point[0] * scale;
  let v = point[1] * scale;
  let i = 0;
  let j = 0;
  // The complex factor that takes this octave's cells back to spacings.
  let backX = 1 / scale;
  let backY = 0;
  out[0] = out[1] = out[3] = out[4] = 0;
  out[2] = out[5] = scale;
  for (let octave = 0; octave < strengths.length; octave++) {
    i = (i + (Math.floor(u) | 0)) | 0;
    j = (j + (Math.floor(v) | 0)) | 0;
    within[0] = u - Math.floor(u);
    within[1] = v - Math.floor(v);
    measureOctave(key, i, j, octave);
    const strength = strengths[octave];
    const du = strength * octaveAt[0];
    const dv = strength * octaveAt[1];
    out[0] += backX * du - backY * dv;
    out[1] += backY * du + backX * dv;
    for (let axis = 2; axis < 4; axis++) {
      const byU = out[axis] + strength * (octaveAt[2] * out[axis] + octaveAt[3] * out[axis + 2]);
      const byV =
        out[axis + 2] + strength * (octaveAt[4] * out[axis] + octaveAt[5] * out[axis + 2]);
      out[axis] = 2 * byU - byV;
      out[axis + 2] = byU + 2 * byV;
    }
    u = 2 * (within[0] + du) - (within[1] + dv);
    v = within[0] + du + 2 * (within[1] + dv);
    const nextI = (2 * i - j) | 0;
    j = (i + 2 * j) | 0;
    i = nextI;
    const nextBack = (2 * backX + backY) / 5;
    backY = (2 * backY - backX) / 5;
    backX = nextBack;
  }
  for (let axis = 2; axis < 4; axis++) {
    const byU = out[axis];
    out[axis] = backX * byU - backY * out[axis + 2];
    out[axis + 2] = backY * byU + backX * out[axis + 2];
  }
}

const NEWTON_STEPS = 24;
const CLOSE_ENOUGH = 1e-9;

/** The point that the wobble moves to (x, y), by Newton's method with its steps halved on a miss. */
export function undoWobble(wobble: Wobble, x: number, y: number): [x: number, y: number] {
  const point = Float64Array.of(x, y);
  const moved = new Float64Array(6);
  let [bestX, bestY, least, stepX, stepY] = [x, y, Infinity, 0, 0];
  for (let step = 0; step < NEWTON_STEPS && least > CLOSE_ENOUGH; step++) {
    point[0] = bestX + stepX;
    point[1] = bestY + stepY;
    measureWobble(wobble, point, moved);
    const missX = x - point[0] - moved[0];
    const missY = y - point[1] - moved[1];
    const miss = Math.abs(missX) + Math.abs(missY);
    if (miss < least) {
      [bestX, bestY, least] = [point[0], point[1], miss];
      const determinant = moved[2] * moved[5] - moved[3] * moved[4];
      stepX = (moved[5] * missX - moved[3] * missY) / determinant;
      stepY = (moved[2] * missY - moved[4] * missX) / determinant;
    } else [stepX, stepY] = [stepX / 2, stepY / 2];
  }
  return [bestX, bestY];
}
