/** A terrain or a globe, as flat arrays that WebGL and three.js take. */
export interface Mesh {
  /** Y is up. A terrain has (column, height, row) for each pixel, and a globe a radius of about 1. */
  readonly positions: Float32Array<ArrayBuffer>;
  /** Unit vectors, which agree along the edge that two windows share. */
  readonly normals: Float32Array<ArrayBuffer>;
  /** Each vertex's place in a picture of the same view, with (0, 0) at the top left. */
  readonly uvs: Float32Array<ArrayBuffer>;
  /** Red, green and blue of the colour map without shading, as linear light from 0 to 1. */
  readonly colors: Float32Array<ArrayBuffer>;
  /** Three vertices a triangle, counter-clockwise seen from above. */
  readonly indices: Uint32Array<ArrayBuffer>;
}

/** A 2049 × 2049 terrain, which has 8 million triangles and takes 285 MB. */
export const MAX_VERTICES = 4_198_401;
