import {
  interpolateCividis,
  interpolateInferno,
  interpolateMagma,
  interpolatePlasma,
  interpolateRdBu,
  interpolateTurbo,
  interpolateViridis,
} from 'd3-scale-chromatic';
import type { ColorMap } from './color-map.js';
import { planet } from './planet.js';
import { rampMap, schemeMap } from './ramp-map.js';
import { alpine, fire, islands, sky } from './scenery.js';
import { terrain } from './terrain.js';
import { valleys } from './valleys.js';

/** The grey of a value, from 0 at −1 to 255 at 1. */
export function greyOf(value: number): number {
  return (value + 1) * 127.5;
}

/** Every colour map that can be asked for by name. */
export const COLOR_MAPS = /* @__PURE__ */ (() =>
  ({
    grey: rampMap('black at -1 to white at 1', (value, out) => out.fill(greyOf(value))),
    terrain,
    valleys,
    alpine,
    islands,
    planet,
    fire,
    sky,
    viridis: schemeMap('purple to yellow, even in lightness', interpolateViridis),
    magma: schemeMap('black to cream, through pink', interpolateMagma),
    inferno: schemeMap('black to yellow, through red', interpolateInferno),
    plasma: schemeMap('blue to yellow, through pink', interpolatePlasma),
    cividis: schemeMap('blue to yellow, for colour-blind readers', interpolateCividis),
    turbo: schemeMap('a smooth rainbow', interpolateTurbo),
    'blue-red': schemeMap('blue below 0, red above', (position) => interpolateRdBu(1 - position)),
  }) satisfies Record<string, ColorMap>)();

/** The name of a colour map. */
export type ColorMapName = keyof typeof COLOR_MAPS;
