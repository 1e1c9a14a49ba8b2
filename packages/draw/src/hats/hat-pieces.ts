import {
  baseOutline,
  type Hat,
  hatCentroid,
  hatMatrix,
  hatTiling,
  patchMesh,
  TILE_SHAPES,
  type TileShape,
} from '@hatfield/tiling';
import { CellSet } from '../pieces/cell-set.js';
import { refuseOptions } from '../pieces/check-tiles.js';
import { type Pieces, plainPieces } from '../pieces/pieces.js';
import type { HatList } from './hat-list.js';
import { checkShape, isHatShape, outlineOf } from './tile-shape.js';

/** The form in which hats are drawn. */
export interface HatForm {
  /**
   * For hats: redraw them as Tile(a,b), such as `{ a: 1, b: 2 }` or one of `TILE_SHAPES`. The
   * longer of a and b may be from 0.01 to 1000. Default: the hat.
   */
  shape?: TileShape;
}

// biome-ignore format: one list
const EDGE_PAIRS = [[0, 3], [1, 2], [4, 13], [5, 8], [6, 7], [9, 12], [10, 11]] as const;

/** No two hats share an anchor, and its m and n are even. */
export const createHatSet = () => new CellSet<Hat>(({ m, n }) => [m / 2, n / 2]);

export function hatPieces(hats: HatList, form: HatForm): Pieces<Hat> {
  const plain = plainPieces(hatTiling, hats);
  const { shape } = form;
  checkShape(shape);
  refuseOptions(form, ['curve', 'depth'], 'spectre');
  const { a, b } = shape ?? TILE_SHAPES.hat;
  return {
    ...plain,
    savedForm: { shape: { a, b } },
    fields: ['m', 'n', 'turn', 'mirrored', 'metatile'],
    baseCorners: baseOutline({ a, b }),
    edgePairs: EDGE_PAIRS,
    matrixOf: (hat) => hatMatrix(hat, isHatShape(shape) ? undefined : shape),
    cornersOf: (hat) => outlineOf(hat, shape),
    centroidOf: (hat) => hatCentroid(hat, shape),
    classesOf: ({ metatile, mirrored }) =>
      mirrored ? ['hat', `metatile-${metatile}`, 'mirrored'] : ['hat', `metatile-${metatile}`],
    createSet: createHatSet,
    createMesh: (some = hats) => patchMesh(some, shape),
  };
}
