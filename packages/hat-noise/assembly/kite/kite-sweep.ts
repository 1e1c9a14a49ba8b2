import { LANES_AT } from '@hatfield/noise-core/assembly/constants';
import { directionOffsets, hash2D } from '@hatfield/noise-core/assembly/hash';
import { lanesOf } from '@hatfield/noise-core/assembly/lanes';
import { HAT_SALT, LONG_EDGE, SHORT_EDGE, SIDE_ALONG } from '../../src/kite/constants';
import { findHexagons, hexagonI, hexagonJ, nextHexagon, startSweep } from '../grid/hexagon-sweep';
import { cachedLabels, extraSite, signedByte, wideIndex } from '../grid/labels';
import { prepareBoxes, prepareVertex, splat } from './splat';

/** How far the kernels that a hexagon owns reach from its centre. */
const REACH = LONG_EDGE + SIDE_ALONG;
/** A hexagon owns its upper and right corners, so leftwards and downwards no kernel passes its tips. */
const BACKWARD_REACH = 2 * SHORT_EDGE;

const CORNER_SITES = 6;
/** For each kernel of a hexagon: its ellipse's number, and where its gradient is. */
const ELLIPSE_LIST_AT = LANES_AT;
const DIRECTION_LIST_AT = LANES_AT + 64;

/** Lists the extra sites in hexagon (i, j) after its corners, and returns the list's length. */
// @inline
function listExtras(i: f64, j: f64): i32 {
  const labels = cachedLabels(wideIndex(i), wideIndex(j));
  let count = CORNER_SITES;
  for (let d = 0; d < 6; d++) {
    const site = extraSite(labels, d);
    store<i32>(ELLIPSE_LIST_AT + 4 * count, CORNER_SITES + d);
    store<i32>(DIRECTION_LIST_AT + 4 * count, site);
    // Two kites share each site. The one that has it on its first edge adds it.
    count += 1 - (site >> 16);
  }
  for (let at = 4 * CORNER_SITES; at < 4 * count; at += 16) {
    const sites = v128.load(DIRECTION_LIST_AT + at);
    const anchorI = i32x4.add(lanesOf(i), signedByte(sites, 0));
    const anchorJ = i32x4.add(lanesOf(j), signedByte(sites, 1));
    v128.store(
      DIRECTION_LIST_AT + at,
      directionOffsets(hash2D(anchorI, anchorJ, i32x4.splat(HAT_SALT))),
    );
  }
  return count;
}

/** Adds the kernels that hexagon (i, j) owns. */
// @inline
function addKernels(i: f64, j: f64, withExtras: bool): void {
  v128.store(ELLIPSE_LIST_AT, i32x4(0, 1, 2, 3));
  v128.store(ELLIPSE_LIST_AT + 16, i32x4(4, 5, 6, 7));
  v128.store(
    DIRECTION_LIST_AT,
    directionOffsets(hash2D(lanesOf(i), lanesOf(j), i32x4(0, 1, 2, 3))),
  );
  v128.store(
    DIRECTION_LIST_AT + 16,
    directionOffsets(hash2D(lanesOf(i), lanesOf(j), i32x4(4, 5, 6, 7))),
  );
  const end = 4 * (withExtras ? listExtras(i, j) : CORNER_SITES);
  prepareVertex(REACH);
  for (let at = 0; at < end; at += 4) {
    splat(load<i32>(ELLIPSE_LIST_AT + at), load<i32>(DIRECTION_LIST_AT + at));
  }
}

/** Fills a block with kite noise, or with hat noise if the hats' extra sites count too. */
// @inline
export function sweepKernels(
  width: i32,
  height: i32,
  stepX: f64,
  stepY: f64,
  withExtras: bool,
): void {
  startSweep(width, height, stepX, stepY);
  prepareBoxes();
  findHexagons(BACKWARD_REACH, REACH);
  while (nextHexagon()) addKernels(hexagonI, hexagonJ, withExtras);
}
