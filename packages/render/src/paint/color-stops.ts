import { checkRange, rejectOption } from '@hatfield/noise-core/internal';
import { color as parseColor } from 'd3-color';
import { hexOf, ramp } from './color.js';
import type { ColorMap } from './color-map.js';
import { rampMap } from './ramp-map.js';

/** A value from −1 to 1, and its colour as in CSS: `#3a7`, `teal` or `rgb(0, 128, 128)`. */
export type ColorStop = readonly [value: number, color: string];

const MAX_STOPS = 32;

function readColor(name: string, text: unknown): string {
  const color = typeof text === 'string' && (parseColor(`#${text.trim()}`) ?? parseColor(text));
  if (color && color.opacity === 1) return color.formatHex();
  return rejectOption(name, 'an opaque colour such as "teal", "#3a7" or "#33aa77"', text);
}

/** Checks colour stops, and writes each colour as `#rrggbb`. */
export function readStops(stops: readonly ColorStop[]): ColorStop[] {
  if (!Array.isArray(stops) || stops.length < 2 || stops.length > MAX_STOPS) {
    rejectOption('stops', `a list of 2 to ${MAX_STOPS} pairs such as [0.5, "#33aa77"]`, stops);
  }
  return Array.from(stops, (stop, at) => {
    const name = `stops[${at}]`;
    if (!Array.isArray(stop) || stop.length !== 2) rejectOption(name, 'a value and a colour', stop);
    const value = checkRange(`the value of ${name}`, stop[0], -1, 1);
    const before = stops[at - 1]?.[0];
    if (value < before)
      rejectOption(`the value of ${name}`, `at least the ${before} before it`, value);
    return [value, readColor(`the colour of ${name}`, stop[1])];
  });
}

/** The colour map that blends between stops. Two at one value make a sharp border. */
export function stopsMap(stops: readonly ColorStop[], shading: number): ColorMap {
  const colors = ramp(readStops(stops).map(([value, color]) => [value, hexOf(color)]));
  return rampMap('colours of your own', colors, shading);
}
