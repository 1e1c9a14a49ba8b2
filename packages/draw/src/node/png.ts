import { Resvg } from '@resvg/resvg-wasm';
import { color } from 'd3-color';
import { checkOptions } from '../check-options.js';
import { mustBe } from '../checks.js';
import type { LayerExportOptions } from '../exporters/export-options.js';
import { partOf } from '../exporters/progress.js';
import { svgChunks } from '../exporters/svg/document.js';
import { withDigitStrokes } from '../layers/digit-strokes.js';
import { checkLayers, type Layer } from '../layers/layer.js';
import { loadResvg, type ResvgOptions } from './resvg.js';

/** How large a PNG is. `edge` has no effect on it. */
export interface PngOptions extends LayerExportOptions, ResvgOptions {
  /** In pixels. The height follows from the drawing. Default 1200. */
  width?: number;
  /** The bytes of a TrueType or OpenType file, for labels. Default: a font that has only digits. */
  font?: Uint8Array;
}

const DEFAULT_WIDTH = 1200;
const LONGEST_SIDE = 2 ** 15;
// The picture and its figures must fit in WebAssembly's memory, and resvg reads a million elements at most.
const MOST_PIXELS = 2 ** 27;
const MOST_FIGURES = 500_000;
const MOST_CHARACTERS = 2 ** 27;
const WRITING_SHARE = 0.4;

const tooMuch = (what: string) =>
  new RangeError(`a PNG holds at most ${what}; take fewer tiles or layers, or write an SVG`);

function checkFigures(count: number): void {
  if (count > MOST_FIGURES) throw tooMuch(`${MOST_FIGURES} figures, but this has ${count} or more`);
}

/** resvg makes every copy of a motif, with its groups. */
function figuresPerStamp(layer: Layer): number {
  const [first] = layer.hasStamps ? layer.shapes() : [];
  return first?.stamp?.design.motif.markup.match(/<\w/g)?.length ?? 0;
}

/** The start of an SVG, with its size in whole pixels. */
function resized(start: string, width: number): string {
  return start.replace(
    /width="\S+" height="\S+" (viewBox="\S+ \S+ (\S+) (\S+)")/,
    (_, box, x, y) => {
      const height = Math.max(1, Math.round((width * y) / x));
      if (height <= LONGEST_SIDE && width * height <= MOST_PIXELS)
        return `width="${width}" height="${height}" ${box} preserveAspectRatio="none"`;
      throw new RangeError(
        `a PNG has at most ${MOST_PIXELS} pixels and ${LONGEST_SIDE} on a side, ` +
          `but this would be ${width} × ${height}; choose a smaller width`,
      );
    },
  );
}

/** Palettes take colours that resvg would paint black, such as `rebeccapurple`. */
function withPlainColors(svg: string): string {
  return svg.replace(
    /(?<= (?:fill|stroke)=")[^"#]+(?=")/g,
    (paint) => color(paint)?.formatHex8() ?? paint,
  );
}

function svgFor(layers: readonly Layer[], width: number, options: PngOptions): string {
  const onProgress = partOf(options.onProgress, 0, WRITING_SHARE);
  let [svg, figures] = ['', 0];
  const perStamp = Math.max(0, ...layers.map(figuresPerStamp));
  // With real units, cuts would be too thin to see.
  for (const chunk of svgChunks(layers, {
    ...options,
    edge: undefined,
    width: undefined,
    onProgress,
  })) {
    svg += withPlainColors(svg ? chunk : resized(chunk, width));
    figures += chunk.match(/<(path|text) /g)?.length ?? 0;
    figures += (chunk.match(/<use /g)?.length ?? 0) * perStamp;
    checkFigures(figures);
    if (svg.length > MOST_CHARACTERS) throw tooMuch(`${MOST_CHARACTERS / 2 ** 20} MB of outlines`);
    if (!options.font && chunk.includes('<text '))
      throw new RangeError('a label with more than digits needs the font option');
  }
  return svg;
}

/**
 * Draws the picture of `toSvg` as a PNG file with a transparent ground, by resvg. It may have up to
 * 2²⁷ pixels, 32,768 on a side, and 500,000 figures. Digits are drawn as lines, so they look the
 * same on every machine.
 * @param layers The drawing, such as one from `createLayers`.
 * @param options The width in pixels, and a font for labels that are not digits.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { createLayers } from '@hatfield/draw';
 * import { toPng } from '@hatfield/draw/node';
 * import { supertile } from '@hatfield/tiling';
 *
 * writeFileSync('hats.png', await toPng(createLayers(supertile('H', 2)), { width: 800 }));
 * ```
 */
export async function toPng(
  layers: readonly Layer[],
  options: PngOptions = {},
): Promise<Uint8Array> {
  checkLayers(layers);
  checkOptions(options, 'png');
  const { width = DEFAULT_WIDTH, font } = options;
  if (!Number.isInteger(width) || width < 1 || width > LONGEST_SIDE)
    throw new RangeError(mustBe('width', `a whole number from 1 to ${LONGEST_SIDE}`, width));
  if (font !== undefined && !(font instanceof Uint8Array))
    throw new TypeError(mustBe('font', "a font file's bytes", font));
  checkFigures(layers.reduce((sum, { size = 0 }) => sum + size, 0));
  const svg = svgFor(font ? layers : layers.flatMap(withDigitStrokes), width, options);
  await loadResvg(options);
  const renderer = new Resvg(svg, { font: { fontBuffers: font ? [font] : [] } });
  try {
    const image = renderer.render();
    const bytes = image.asPng();
    image.free();
    options.onProgress?.(1);
    return bytes;
  } finally {
    renderer.free();
  }
}
