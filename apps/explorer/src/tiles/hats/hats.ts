import type { Hat, Metatile } from '@hatfield/tiling';
import { formatTuple } from '../../shell/format.js';
import type { Presentation } from '../shown-tiling.js';
import { arrowOf } from './arrow.js';
import { figureSections } from './figure-sections.js';
import { outlineMarks } from './mark-outline.js';
import { shapeSection } from './shape-section.js';

const AREA = 8 * Math.sqrt(3);
const PHI_SQUARED = (3 + Math.sqrt(5)) / 2;
const DEGREES_PER_TURN = 60;

export const HATS: Presentation<Hat, Metatile> = {
  words: {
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
  },
  ownColorings: { kite: 'a colour for each of a hat’s eight kites' },
  nestedKinds: ['H', 'F'],
  hasMirrored: true,
  inflation: PHI_SQUARED,
  clusterLineWidth: 0.1,
  details: {
    tiles: { cellSize: 24, reach: 6, tileArea: AREA },
    // A metatile of level 0 has φ² hats on average.
    clusters: { cellSize: 48, reach: 7, tileArea: AREA * PHI_SQUARED },
  },
  portrait: { id: 'h6_0', layers: ['hats', 'kites'] },

  facts: ({ m, n, turn, mirrored }) => [
    ['Anchor (m, n)', formatTuple([m, n])],
    ['Turn', `${turn * DEGREES_PER_TURN}°${mirrored ? ', mirrored' : ''}`],
  ],
  symbol: String,
  arrow: arrowOf,
  outlineMarks,
  formSection: shapeSection,
  figureSections,
};
