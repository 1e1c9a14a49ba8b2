import { hatLayer, layerBounds, svgPathData } from '@hatfield/draw';
import { toBlob } from '@hatfield/render';
import { hatsInCircle } from '@hatfield/tiling';
import { birdPrint, sunsetMosaic } from './art.js';
import { valleysPicture } from './erosion.js';
import type { Panel } from './panel.js';
import { puzzlePicture } from './puzzle.js';

const RADIUS = 17;
const PIXELS = 512;

/** The home page's picture: eroded land, cut into hats. */
export async function heroPicture(): Promise<string> {
  const hats = hatLayer(hatsInCircle({ x: 0, y: 0, radius: RADIUS }));
  const path = Array.from(hats.shapes(), (shape) => svgPathData(shape, [0, 0])).join('');
  const { x, y, width, height } = layerBounds([hats]);
  const half = Math.ceil(Math.max(-x, -y, x + width, y + height));
  const png = valleysPicture({ width: PIXELS, height: PIXELS });
  const terrain = Buffer.from(await (await toBlob(png, 'image/png')).arrayBuffer());
  const side = 2 * half;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${PIXELS}" height="${PIXELS}" viewBox="${-half} ${-half} ${side} ${side}">
<clipPath id="hats"><path d="${path}"/></clipPath>
<image x="${-half}" y="${-half}" width="${side}" height="${side}" clip-path="url(#hats)" href="data:image/png;base64,${terrain.toString('base64')}"/>
<path d="${path}" fill="none" stroke="#fffefb" stroke-width="0.14" stroke-linejoin="round"/>
</svg>`;
}

/** A motif print, a mosaic and a puzzle, for the home page and the README. */
export function showcase(): Panel[] {
  const square = (side: number) => ({ x: 0, y: 0, width: side, height: side });
  const pictures = [birdPrint(square(26)), sunsetMosaic(square(100)), puzzlePicture()];
  return pictures.map((content) => ({ format: 'svg', content }));
}
