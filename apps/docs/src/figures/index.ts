import { arcs, birds, mosaic, tableTop, template } from './art.js';
import { erosion, erosionClose } from './erosion.js';
import { showcase } from './hero.js';
import { kernels } from './kernels.js';
import { blends, cornerSlopes, skew, smoothsteps } from './lattices.js';
import { lengths } from './lengths.js';
import {
  cellular,
  colorMaps,
  fractals,
  heights,
  noises,
  presets,
  shapings,
  worldMap,
} from './noises.js';
import type { Panel } from './panel.js';
import {
  borders,
  colorings,
  hatsWithKites,
  kiteGrid,
  layers,
  metatiles,
  plane,
  regions,
  shapes,
  spectreColorings,
  spectreCurves,
  substitution,
} from './tilings.js';
import { drawnMap, masks, scatters } from './world.js';

/** The figures that a page can ask for by name. */
export const FIGURES: Readonly<Record<string, () => Panel[]>> = {
  arcs,
  birds,
  mosaic,
  tableTop,
  template,
  blends,
  borders,
  cellular,
  colorings,
  colorMaps,
  cornerSlopes,
  drawnMap,
  erosion,
  erosionClose,
  fractals,
  hatsWithKites,
  heights,
  kernels,
  kiteGrid,
  layers,
  lengths,
  masks,
  metatiles,
  noises,
  plane,
  presets,
  regions,
  scatters,
  shapes,
  shapings,
  showcase,
  skew,
  smoothsteps,
  spectreColorings,
  spectreCurves,
  substitution,
  worldMap,
};
