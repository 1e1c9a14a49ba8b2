import { DEFAULT_RELIEF } from '../surface/relief.js';
import { hexOf, type Ramp, ramp } from './color.js';
import type { ColorMap } from './color-map.js';

const LIBRARY_STOPS = 256;

/** A colour map that colours each value by `colors`, and shades the values themselves. */
export function rampMap(summary: string, colors: Ramp, shading = 0): ColorMap {
  return {
    summary,
    shading,
    usesExtraFields: false,
    altitude: (value) => value * DEFAULT_RELIEF,
    paint: ({ value }, out) => colors(value, out),
  };
}

/** A colour map from one of d3's schemes, spread over −1 to 1 and read when it is first used. */
export function schemeMap(summary: string, scheme: (position: number) => string): ColorMap {
  const last = LIBRARY_STOPS - 1;
  let steps: Ramp[] | undefined;
  const stop = (index: number) => [index, hexOf(scheme(index / last))] as const;
  return rampMap(summary, (value, out) => {
    steps ??= Array.from({ length: last }, (_, index) => ramp([stop(index), stop(index + 1)]));
    const position = ((value + 1) / 2) * last;
    steps[Math.min(last - 1, Math.max(0, Math.floor(position) || 0))](position, out);
  });
}
