import { join } from 'node:path';
import { build } from 'rolldown';
import { expect, test } from 'vitest';
import { ROOT } from '../workspace.js';

/** The files that add code to a browser's bundle of some names from a built package. */
async function filesFor(library: string, names: string): Promise<string> {
  const entry = JSON.stringify(join(ROOT, 'packages', library, 'dist/index.js'));
  const program = {
    name: 'program',
    resolveId: (id: string) => (id === 'program' ? id : null),
    load: (id: string) => (id === 'program' ? `export { ${names} } from ${entry};` : null),
  };
  const { output } = await build({ input: 'program', plugins: [program], write: false });
  return Object.entries(output[0].modules)
    .flatMap(([file, { renderedLength }]) => (renderedLength > 0 ? [file] : []))
    .join('\n');
}

test.for([
  ['tiling', 'hatTiling', /hats/, /spectres/],
  ['tiling', 'spectreTiling', /spectres/, /hats/],
  ['draw', 'hatLayer, toSvg', /hats/, /spectres|delaunay/],
  ['draw', 'createLayers, createMosaic', /spectres/, /resvg|clipper|image-meta/],
] as const)(
  'a bundle of %s’s %s holds only what it needs',
  async ([library, names, needed, spare]) => {
    const files = await filesFor(library, names);
    expect(files).toMatch(needed);
    expect(files).not.toMatch(spare);
  },
);
