import type { Point, Rings } from '@hatfield/tiling';
import { mustBe } from '../checks.js';
import { type Length, lengthIn, parseEdge } from '../exporters/length.js';

/** The area that an SVG file shows, at its real size. It is plain data. */
export interface Outline {
  /** Its outlines and holes in millimetres, with y up, from the lower left corner of their bounds. */
  readonly rings: Point[][];
  /** The width of its bounds, in millimetres. */
  readonly width: number;
  /** The height of its bounds, in millimetres. */
  readonly height: number;
  /** What of the file was left out or assumed, to tell the user. */
  readonly warnings: readonly string[];
}

/**
 * Gives an outline as a region, to select or clip tiles by.
 * @param outline An outline from `readOutline`.
 * @param edge The real length of one tile unit, such as `100mm`.
 */
export function outlineRegion(outline: Outline, edge: string | Length): Rings {
  if (!Array.isArray(outline?.rings))
    throw new TypeError(mustBe('outline', 'the result of `await readOutline(svg)`', outline));
  const unit = lengthIn(parseEdge(edge), 'mm');
  return { rings: outline.rings.map((ring) => ring.map(([x, y]) => [x / unit, y / unit])) };
}
