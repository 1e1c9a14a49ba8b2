import type { MapFormatName, MapOptions } from '@hatfield/render';
import { slider } from '../../controls/inputs.js';
import { capitalized } from '../../shell/format.js';
import type { Store } from '../../shell/store.js';
import { type NoiseState, PRINT_SETTINGS } from '../state.js';

const LABELS = {
  interval: 'Contour interval',
  mapWidth: 'SVG width',
  solidWidth: 'STL width',
  base: 'STL base',
};
const KEYS = Object.keys(LABELS) as (keyof typeof LABELS)[];

/** The settings that a format takes, under the names that `exportMap` has for them. */
export function printOptions(format: MapFormatName, state: NoiseState): MapOptions {
  const { interval, mapWidth, solidWidth, base } = state;
  const options: Partial<Record<MapFormatName, MapOptions>> = {
    geojson: { interval },
    svg: { interval, printWidth: mapWidth },
    stl: { base, printWidth: solidWidth },
  };
  return options[format] ?? {};
}

/** Sliders for the contours of a line map, and for the real sizes of a map and a solid. */
export function printControls(store: Store<NoiseState>): HTMLElement[] {
  return KEYS.map((key) =>
    store.control(key, slider, {
      label: LABELS[key],
      hint: capitalized(PRINT_SETTINGS[key].summary),
      ...PRINT_SETTINGS[key].slider,
      format: (value) => (key === 'interval' ? `${value}` : `${value} mm`),
    }),
  );
}
