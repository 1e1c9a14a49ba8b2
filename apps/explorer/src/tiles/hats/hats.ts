import { COLORINGS, createLayers, LAYERS } from '@hatfield/draw';
import {
  type Hat,
  hatCentroid,
  hatFromId,
  hatId,
  hatNeighbors,
  hatParent,
  hatParents,
  hatsInRect,
  type Metatile,
  metatileChildren,
  metatileOutline,
  metatilesInRect,
  supertile,
  supertileMetatile,
  supertileSize,
} from '@hatfield/tiling';
import { hatShownAt, SHAPE_ANGLES, shapeAt, shownOutline } from '../../drawing/morph.js';
import { formatTuple } from '../../shell/format.js';
import type { Tiling } from '../tiling.js';
import { arrowOf } from './arrow.js';
import { figureSections } from './figure-sections.js';
import { outlineMarks } from './mark-outline.js';
import { shapeSection } from './shape-section.js';

const AREA = 8 * Math.sqrt(3);
const PHI_SQUARED = (3 + Math.sqrt(5)) / 2;
const DEGREES_PER_TURN = 60;
const PORTRAIT_HAT: Hat = { m: 6, n: 0, turn: 0, mirrored: false, metatile: 'H' };

export const HATS: Tiling<Hat, Metatile> = {
  name: 'hat',
  words: {
    cluster: 'metatile',
    tile:
      'It is made of eight kites. Hats, some of them mirrored, cover the plane in a pattern ' +
      'that never repeats.',
    introduction:
      'Hats gather into four kinds of cluster, called metatiles. These gather into larger ones, ' +
      'level after level.',
    credit:
      'The hat and its metatiles are from Smith, Myers, Kaplan and Goodman-Strauss, “An aperiodic ' +
      'monotile” (2024). The lengths a, b, c and the angle α follow Rzyhak’s thesis.',
    unit: 'Short edge',
    sampleId: 'h4_-2',
  },
  layers: LAYERS,
  colorings: {
    ...COLORINGS,
    // Where its kites cannot be shown, a hat has the default colour.
    kite: { ...COLORINGS.metatile, summary: 'a colour for each of a hat’s eight kites' },
  },
  kinds: ['H', 'T', 'P', 'F'],
  initialKind: 'H',
  nestedKinds: ['H', 'F'],
  inflation: PHI_SQUARED,
  clusterLineWidth: 0.1,
  details: {
    tiles: { cellSize: 24, reach: 6, tileArea: AREA },
    // A metatile of level 0 has φ² hats on average.
    clusters: { cellSize: 48, reach: 7, tileArea: AREA * PHI_SQUARED },
  },

  form: ({ shape }) => ({ shape: shapeAt(shape) }),
  id: hatId,
  fromId: hatFromId,
  centroid: hatCentroid,
  neighbors: hatNeighbors,
  parent: hatParent,
  parents: hatParents,
  facts: ({ m, n, turn, mirrored }) => [
    ['Anchor (m, n)', formatTuple([m, n])],
    ['Turn', `${turn * DEGREES_PER_TURN}°${mirrored ? ', mirrored' : ''}`],
  ],
  inRect: hatsInRect,
  shownAt: (point, { shape }) => hatShownAt(point, shapeAt(shape)),
  shownOutlines: (hats, { shape }) => hats.map((hat) => shownOutline(hat, shapeAt(shape))),

  supertile: supertileMetatile,
  supertileSize,
  supertileTiles: supertile,
  children: metatileChildren,
  clustersInRect: metatilesInRect,
  clusterKey: ({ kind, level, m, n, turn }) => `${kind}${level} ${m} ${n} ${turn}`,
  outline: metatileOutline,
  outlineOverTiles: (metatile, { shape }) =>
    shape === SHAPE_ANGLES.hat ? metatileOutline(metatile) : [],
  symbol: String,
  kindColors(palette) {
    const color = COLORINGS.metatile.create(0, palette);
    return (metatile) => color({ metatile, mirrored: false, m: 0, n: 0, turn: 0 });
  },

  portrait: () => createLayers([PORTRAIT_HAT], { layers: ['hats', 'kites'] }),
  arrow: arrowOf,
  outlineMarks,
  formSection: (store) => shapeSection(store, HATS.kindColors()('H')),
  figureSections,
};
