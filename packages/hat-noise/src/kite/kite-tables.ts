import { type Ellipse, OWN_AT } from '@hatfield/noise-core/internal';
import { ELLIPSE_BYTES, ELLIPSE_COUNT, ELLIPSES_OFFSET } from './constants.js';
import { extraEllipse, ownedCorners } from './kite-sites.js';

/** The coarsest step at which adding each kernel to a block beats finding each sample's kite. */
export const MAX_SWEEP_STEP = 0.25;

let rows: Float64Array[] | undefined;
let ellipses: Float32Array | undefined;

/** The corner and the size of the box round an ellipse. */
function boxOf([x, y, a, b, c]: Ellipse): number[] {
  const halfWidth = 1 / a;
  const halfHeight = Math.hypot(a, b) / (a * c);
  return [x - halfWidth, y - halfHeight, 2 * halfWidth, 2 * halfHeight];
}

/** For the kernels of salts 0 to 5 and then of the six extra sites: a box, and the ellipse in it. */
export function kernelRows(): Float64Array[] {
  rows ??= [...ownedCorners(), ...Array.from({ length: 6 }, (_, edge) => extraEllipse(edge))].map(
    (ellipse) => Float64Array.of(...boxOf(ellipse), ...ellipse),
  );
  return rows;
}

function ellipseTable(): Float32Array {
  const stride = ELLIPSE_BYTES / Float32Array.BYTES_PER_ELEMENT;
  const table = new Float32Array(ELLIPSE_COUNT * stride);
  for (const [index, row] of kernelRows().entries()) table.set(row, index * stride);
  return table;
}

/** Stores what the modules of kite and hat noise read. */
export function writeKiteTables(memory: ArrayBuffer): void {
  ellipses ??= ellipseTable();
  new Float32Array(memory, OWN_AT + ELLIPSES_OFFSET).set(ellipses);
}
