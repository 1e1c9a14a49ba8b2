import { BLOCK_STRIDE, type Block, type Field, withWorkspace } from '@hatfield/noise-core/internal';
import type { PerlinSetup } from './perlin-cell.js';
import { smoothsteps } from './smoothstep.js';

/** At coarser steps a cell holds too few of a row's samples to repay a call for its slopes. */
const MAX_STEP = 0.3;

/**
 * Perlin or value noise on a block, without WebAssembly. Along a row the noise blends two straight
 * lines in each cell, and its value and slope at the cell's two walls tell those lines.
 */
export function fillRowsPlainly(
  { dimensions, cells, coefficients }: PerlinSetup,
  gradient: Field['gradient'],
  block: Block,
): Float32Array | undefined {
  const { width, height, axes, step, stepX = step, stepBeforeWrapping = stepX } = block;
  // A linear blend has a crease at each wall.
  if (stepBeforeWrapping > MAX_STEP || coefficients.length === 1) return undefined;
  return withWorkspace(({ values, axes: [walls, shares] }) => {
    const [point, wall] = [new Float64Array(4), new Float64Array(5)];
    const xs = axes[0];
    for (let column = 0; column < width; column++) {
      point[0] = xs[column];
      walls[column] = Math.floor(point[0]);
      shares[column] = smoothsteps(coefficients, point, 1)[0];
    }
    for (let axis = 2; axis < dimensions; axis++) point[axis] = axes[axis][0];
    for (let row = 0; row < height; row++) {
      point[1] = axes[1][row];
      point[0] = NaN;
      for (let column = 0, at = row * BLOCK_STRIDE; column < width; ) {
        const near = walls[column];
        if (point[0] !== near) {
          point[0] = near;
          gradient(point, wall);
        }
        const level = wall[0];
        const slope = wall[1];
        point[0] = cells[0] > 0 && near + 1 === cells[0] ? 0 : near + 1;
        gradient(point, wall);
        const rise = wall[0] - wall[1] - level;
        const bend = wall[1] - slope;
        for (; column < width && walls[column] === near; column++, at++) {
          const x = xs[column] - near;
          values[at] = level + slope * x + shares[column] * (rise + bend * x);
        }
      }
    }
    return values;
  });
}
