// North is +y, and every picture shows the globe from outside, in right-handed coordinates.

/** How a globe is laid flat. */
export interface Projection {
  readonly summary: string;
  /** The default width and height of one face. */
  readonly size: readonly [width: number, height: number];
  /** Faces lie one below another in a picture. */
  readonly faces: number;
  /** How many faces' widths go round the equator. */
  readonly facesAround: number;
  /**
   * Writes the unit vector that a face shows at (u, v) to `out`, from index `at`. Both run from 0
   * at the top left to 1, and go on over the globe for a pixel beyond.
   */
  direction(face: number, u: number, v: number, out: Float64Array, at: number): void;
}

/** A cube's faces, in their order: positive x, negative x, and so on. */
export const CUBE_FACES = ['px', 'nx', 'py', 'ny', 'pz', 'nz'] as const;

/** The name of a cube's face. */
export type CubeFace = (typeof CUBE_FACES)[number];

// Each face's middle, and the ways right and down, as in OpenGL's table of cube map faces.
// biome-ignore format: a table
const FACE_AXES = [
  [[1, 0, 0], [0, 0, -1], [0, -1, 0]],
  [[-1, 0, 0], [0, 0, 1], [0, -1, 0]],
  [[0, 1, 0], [1, 0, 0], [0, 0, 1]],
  [[0, -1, 0], [1, 0, 0], [0, 0, -1]],
  [[0, 0, 1], [1, 0, 0], [0, -1, 0]],
  [[0, 0, -1], [-1, 0, 0], [0, -1, 0]],
];

/** Every way to lay a globe flat. */
export const PROJECTIONS = {
  sphere: {
    summary: 'a whole planet, by longitude and latitude (equirectangular)',
    size: [2048, 1024],
    faces: 1,
    facesAround: 1,
    direction(_face, u, v, out, at) {
      const ring = Math.sin(Math.PI * v);
      out[at] = -ring * Math.cos(2 * Math.PI * u);
      out[at + 1] = Math.cos(Math.PI * v);
      out[at + 2] = ring * Math.sin(2 * Math.PI * u);
    },
  },
  cube: {
    summary: 'a whole planet, as the six faces of a cube map, one below another',
    size: [512, 512],
    faces: 6,
    facesAround: 4,
    direction(face, u, v, out, at) {
      const axes = FACE_AXES[face];
      const s = 2 * u - 1;
      const t = 2 * v - 1;
      const length = Math.sqrt(1 + s * s + t * t);
      for (let axis = 0; axis < 3; axis++) {
        out[at + axis] = (axes[0][axis] + s * axes[1][axis] + t * axes[2][axis]) / length;
      }
    },
  },
} as const satisfies Record<string, Projection>;

/** The name of a projection. */
export type ProjectionName = keyof typeof PROJECTIONS;
