import { dot, times } from '@hatfield/noise-core/assembly/lanes';
import {
  BLEND,
  FADE,
  FLOOR,
  LEAN,
  LEAST_BLEND,
  LENGTH,
  REACH,
  SLOPE,
  STEEPNESS,
  UP_X,
  UP_Y,
  X,
  Y,
  Z,
} from '../src/erosion/layout';

// The hillsides of src/erosion/hillside.ts, at four points at once.

/** Out of reach, a hillside is merely very high, which spares every later step a test. */
const NEARLY_ONE = 0.99999;

// @inline
export function fieldOf(valley: i32, field: i32): v128 {
  return v128.load32_splat(valley + 4 * field);
}

// @inline
function clamp(along: v128, length: v128): v128 {
  return f32x4.pmin(i32x4.max_s(along, i32x4.splat(0)), length);
}

/**
 * Gives a valley's height at four points, and stores their blends at `to`. With `isBound`, it gives
 * a convex function that lies under that height and has no wall, and stores its two derivatives.
 */
// @inline
export function measureHillside(valley: i32, x: v128, y: v128, to: i32, isBound: bool): v128 {
  const one = f32x4.splat(1);
  const upX = fieldOf(valley, UP_X);
  const upY = fieldOf(valley, UP_Y);
  const dx = f32x4.sub(x, fieldOf(valley, X));
  const dy = f32x4.sub(y, fieldOf(valley, Y));
  const along = dot(dx, dy, upX, upY);
  const off = f32x4.sub(f32x4.mul(dy, upX), f32x4.mul(dx, upY));
  const length = fieldOf(valley, LENGTH);
  const beyond = f32x4.sub(along, clamp(along, length));
  const offSquared = f32x4.mul(off, off);
  const distanceSquared = f32x4.add(f32x4.mul(beyond, beyond), offSquared);
  const share = times(distanceSquared, 1.0 / (REACH * REACH));
  const within = f32x4.pmin(share, f32x4.splat(<f32>NEARLY_ONE));
  const wall = isBound ? share : f32x4.div(share, f32x4.sub(one, within));
  const asideSquared = f32x4.add(offSquared, fieldOf(valley, FLOOR));
  const foot = clamp(
    f32x4.sub(along, f32x4.mul(fieldOf(valley, LEAN), f32x4.sqrt(asideSquared))),
    length,
  );
  const lead = f32x4.sub(along, foot);
  const way = f32x4.sqrt(f32x4.add(f32x4.mul(lead, lead), asideSquared));
  const steepness = fieldOf(valley, STEEPNESS);

  if (isBound) {
    const wallSlope = times(share, 4.0 / (REACH * REACH));
    const waySlope = f32x4.div(one, way);
    const byAlong = f32x4.mul(steepness, dot(waySlope, wallSlope, lead, beyond));
    const byOff = f32x4.mul(steepness, f32x4.mul(f32x4.add(waySlope, wallSlope), off));
    v128.store(to, f32x4.sub(f32x4.mul(byAlong, upX), f32x4.mul(byOff, upY)));
    v128.store(to, dot(byAlong, byOff, upY, upX), 16);
  } else {
    const nearness = i32x4.max_s(
      f32x4.sub(one, f32x4.mul(distanceSquared, fieldOf(valley, FADE))),
      i32x4.splat(0),
    );
    const blend = f32x4.mul(fieldOf(valley, BLEND), f32x4.sub(one, f32x4.mul(nearness, nearness)));
    v128.store(to, f32x4.add(f32x4.splat(<f32>LEAST_BLEND), blend));
  }
  const climb = dot(
    fieldOf(valley, SLOPE),
    steepness,
    foot,
    f32x4.add(way, f32x4.mul(wall, share)),
  );
  return f32x4.add(fieldOf(valley, Z), climb);
}
