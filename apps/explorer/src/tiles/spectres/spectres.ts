import {
  type Layer,
  SPECTRE_COLORINGS,
  SPECTRE_LAYERS,
  type SpectreForm,
  spectreLayer,
  supertileLayer,
} from '@hatfield/draw';
import {
  isMystic,
  type Point,
  SPECTRE_KINDS,
  type Spectre,
  type SpectrePiece,
  spectreAt,
  spectreCentroid,
  spectreChildren,
  spectreFromId,
  spectreId,
  spectreNeighbors,
  spectreParent,
  spectreParents,
  spectrePieceOutline,
  spectreSupertile,
  spectreSupertilePiece,
  spectreSupertileSize,
  spectresInRect,
  spectresOfPiece,
} from '@hatfield/tiling';
import { polygonContains } from 'd3-polygon';
import type { Settings } from '../../drawing/settings.js';
import { INKS } from '../../scene/marks.js';
import { formatTuple } from '../../shell/format.js';
import type { Tiling } from '../tiling.js';
import { coarseOutline } from './coarse-outline.js';
import { countSection, GROWTH } from './count-section.js';
import { curveSection } from './curve-section.js';
import { piecesInRect } from './pieces-in-rect.js';

const AREA = 3 + 3 * Math.sqrt(3);
const DEGREES_PER_TURN = 30;
const SYMBOLS = 'ΓΔΘΛΞΠΣΦΨ';
// A higher supertile is shown so small that its curves stray by under a pixel or two.
const HIGHEST_CURVED_LEVEL = 3;

const formOf = ({ curve, depth }: Settings): SpectreForm =>
  curve === 'straight' ? {} : { curve, depth };

/** Each figure of a layer, with its curves as short lines. */
function polygonsOf(layer: Layer): Point[][] {
  return Array.from(layer.shapes(), (figure) => {
    const corners: Point[] = [];
    const add = (x: number, y: number) => corners.push([x, y]);
    figure.trace({ moveTo: add, lineTo: add, closePath() {} });
    return corners;
  });
}

const shownOutlines = (spectres: readonly Spectre[], settings: Settings) =>
  polygonsOf(spectreLayer(spectres, formOf(settings)));

function shownAt([x, y]: Point, settings: Settings): Spectre {
  const straight = spectreAt(x, y);
  if (settings.curve === 'straight') return straight;
  const near = [straight, ...spectreNeighbors(straight)];
  const covers = (corners: Point[]) => polygonContains(corners as [number, number][], [x, y]);
  return near[shownOutlines(near, settings).findIndex(covers)] ?? straight;
}

function outlineOverTiles(piece: SpectrePiece, settings: Settings): Point[] {
  const { level } = piece;
  if (settings.curve === 'straight' || level > HIGHEST_CURVED_LEVEL)
    return spectrePieceOutline(piece);
  return polygonsOf(supertileLayer(spectresOfPiece(piece), { ...formOf(settings), level }))[0];
}

export const SPECTRES: Tiling<Spectre, SpectrePiece> = {
  name: 'spectre',
  words: {
    cluster: 'supertile',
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
    sampleId: 's0_0_0_0_0',
  },
  layers: SPECTRE_LAYERS,
  colorings: SPECTRE_COLORINGS,
  kinds: SPECTRE_KINDS,
  initialKind: 'Delta',
  nestedKinds: [],
  inflation: Math.sqrt(GROWTH),
  clusterLineWidth: 0.05,
  details: {
    // Smaller cells than the hats', since a curved tile takes three times the path data.
    tiles: { cellSize: 16, reach: 4, tileArea: AREA },
    // One cluster of level 0 in `GROWTH` is a mystic, with two spectres.
    clusters: { cellSize: 32, reach: 4, tileArea: AREA * (1 + 1 / GROWTH) },
  },

  form: (settings) => ({ tile: 'spectre', ...formOf(settings) }),
  id: spectreId,
  fromId: spectreFromId,
  centroid: spectreCentroid,
  neighbors: spectreNeighbors,
  parent: spectreParent,
  parents: spectreParents,
  facts: (spectre) => [
    ['Position', formatTuple(spectre.position)],
    ['Turn', `${spectre.turn * DEGREES_PER_TURN}°`],
    ['Kind', `${spectre.kind}${isMystic(spectre) ? ', half of a mystic' : ''}`],
  ],
  inRect: spectresInRect,
  shownAt,
  shownOutlines,

  supertile: spectreSupertilePiece,
  supertileSize: spectreSupertileSize,
  supertileTiles: spectreSupertile,
  children: spectreChildren,
  clustersInRect: piecesInRect,
  clusterKey: ({ level, position, turn }) => `${level} ${position} ${turn}`,
  outline: coarseOutline,
  outlineOverTiles,
  symbol: (kind) => SYMBOLS[SPECTRE_KINDS.indexOf(kind)],
  kindColors(palette) {
    const color = SPECTRE_COLORINGS.kind.create(0, palette);
    return (kind) => color({ kind, position: [0, 0, 0, 0], turn: 0 });
  },

  portrait: () => [spectreLayer(spectreSupertile('Delta', 0))],
  // The rim is too crinkled for thick lines.
  outlineMarks: (_, corners) => [
    { name: 'halo', polygons: [corners], line: { ink: INKS.paper, width: 4 } },
    { name: 'rim', polygons: [corners], line: { ink: INKS.plain, width: 2 } },
  ],
  formSection: curveSection,
  figureSections: (store) => [countSection(store)],
};
