// What happens to rows of slopes between one noise and the next; src/simd/slope-steps.ts describes
// each step. A step may go up to three points past a row's end, where arrays have room to spare.

export function addRow(
  values: i32,
  row: i32,
  sums: i32,
  count: i32,
  factor: f32,
  isFirst: i32,
  isFolded: i32,
): void {
  const keptBits = i32x4.splat(isFirst - 1);
  const signBit = i32x4.splat(isFolded << 31);
  let at = 0;
  do {
    const flip = v128.and(f32x4.lt(v128.load(values + at), f32x4.splat(0)), signBit);
    const term = f32x4.mul(v128.load(row + at), v128.xor(f32x4.splat(factor), flip));
    v128.store(sums + at, f32x4.add(v128.and(v128.load(sums + at), keptBits), term));
    at += 16;
  } while (at < 4 * count);
}

export function weaveRow(row: i32, to: i32, stride: i32, count: i32, factor: f32): void {
  let place = to;
  let at = row;
  do {
    const four = f32x4.mul(v128.load(at), f32x4.splat(factor));
    v128.store32_lane(place, four, 0);
    v128.store32_lane(place + stride, four, 1);
    v128.store32_lane(place + 2 * stride, four, 2);
    v128.store32_lane(place + 3 * stride, four, 3);
    place += 4 * stride;
    at += 16;
  } while (at < row + 4 * count);
}
