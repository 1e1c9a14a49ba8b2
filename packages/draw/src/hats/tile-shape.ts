import {
  baseOutline,
  type Hat,
  hatOutline,
  type Point,
  TILE_SHAPES,
  type TileShape,
  tileOutline,
} from '@hatfield/tiling';
import { withoutRepeats } from '@hatfield/tiling/internal';
import { mustBe } from '../checks.js';

// Margins, line widths and rounding are in tile units, so a tile must be of about that size.
const SMALLEST_TILE = 0.01;
const LARGEST_TILE = 1000;

/** Whether `shape` is the hat itself, the only tile that lies on the kite grid. */
export function isHatShape(shape: TileShape | undefined): boolean {
  return !shape || (shape.a === TILE_SHAPES.hat.a && shape.b === TILE_SHAPES.hat.b);
}

/** Throws for a bad shape now, not when the first tile is drawn. */
export function checkShape(shape: TileShape | undefined): void {
  if (shape === undefined) return;
  baseOutline(shape); // For the tiling's own checks.
  const longer = Math.max(shape.a, shape.b);
  if (longer >= SMALLEST_TILE && longer <= LARGEST_TILE) return;
  const allowed = `from ${SMALLEST_TILE} to ${LARGEST_TILE}`;
  throw new RangeError(mustBe('the longer of shape.a and shape.b', allowed, longer));
}

/** A tile's distinct corners. The hat keeps its 13, and needs no search for its place. */
export function outlineOf(hat: Hat, shape: TileShape | undefined): Point[] {
  if (!shape || isHatShape(shape)) return hatOutline(hat);
  return withoutRepeats(tileOutline(hat, shape));
}
