import {
  isMystic,
  type Spectre,
  type SpectrePatch,
  spectreCentroid,
  spectreTiling,
} from '@hatfield/tiling';
import { CellSet } from '../pieces/cell-set.js';
import { checkLevel, refuseOptions } from '../pieces/check-tiles.js';
import { type Pieces, plainPieces } from '../pieces/pieces.js';
import { depthOf, edgeCurveOf, type SpectreForm } from './curves.js';

/** Spectres that can be read more than once. */
export type SpectreList = SpectrePatch | readonly Spectre[];

// biome-ignore format: one list
const EDGE_PAIRS = [[0, 9], [1, 8], [2, 3], [4, 7], [5, 6], [10, 13], [11, 12]] as const;

/** The centroids of two spectres are farther apart than a unit square's diagonal. */
export const createSpectreSet = () => new CellSet<Spectre>(spectreCentroid);

export const checkSupertileLevel = (level: number) =>
  checkLevel(level, 'supertile', spectreTiling.highestLevel);

function classesOf(spectre: Spectre): string[] {
  const classes = ['spectre', `kind-${spectre.kind}`];
  if (isMystic(spectre)) classes.push('mystic');
  if (spectre.turn % 2 === 1) classes.push('odd');
  return classes;
}

export function spectrePieces(spectres: SpectreList, form: SpectreForm): Pieces<Spectre> {
  refuseOptions(form, ['shape'], 'hat');
  return {
    ...plainPieces(spectreTiling, spectres),
    curve: edgeCurveOf(form),
    savedForm: typeof form.curve === 'string' ? { curve: form.curve, depth: depthOf(form) } : {},
    fields: ['position', 'turn', 'kind'],
    edgePairs: EDGE_PAIRS,
    classesOf,
    createSet: createSpectreSet,
  };
}
