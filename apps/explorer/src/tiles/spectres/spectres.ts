import { isMystic, SPECTRE_KINDS, type Spectre, type SpectrePiece } from '@hatfield/tiling';
import { INKS } from '../../scene/marks.js';
import { formatTuple } from '../../shell/format.js';
import type { Presentation } from '../shown-tiling.js';
import { countSection, GROWTH } from './count-section.js';
import { curveSection } from './curve-section.js';

const AREA = 3 + 3 * Math.sqrt(3);
const DEGREES_PER_TURN = 30;
const SYMBOLS = 'ΓΔΘΛΞΠΣΦΨ';

export const SPECTRES: Presentation<Spectre, SpectrePiece> = {
  words: {
    tile:
      'It has 14 equal edges, which may be curved. Spectres never repeat either, and none has ' +
      'to be mirrored.',
    introduction:
      'Spectres gather into nine kinds of cluster, called supertiles. These gather into larger ' +
      'ones, level after level.',
    credit:
      'The spectre and its supertiles are from Smith, Myers, Kaplan and Goodman-Strauss, ' +
      '“A chiral aperiodic monotile” (2023).',
    unit: 'Edge',
  },
  nestedKinds: [],
  hasMirrored: false,
  inflation: Math.sqrt(GROWTH),
  clusterLineWidth: 0.05,
  details: {
    // Smaller cells than the hats', since a curved tile takes three times the path data.
    tiles: { cellSize: 16, reach: 4, tileArea: AREA },
    // One cluster of level 0 in `GROWTH` is a mystic, with two spectres.
    clusters: { cellSize: 32, reach: 4, tileArea: AREA * (1 + 1 / GROWTH) },
  },
  portrait: { id: 's0_0_0_0_0', layers: ['spectres'] },

  facts: (spectre) => [
    ['Position', formatTuple(spectre.position)],
    ['Turn', `${spectre.turn * DEGREES_PER_TURN}°`],
    ['Kind', `${spectre.kind}${isMystic(spectre) ? ', half of a mystic' : ''}`],
  ],
  symbol: (kind) => SYMBOLS[SPECTRE_KINDS.indexOf(kind)],
  // The rim is too crinkled for thick lines.
  outlineMarks: (_, corners) => [
    { name: 'halo', polygons: [corners], line: { ink: INKS.paper, width: 4 } },
    { name: 'rim', polygons: [corners], line: { ink: INKS.plain, width: 2 } },
  ],
  formSection: curveSection,
  figureSections: (store) => [countSection(store)],
};
