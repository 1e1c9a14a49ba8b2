// Redraws the README's pictures, which are committed so that it shows them without a build.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { valleysPicture } from './figures/erosion.js';
import { showcase } from './figures/hero.js';
import { DOCS } from './folders.js';

const [birds, mosaic, puzzle] = showcase();

const IMAGES = {
  'land.png': valleysPicture({ width: 1200, height: 400, scale: 520 }),
  'birds.svg': birds.content,
  'mosaic.svg': mosaic.content,
  'puzzle.svg': puzzle.content,
};

for (const [name, content] of Object.entries(IMAGES))
  await writeFile(join(DOCS, 'images', name), content);
