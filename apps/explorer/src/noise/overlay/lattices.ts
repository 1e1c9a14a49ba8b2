import { NOISE_KINDS, type NoiseKind, type Recipe } from '@hatfield/render';
import type { Point } from '@hatfield/tiling';

/** The grid of a gradient noise, in coordinates that put a site at every pair of whole numbers. */
export interface Lattice {
  /** The step from one site to the next along each of those axes, in noise units. */
  axes: readonly [Point, Point];
  /** The steps along the axes in a noise that repeats, before it is stretched to fit the period. */
  repeatingAxes: readonly [Point, Point];
  /** The steps along its lines. */
  edges: readonly Point[];
  /** The outline of the kernel at (0, 0). */
  rim: readonly Point[];
  /** Whether that kernel reaches a point. */
  reaches(point: Point): boolean;
}

const RIM_CORNERS = 60;
/** Simplex noise's sites lie √(2/3) apart, and each reaches √(1/2): up to the far side of a triangle. */
const SIMPLEX_REACH = Math.sqrt(3) / 2;
const UNSKEW = (3 - Math.sqrt(3)) / 6;
const [ACROSS, DOWN] = NOISE_KINDS.simplex.cell.map((length) => length / 2);

// biome-ignore format: pairs
const SQUARE_AXES = [[1, 0], [0, 1]] as const;

// biome-ignore format: pairs
export const LATTICES = {
  perlin: {
    axes: SQUARE_AXES,
    repeatingAxes: SQUARE_AXES,
    edges: SQUARE_AXES,
    rim: [[-1, -1], [1, -1], [1, 1], [-1, 1]],
    reaches: ([i, j]) => Math.max(Math.abs(i), Math.abs(j)) < 1,
  },
  // Its axes are 120° apart.
  simplex: {
    axes: [[1 - UNSKEW, -UNSKEW], [-UNSKEW, 1 - UNSKEW]],
    repeatingAxes: [[ACROSS, DOWN], [ACROSS, -DOWN]],
    edges: [...SQUARE_AXES, [1, 1]],
    rim: Array.from({ length: RIM_CORNERS }, (_, corner): Point => {
      const angle = (2 * Math.PI * corner) / RIM_CORNERS;
      return [Math.sin(angle + Math.PI / 3), Math.sin(angle)];
    }),
    reaches: ([i, j]) => Math.sqrt(i * i - i * j + j * j) < SIMPLEX_REACH,
  },
} satisfies Record<string, Lattice>;

export type LatticeNoise = keyof typeof LATTICES;

/** Turns a recipe's lattice coordinates into noise units, and back. */
export function placeLattice(type: LatticeNoise, { period, scale }: Recipe['view']) {
  const { axes, repeatingAxes } = LATTICES[type];
  const { cell = [1, 1] }: NoiseKind = NOISE_KINDS[type];
  // A period holds a whole number of cells.
  const [wide, high] = cell.map((length, axis) => {
    const cells = (period?.[axis] ?? Infinity) / scale / length;
    return cells < Infinity ? cells / (Math.round(cells) || 1) : 1;
  });
  const [[a, b], [c, d]] = (period ? repeatingAxes : axes).map(([x, y]) => [x * wide, y * high]);
  const area = a * d - b * c;
  return {
    fromLattice: ([i, j]: Point): Point => [a * i + c * j, b * i + d * j],
    toLattice: ([x, y]: Point): Point => [(d * x - c * y) / area, (a * y - b * x) / area],
  };
}
