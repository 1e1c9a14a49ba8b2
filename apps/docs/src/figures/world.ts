import { createWaveNoise2D } from '@hatfield/classic-noise';
import { changeRecipe, exportMap, PRESETS, pngChunks, renderStrips } from '@hatfield/render';
import { type ScatterOptions, scatter } from '@hatfield/terrain';
import { MAP_SIZE, type Panel } from './panel.js';

const WINDOW = 16;
const INKS = ['#2f7d4f', '#c2762b', '#3a76b8', '#8b4fa3'];
const SPLAT_COLORS = [
  [226, 205, 150],
  [110, 158, 82],
  [122, 112, 104],
  [250, 250, 252],
];

function scatterPanel(label: string, density: ScatterOptions['density']): Panel {
  const groups = INKS.map((ink, at) => {
    const rect = { x: (at % 2) * WINDOW, y: (at >> 1) * WINDOW, width: WINDOW, height: WINDOW };
    const dots = scatter(rect, { spacing: 1, density }).map(
      ({ x, y }) => `<circle cx="${x.toFixed(2)}" cy="${y.toFixed(2)}" r="0.36"/>`,
    );
    return `<g fill="${ink}">${dots.join('')}</g>`;
  });
  const box = `-1 -1 ${2 * WINDOW + 2} ${2 * WINDOW + 2}`;
  const content = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${box}">${groups.join('')}</svg>`;
  return { label, format: 'svg', content };
}

/** A scatter in four windows, whole and thinned. */
export function scatters(): Panel[] {
  const woods = createWaveNoise2D({ seed: 3, frequency: 0.1 });
  return [scatterPanel('density 1', 1), scatterPanel('thinned', (x, y) => 0.6 + 3 * woods(x, y))];
}

function island(side: number) {
  const { recipe } = PRESETS['eroded-island'];
  const { width, scale } = changeRecipe(recipe, {}).view;
  const view = { width: side, height: side, scale: (scale * side) / width };
  return changeRecipe(recipe, { view, style: { rivers: (0.8 * width) / side } });
}

async function* paintedSplat() {
  for await (const weights of renderStrips(island(MAP_SIZE), 'splat').strips()) {
    yield new Uint8ClampedArray((weights.length / 4) * 3).map((_, at) => {
      const first = 4 * Math.floor(at / 3);
      return SPLAT_COLORS.reduce(
        (sum, color, kind) => sum + (color[at % 3] * weights[first + kind]) / 255,
        0,
      );
    });
  }
}

/** An island's picture, and its three masks. */
export function masks(): Panel[] {
  const picture = { width: MAP_SIZE, height: MAP_SIZE, channels: 3, strips: paintedSplat } as const;
  const contents = {
    land: exportMap(island(MAP_SIZE), 'png'),
    slope: exportMap(island(MAP_SIZE), 'slope'),
    rivers: exportMap(island(MAP_SIZE), 'rivers'),
    splat: pngChunks(picture),
  };
  return Object.entries(contents).map(([label, content]) => ({ label, format: 'png', content }));
}

/** An island as a map for a plotter. */
export function drawnMap(): Panel[] {
  return [{ format: 'svg', content: exportMap(island(2 * MAP_SIZE), 'svg', { printWidth: 160 }) }];
}
