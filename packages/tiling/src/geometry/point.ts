/** A point in tile units: the hat's short edge is 1 and y points up. */
export type Point = readonly [x: number, y: number];

/** Takes (x, y) to (ax + cy + e, bx + dy + f), as SVG's `matrix` and Canvas's `transform` do. */
export type Matrix = [a: number, b: number, c: number, d: number, e: number, f: number];

export function transformed([x, y]: Point, [a, b, c, d, e, f]: Readonly<Matrix>): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

export const distance = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
