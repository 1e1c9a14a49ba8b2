import { AXES_AT, OWN_AT, ROW_BYTES, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { WORK_OFFSET } from '../../src/perlin/perlin-layout';
import {
  blend,
  dimensions,
  extendLines,
  fractionsOn,
  indicesOn,
  locate,
  pickGradients,
  repeat,
  sharesOn,
  startLines,
} from './lattice';

// Perlin noise on a block. A vertex of the plane is hashed once, and its gradients are blended over
// z and w. On one lattice line y = j, the blend along x then leaves level + slope · dy for each
// column. So a sample costs two such lines and one blend.

/** A lattice line has at most two vertices for each column. */
const LIST_BYTES = 2 * ROW_BYTES;
/** For each vertex: the byte offset of the first column that is not before it, and its hashed x index. */
const STARTS_AT = OWN_AT + WORK_OFFSET;
const X_LINES_AT = STARTS_AT + LIST_BYTES;
/** For each vertex, as it is being hashed: the next index, and the hash so far. */
const INDICES_AT = X_LINES_AT + LIST_BYTES;
const HASHES_AT = INDICES_AT + LIST_BYTES;
/** Four f32 for each vertex: its slopes along x and y, and what z and w add to its value. */
const RAMPS_AT = HASHES_AT + LIST_BYTES;
/** Two lattice lines, each a row of levels and a row of slopes. */
const LINES_AT = RAMPS_AT + 4 * LIST_BYTES;

/** Lists and hashes the x indices beside the columns. Gives four times their number. */
function listVertices(columnsEnd: i32): i32 {
  let end = 0;
  for (let at = 0; at < columnsEnd; at += 4) {
    const near = load<i32>(indicesOn(0, 0) + at);
    if (at > 0 && near === load<i32>(end, INDICES_AT - 8)) continue;
    if (at > 0) store<i32>(end, at, STARTS_AT - 4);
    if (at > 0 && near === load<i32>(end, INDICES_AT - 4)) end -= 4;
    store<i32>(end, at, STARTS_AT);
    store<i32>(end, near, INDICES_AT);
    store<i32>(end, load<i32>(indicesOn(0, 1) + at), INDICES_AT + 4);
    end += 8;
  }
  store<i32>(end, columnsEnd, STARTS_AT - 4);
  startLines(end, X_LINES_AT);
  extendLines(end, X_LINES_AT, INDICES_AT, X_LINES_AT);
  return end;
}

/** Bit 0 of a corner is its side along z, and bit 1 that along w. */
// @inline
function sideOf(corner: i32, axis: i32): i32 {
  return (corner >> (axis - 2)) & 1;
}

/** What a gradient at one corner along z and w is multiplied by, to give its part of a ramp. */
// @inline
function cornerWeights(corner: i32): v128 {
  let weights = f32x4.splat(1);
  for (let axis = 2; axis < dimensions(); axis++) {
    const side = sideOf(corner, axis);
    const share = load<f32>(sharesOn(axis));
    const offset = load<f32>(fractionsOn(axis)) - <f32>side;
    const factors = f32x4(1, 1, axis === 2 ? offset : 1, axis === 3 ? offset : 1);
    weights = f32x4.mul(f32x4.mul(weights, factors), f32x4.splat(side === 0 ? 1 - share : share));
  }
  return weights;
}

function writeRamps(end: i32, j: i32): void {
  for (let corner = 0; corner < 1 << (dimensions() - 2); corner++) {
    let lines = X_LINES_AT;
    repeat(end, j, INDICES_AT);
    for (let axis = 2; axis < dimensions(); axis++) {
      extendLines(end, lines, INDICES_AT, HASHES_AT);
      lines = HASHES_AT;
      repeat(end, load<i32>(indicesOn(axis, sideOf(corner, axis))), INDICES_AT);
    }
    pickGradients(end, lines, INDICES_AT, HASHES_AT);
    const weights = cornerWeights(corner);
    for (let at = 0; at < end; at += 4) {
      let ramp = f32x4.mul(v128.load(load<i32>(at, HASHES_AT), OWN_AT), weights);
      if (corner > 0) ramp = f32x4.add(ramp, v128.load(4 * at, RAMPS_AT));
      v128.store(4 * at, ramp, RAMPS_AT);
    }
  }
}

/** The value of a vertex's ramp, `x` along the line from it. */
// @inline
function levelAt(ramp: i32, x: v128): v128 {
  const rest = f32x4.add(v128.load32_splat(ramp, 8), v128.load32_splat(ramp, 12));
  return f32x4.add(f32x4.mul(v128.load32_splat(ramp), x), rest);
}

/** What one cell writes past its last column, the next cell overwrites. */
function writeLine(end: i32, line: i32): void {
  const one = f32x4.splat(1);
  let vertex = 0;
  do {
    const near = RAMPS_AT + 4 * vertex;
    const far = near + 16;
    const columnsEnd = load<i32>(vertex, STARTS_AT + 4);
    for (let at = load<i32>(vertex, STARTS_AT); at < columnsEnd; at += 16) {
      const x = v128.load(fractionsOn(0) + at);
      const share = v128.load(sharesOn(0) + at);
      v128.store(line + at, blend(levelAt(near, x), levelAt(far, f32x4.sub(x, one)), share));
      v128.store(
        line + at,
        blend(v128.load32_splat(near, 4), v128.load32_splat(far, 4), share),
        ROW_BYTES,
      );
    }
    vertex += 4;
  } while (vertex < end - 4);
}

// @inline
function blendLines(end: i32, near: i32, far: i32, row: i32): void {
  const nearY = v128.load32_splat(fractionsOn(1) + 4 * row);
  const farY = f32x4.sub(nearY, f32x4.splat(1));
  const share = v128.load32_splat(sharesOn(1) + 4 * row);
  const out = VALUES_AT + row * ROW_BYTES;
  for (let at = 0; at < end; at += 16) {
    const low = f32x4.add(v128.load(near + at), f32x4.mul(v128.load(near + at, ROW_BYTES), nearY));
    const high = f32x4.add(v128.load(far + at), f32x4.mul(v128.load(far + at, ROW_BYTES), farY));
    v128.store(out + at, blend(low, high, share));
  }
}

// @inline
function rowIndex(row: i32, side: i32): i32 {
  return load<i32>(indicesOn(1, side) + 4 * row);
}

export function fillBlock(width: i32, height: i32): void {
  locate(4 * width, AXES_AT, 0);
  locate(4 * height, AXES_AT, 1);
  for (let axis = 2; axis < dimensions(); axis++) locate(4, AXES_AT, axis);
  const verticesEnd = listVertices(4 * width);
  let near = LINES_AT;
  let far = LINES_AT + 2 * ROW_BYTES;
  for (let row = 0; row < height; row++) {
    // Rows mostly stay between the same two lines, or move on by one.
    let side = 0;
    if (row > 0 && rowIndex(row, 0) === rowIndex(row - 1, 0)) side = 2;
    else if (row > 0 && rowIndex(row, 0) === rowIndex(row - 1, 1)) side = 1;
    for (; side < 2; side++) {
      const freed = near;
      near = far;
      far = freed;
      writeRamps(verticesEnd, rowIndex(row, side));
      writeLine(verticesEnd, far);
    }
    blendLines(4 * width, near, far, row);
  }
}
