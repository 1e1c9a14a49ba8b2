import type { Point } from '@hatfield/tiling';
import { lab } from 'd3-color';
import polylabel from 'polylabel';
import { DIGIT_ADVANCE, traceDigits } from '../layers/digit-strokes.js';
import { LABEL_LAYER } from '../layers/label-style.js';
import type { Figure, Layer } from '../layers/layer.js';
import { SLATE } from '../layers/line-style.js';
import { type Polygon, thicknessOf } from './geometry/polygon.js';

/** A circle that lies within a piece. */
export interface Spot {
  at: Point;
  radius: number;
}

/** A number to write in a spot, on a ground of some colour. */
export interface Mark extends Spot {
  number: number;
  color: string;
}

/** As a share of the piece's thickness. */
const SPOT_PRECISION = 0.03;
/** The corners of a number lie within this share of its spot's radius. */
const SPOT_SHARE = 0.85;
// Shares of a digit's height.
const UNDERLINE_DROP = 0.65;
const PEN_WIDTH = 0.11;
/** In CIE lightness, from 0 to 100. */
const DARK_GROUND = 50;
/** Upside down, these could be read as another number. */
const TURNABLE = /^(?=.*[69])[01689]+$/;

/** The largest circle within an outline and its holes, by Agafonkin's polylabel. */
export function spotIn(polygons: Polygon[]): Spot {
  const precision = SPOT_PRECISION * thicknessOf(polygons[0]);
  const pole = polylabel(polygons as [number, number][][], precision);
  return { at: [pole[0], pole[1]], radius: pole.distance };
}

function heightOf({ number, radius }: Mark, tallest: number): number {
  const reach = Math.hypot((DIGIT_ADVANCE * `${number}`.length) / 2, UNDERLINE_DROP);
  return Math.min(tallest, (SPOT_SHARE * radius) / reach);
}

function figureOf(mark: Mark, tallest: number): Figure {
  const [text, height, [x, y]] = [`${mark.number}`, heightOf(mark, tallest), mark.at];
  const trace: Figure['trace'] = (context) => {
    traceDigits(text, mark.at, height, context);
    if (!TURNABLE.test(text)) return;
    const half = (DIGIT_ADVANCE * height * (text.length - 0.3)) / 2;
    context.moveTo(x - half, y - UNDERLINE_DROP * height);
    context.lineTo(x + half, y - UNDERLINE_DROP * height);
  };
  return { classes: ['label', `label-${text}`], fill: 'none', trace };
}

/** Numbers as lines that need no font, each as large as fits its spot, up to a height of `tallest`. */
export function labelLayer(marks: Mark[], tallest: number): Layer {
  return {
    name: LABEL_LAYER,
    stroke: SLATE,
    strokeWidth: PEN_WIDTH * tallest,
    size: marks.length,
    shapes: () => marks.map((mark) => figureOf(mark, tallest)),
  };
}

/** The numbers of `labelLayer` for a picture: light on a dark ground, and in finer lines where small. */
export function legibleLabelLayers(marks: Mark[], tallest: number): Layer[] {
  const pens = new Map<string, { stroke: string; strokeWidth: number; marks: Mark[] }>();
  for (const mark of marks) {
    const stroke = lab(mark.color).l < DARK_GROUND ? 'white' : SLATE;
    const halvings = Math.round(Math.log2(tallest / heightOf(mark, tallest)));
    const key = `${stroke} ${halvings}`;
    const strokeWidth = (PEN_WIDTH * tallest) / 2 ** halvings;
    if (!pens.get(key)?.marks.push(mark)) pens.set(key, { stroke, strokeWidth, marks: [mark] });
  }
  return [...pens.values()].map(({ marks, ...pen }) => ({ ...labelLayer(marks, tallest), ...pen }));
}
