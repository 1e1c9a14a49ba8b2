import { rejectOption } from '@hatfield/noise-core/internal';
import { CELLS, TABLE_LENGTH } from './constants.js';

/** A source of random numbers from 0 up to 1, such as `Math.random` or a seeded generator. */
export type RandomFn = () => number;

/** What tells one noise from another. Vertex (i, j, k) has gradient `i + order[j + order[k]]`. */
export interface Tables {
  readonly order: Uint8Array;
  /** Each gradient's components, which are −1, 0 or 1. */
  readonly gradients: Float64Array;
}

/**
 * Shuffles the numbers from 0 to 255 with 255 calls of `random`, and lists the result twice.
 *
 * @param random - Gives numbers from 0 up to 1.
 */
export function buildPermutationTable(random: RandomFn): Uint8Array {
  if (typeof random !== 'function') {
    rejectOption('random', 'a function such as Math.random or alea(seed)', random);
  }
  const order = new Uint8Array(TABLE_LENGTH);
  for (let at = 0; at < CELLS; at++) order[at] = at;
  // Draws are not checked, because worlds have been saved from such generators as `() => 42`.
  for (let at = 0; at < CELLS - 1; at++) {
    const other = at + ((random() * (CELLS - at)) | 0);
    [order[at], order[other]] = [order[other], order[at]];
  }
  return order.copyWithin(CELLS, 0, CELLS);
}

/** The middles of the edges of a cube or a tesseract, in Gustavson's order. */
function edgeMiddles(dimensions: number): number[][] {
  const sign = (index: number, bit: number) => 1 - 2 * ((index >> bit) & 1);
  const withZero = (signs: number[], axis: number) => [
    ...signs.slice(0, axis),
    0,
    ...signs.slice(axis),
  ];
  return dimensions === 4
    ? Array.from({ length: 32 }, (_, n) => withZero([sign(n, 2), sign(n, 1), sign(n, 0)], n >> 3))
    : Array.from({ length: 12 }, (_, n) => withZero([sign(n, 0), sign(n, 1)], 2 - (n >> 2)));
}

/** Draws a noise's tables. The plane takes the cube's gradients without their z. */
export function createTables(random: RandomFn, dimensions: number): Tables {
  const order = buildPermutationTable(random);
  const edges = edgeMiddles(dimensions);
  const gradients = new Float64Array(TABLE_LENGTH * dimensions);
  for (let at = 0; at < TABLE_LENGTH; at++) {
    const edge = edges[order[at] % edges.length];
    for (let axis = 0; axis < dimensions; axis++) gradients[at * dimensions + axis] = edge[axis];
  }
  return { order, gradients };
}

/**
 * The tables as a module reads them: the order, then a byte for each gradient. From its top, the
 * byte has two bits for each component, which are the first two of the f32 −2, 0 or 2.
 */
export function packTables({ order, gradients }: Tables): Uint8Array {
  const dimensions = gradients.length / TABLE_LENGTH;
  const bytes = new Uint8Array(2 * TABLE_LENGTH);
  bytes.set(order);
  gradients.forEach((component, at) => {
    const place = TABLE_LENGTH + Math.floor(at / dimensions);
    bytes[place] |= (component & 0b11) << (6 - 2 * (at % dimensions));
  });
  return bytes;
}
