import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSimplexNoise2D, fractal } from '@hatfield/classic-noise';
import { createMosaic, outlineRegion, type Picture, toSvg, toTemplate } from '@hatfield/draw';
import { type LayoutOptions, layOut } from '@hatfield/draw/fabricate';
import { readMotif, readOutline } from '@hatfield/draw/node';
import { hatsInRect, type Rect } from '@hatfield/tiling';
import { DOCS } from '../folders.js';
import type { Panel } from './panel.js';

const sample = (name: string) => readFileSync(join(DOCS, 'images', name), 'utf8');
const bird = await readMotif(sample('bird.svg'));
const table = await readOutline(sample('table.svg'));

function print(title: string, options: LayoutOptions): string {
  const { layers, page } = layOut({ clip: true, ...options });
  return toSvg(layers, { title, page });
}

/** A flock of birds, one on each hat of a rectangle. */
export function birdPrint(rect: Rect): string {
  const look = { coloring: 'four', palette: '#d9603b #2f8f8a #e8b04a #4a6fb0' } as const;
  return print('A bird on every hat', { regions: [rect], motif: bird, ...look, strokeWidth: 0.09 });
}

type Color = readonly number[];
const mix = (from: Color, to: Color, share: number) =>
  from.map((value, at) => value + (to[at] - value) * Math.min(1, Math.max(0, share)));

/** The sun going down behind ridges of noise. */
function sunsetPicture(width: number, height: number): Picture {
  const noise = fractal(createSimplexNoise2D({ seed: 4, frequency: 1.6 }), { octaves: 3 });
  // biome-ignore format: from the farthest to the nearest
  const ridges = [[196, 92, 104], [128, 66, 112], [66, 52, 102], [26, 32, 62]];
  function colorAt(x: number, y: number): Color {
    const crest = (ridge: number) => 0.55 + 0.115 * ridge + 0.085 * noise(x, 3 * ridge);
    const ridge = [3, 2, 1, 0].find((each) => y > crest(each));
    if (ridge !== undefined) return mix(ridges[ridge], [240, 160, 140], 1.6 * (y - crest(ridge)));
    const fromSun = Math.hypot(x - (0.62 * width) / height, y - 0.37);
    if (fromSun < 0.15) return [255, 246, 200];
    const sky = mix([44, 96, 140], [250, 150, 90], y / 0.45);
    return mix([255, 200, 96], sky, (fromSun - 0.12) / 0.3);
  }
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let at = 0; at < width * height; at++)
    data.set(colorAt((at % width) / height, Math.floor(at / width) / height), 4 * at);
  return { width, height, data };
}

/** A sunset, as a mosaic of the hats of a rectangle. */
export function sunsetMosaic(area: Rect): string {
  const picture = sunsetPicture(Math.round(3 * area.width), Math.round(3 * area.height));
  const { coloring } = createMosaic(hatsInRect(area), picture, { area });
  const grout = { stroke: '#1b1d2e', strokeWidth: 0.12 };
  return print('A sunset in hats', { regions: [area], coloring, ...grout });
}

const panel = (content: string, label?: string): Panel => ({ label, format: 'svg', content });

/** The template, and the bird that is drawn on it. */
export const template = () => [
  panel(toTemplate(), 'The template'),
  panel(sample('bird.svg'), 'bird.svg'),
];

export const birds = () => [panel(birdPrint({ x: 0, y: 0, width: 32, height: 20 }))];

/** The arcs of each tile, in four pens. */
export function arcs(): Panel[] {
  const pens = { layers: ['arcs'], palette: '#27566e #d9603b #e0a63c #2f8f8a' } as const;
  return (['hat', 'spectre'] as const).map((tile) => {
    const [radius, strokeWidth] = tile === 'hat' ? [26, 0.32] : [17, 0.17];
    const regions = [{ x: 0, y: 0, radius }];
    return panel(print(`Arcs on ${tile}s`, { tile, regions, strokeWidth, ...pens }), `${tile}s`);
  });
}

export const mosaic = () => [panel(sunsetMosaic({ x: 0, y: 0, width: 176, height: 110 }))];

/** Curved spectres, trimmed to an outline. */
export function tableTop(): Panel[] {
  const regions = [outlineRegion(table, '22mm')];
  const palette = '#c8935a #e6c690 #8a5a36 #f3e6c8';
  return [
    panel(
      print('A table top', { tile: 'spectre', curve: 'wave', coloring: 'four', palette, regions }),
    ),
  ];
}
