import type { Heights } from '../raster/raster.js';
import { reuse } from '../raster/reuse.js';
import type { ResolvedView } from '../raster/view.js';
import { type Reading, type Surface, scratchSampler } from '../surface/row-sampler.js';
import type { ColorMap } from './color-map.js';
import type { Paint } from './style.js';

/** Extra samples on each side: slopes need each pixel's neighbours, at the window's edge too. */
export const APRON = 1;
// The extra fields are the same noise, read many features away and off its lattice.
const MOISTURE: Reading = { offset: [37.31, -52.77], frequency: 1 };
const DETAIL: Reading = { offset: [-71.43, 23.19], frequency: 2.7 };
// Only a whole multiple of the frequency repeats with the period.
const TILING_DETAIL: Reading = { offset: [-71.43, 23.19], frequency: 3 };

/** A strip's samples, with the apron. */
export type Fields = Record<'values' | 'moisture' | 'detail' | 'altitudes', Heights>;

/** The readings that a colour map needs: the noise itself, then any moisture and detail. */
export function readingsOf(colormap: ColorMap, isTileable = false): (Reading | undefined)[] {
  if (!colormap.usesExtraFields) return [undefined];
  return [undefined, MOISTURE, isTileable ? TILING_DETAIL : DETAIL];
}

/** The fields from the samples of those readings, in the memory of `last`. */
export function fieldsOf([values, ...rest]: Heights[], colormap: ColorMap, last?: Fields): Fields {
  const like = (spare?: Heights) => reuse<Heights>(Float32Array, values.length, spare?.buffer);
  const [moisture = like(last?.moisture), detail = moisture] = rest;
  const altitudes = like(last?.altitudes);
  for (let at = 0; at < values.length; at++) {
    altitudes[at] = colormap.altitude(values[at], detail[at]);
  }
  return { values, moisture, detail, altitudes };
}

/** Gives each strip's fields in the memory of the last. */
export function fieldSampler(
  noise: Surface,
  view: ResolvedView,
  { colormap, variation = noise }: Paint,
) {
  const readings = readingsOf(colormap, view.period !== undefined);
  const samplers = readings.map((reading) =>
    scratchSampler(reading ? (variation as Surface) : noise, view, reading),
  );
  let last: Fields | undefined;
  return (top: number, count: number): Fields => {
    const samples = samplers.map((sample) => sample(top, count, APRON));
    last = fieldsOf(samples, colormap, last);
    return last;
  };
}
