// What users of the packages might write. Each program prints one line of JSON.
// `prefix` goes before a library's name: `@hatfield/` for tarballs, `hatfield/` for a git install.

/** Fills a grid with two fractals, and counts the WebAssembly kernels that started for it. */
export const noiseProgram = (prefix: string): string => `
import { createSimplexNoise2D } from '${prefix}classic-noise';
import { createHatNoise2D, fractal } from '${prefix}hat-noise';

// A kernel that fails to load falls back on JavaScript, which values alone would not show.
let kernels = 0;
WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...args) {
    super(...args);
    kernels++;
  }
};

const values = [createSimplexNoise2D, createHatNoise2D].flatMap((create) => {
  const noise = fractal(create({ seed: 7 }), { octaves: 3 });
  return [noise(0.3, 0.7), ...noise.fill({ width: 16, height: 4, step: 0.13 })];
});
console.log(JSON.stringify({ values, kernels }));
`;

/** Erodes an island, and makes a chunk of it with its rivers, trees and coast. */
export const terrainProgram = (prefix: string): string => `
import { chunkMesh, contours, erode, scatter } from '${prefix}terrain';

const land = erode((x, y) => 0.7 - Math.hypot(x, y) / 600, { spacing: 100, levels: 3 });
const chunk = { x: 200, y: 0, width: 300, height: 300 };
const [coast] = contours(land, { x: 200, width: 31, height: 31, step: 10 }, [0]);
const counts = [land.riversInRect(chunk), scatter(chunk, { spacing: 20 }), coast.lines].map((list) => list.length);
const { normals } = chunkMesh(land, { x: 200, y: 0, size: 300, cells: 4, height: 100 });
console.log(JSON.stringify({ counts, values: [...normals] }));
`;

/** Renders a map on workers, which come from the `/node` or the `/browser` subpath. */
export const poolProgram = (prefix: string, platform: 'node' | 'browser'): string => `
import { fillMap } from '${prefix}render';
import { createPool } from '${prefix}render/${platform}';

const pool = createPool({ workers: 1 });
const recipe = { noise: { type: 'hat', seed: 7 }, view: { width: 16, height: 4 } };
const values = [...(await fillMap(recipe, { pool }))];
await pool.close();
console.log(JSON.stringify({ values }));
`;

/** Uses the tiling's types, rightly and wrongly, so that `any` would fail. */
export const typedTilingProgram = (prefix: string): string => `
import { type Hat, hatOutline, type Point, supertile } from '${prefix}tiling';

const hats: Hat[] = [...supertile('H', 2)];
export const corners: Point[] = hatOutline(hats[0]);
// @ts-expect-error
supertile('X', 2);
`;
