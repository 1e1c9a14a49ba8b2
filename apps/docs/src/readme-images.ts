// Redraws the README's pictures, which are committed so that it shows them without a build.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { exportMap } from '@hatfield/render';
import { puzzlePicture } from './figures/puzzle.js';
import { windowOfPlane } from './figures/tilings.js';
import { DOCS } from './folders.js';

const terrain = {
  noise: { type: 'wave', seed: 7 },
  view: { width: 400, height: 400, scale: 130 },
  style: { colormap: 'terrain' },
} as const;

const IMAGES = {
  'tiling.svg': windowOfPlane({ x: -10, y: -10, width: 30, height: 30 }),
  'puzzle.svg': puzzlePicture(),
  'terrain.png': exportMap(terrain, 'png'),
};

for (const [name, content] of Object.entries(IMAGES))
  await writeFile(join(DOCS, 'images', name), content);
