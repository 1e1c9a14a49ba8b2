import { GOLDEN_STEP, ROW_BYTES, UNSKEW, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { hashLine, keyLine } from '@hatfield/noise-core/assembly/hash';
import { dot, times } from '@hatfield/noise-core/assembly/lanes';
import { pick, siteWord } from '@hatfield/noise-core/assembly/passes';
import { locateInSimplexCells } from '@hatfield/noise-core/assembly/simplex-cell';
import { clearSlopes, planeKernel } from '@hatfield/noise-core/assembly/slopes';
import {
  EXTRA_ACROSS,
  EXTRA_ALONG,
  HAT_SALT,
  LONG_EDGE,
  SHORT_EDGE,
  SIDE_ALONG,
  TIP_SALT,
} from '../../src/kite/constants';
import {
  FREE_LANES_AT,
  findKites,
  I_AT,
  J_AT,
  KITE_AT,
  unskew,
  wideHexagonI,
  wideHexagonJ,
  widenCells,
  X_AT,
  Y_AT,
} from '../grid/find-kites';
import { cachedLabels, extraSite, signedByte } from '../grid/labels';

// Kite and hat noise at unrelated points. The sites of a kite take turns: a pass picks the site's
// gradient for every point, and another weighs the site and adds its term.

/** The cell that owns the site, and the site's salt. */
const OWNER_I_AT = FREE_LANES_AT;
const OWNER_J_AT = OWNER_I_AT + ROW_BYTES;
const SALT_AT = OWNER_J_AT + ROW_BYTES;
/** Where the site's gradient is, in the table of directions. */
const PICKS_AT = SALT_AT + ROW_BYTES;
/** The long edge on which the site lies, as the vector to the hexagon that the edge points to. */
const EDGE_X_AT = PICKS_AT + ROW_BYTES;
const EDGE_Y_AT = EDGE_X_AT + ROW_BYTES;
/** The kite's entry in the table of src/extra-sites.ts. */
const EXTRA_AT = EDGE_Y_AT + ROW_BYTES;

/** From a hexagon's centre to the next. */
const SPACING = 2 * LONG_EDGE;

/** The di of the hexagon that a long edge points to. The edge, 0 to 6, is in the lane's top byte. */
// @inline
function neighborDi(edge: v128): v128 {
  return signedByte(v128.swizzle(i8x16(1, 1, 0, -1, -1, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0), edge), 3);
}

// @inline
function neighborDj(edge: v128): v128 {
  return signedByte(v128.swizzle(i8x16(0, 1, 1, 0, -1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0), edge), 3);
}

// @inline
function storeOwner(at: i32, di: v128, dj: v128, salt: v128): void {
  v128.store(at, i32x4.add(v128.load(at, I_AT), di), OWNER_I_AT);
  v128.store(at, i32x4.add(v128.load(at, J_AT), dj), OWNER_J_AT);
  v128.store(at, salt, SALT_AT);
}

// @inline
function storeEdge(at: i32, di: v128, dj: v128): void {
  v128.store(at, unskew(di, dj), EDGE_X_AT);
  v128.store(at, unskew(dj, di), EDGE_Y_AT);
}

function pickGradients(end: i32, iAt: i32, jAt: i32): void {
  const key = keyLine();
  const site = siteWord(0);
  let at = 0;
  do {
    const salted = i32x4.add(site, i32x4.mul(v128.load(at, SALT_AT), i32x4.splat(GOLDEN_STEP)));
    const line = hashLine(key, v128.load(iAt + at));
    v128.store(at, pick(salted, line, v128.load(jAt + at), 3), PICKS_AT);
    at += 16;
  } while (at < end);
}

// @inline
function roundTerm(at: i32, dx: v128, dy: v128, radius: f64, withSlopes: bool): v128 {
  const decay = 1 / (radius * radius);
  const room = f32x4.sub(f32x4.splat(1), times(dot(dx, dy, dx, dy), decay));
  return planeKernel(PICKS_AT, at, dx, dy, room, times(dx, decay), times(dy, decay), withSlopes);
}

/** Starts the sums. A 120° corner is the middle of a triangle, so this works from the cell. */
function startWithTips(end: i32, withSlopes: bool): void {
  let at = 0;
  do {
    const isUpper = f32x4.lt(v128.load(at, X_AT), v128.load(at, Y_AT));
    v128.store(at, i32x4.sub(i32x4.splat(TIP_SALT), isUpper), SALT_AT);
    at += 16;
  } while (at < end);
  pickGradients(end, I_AT, J_AT);
  at = 0;
  do {
    const x = v128.load(at, X_AT);
    const y = v128.load(at, Y_AT);
    const swap = v128.and(f32x4.lt(x, y), f32x4.splat(<f32>(1.0 / 3)));
    const dx = f32x4.add(f32x4.sub(x, f32x4.splat(<f32>(2.0 / 3 - UNSKEW))), swap);
    const dy = f32x4.sub(f32x4.sub(y, f32x4.splat(<f32>(1.0 / 3 - UNSKEW))), swap);
    v128.store(at, roundTerm(at, dx, dy, SHORT_EDGE, withSlopes), VALUES_AT);
    at += 16;
  } while (at < end);
}

function addCentres(end: i32, withSlopes: bool): void {
  memory.fill(SALT_AT, 0, end);
  pickGradients(end, I_AT, J_AT);
  let at = 0;
  do {
    const term = roundTerm(at, v128.load(at, X_AT), v128.load(at, Y_AT), LONG_EDGE, withSlopes);
    v128.store(at, f32x4.add(v128.load(at, VALUES_AT), term), VALUES_AT);
    at += 16;
  } while (at < end);
}

/** Adds the sites whose owners and edges are stored, which lie `distance` along those edges. */
function addEdgeSites(end: i32, distance: f64, along: f64, across: f64, withSlopes: bool): void {
  pickGradients(end, OWNER_I_AT, OWNER_J_AT);
  const share = f32x4.splat(<f32>(distance / SPACING));
  const perAlong = f32x4.splat(<f32>(1 / (SPACING * along)));
  const perAcross = f32x4.splat(<f32>(1 / (SPACING * across)));
  let at = 0;
  do {
    const edgeX = v128.load(at, EDGE_X_AT);
    const edgeY = v128.load(at, EDGE_Y_AT);
    const dx = f32x4.sub(v128.load(at, X_AT), f32x4.mul(edgeX, share));
    const dy = f32x4.sub(v128.load(at, Y_AT), f32x4.mul(edgeY, share));
    const u = f32x4.mul(dot(dx, dy, edgeX, edgeY), perAlong);
    const v = f32x4.mul(f32x4.sub(f32x4.mul(dx, edgeY), f32x4.mul(dy, edgeX)), perAcross);
    const room = f32x4.sub(f32x4.splat(1), dot(u, v, u, v));
    const pullAlong = f32x4.mul(u, perAlong);
    const pullAcross = f32x4.mul(v, perAcross);
    const pullX = dot(pullAlong, pullAcross, edgeX, edgeY);
    const pullY = f32x4.sub(f32x4.mul(pullAlong, edgeY), f32x4.mul(pullAcross, edgeX));
    const term = planeKernel(PICKS_AT, at, dx, dy, room, pullX, pullY, withSlopes);
    v128.store(at, f32x4.add(v128.load(at, VALUES_AT), term), VALUES_AT);
    at += 16;
  } while (at < end);
}

/** Adds the 90° corner on long edge d + `side` of each kite d. */
function addSides(end: i32, side: i32, withSlopes: bool): void {
  const zero = i32x4.splat(0);
  const turn = i32x4.splat(side << 24);
  let at = 0;
  do {
    const edge = i32x4.add(v128.load(at, KITE_AT), turn);
    const di = neighborDi(edge);
    const dj = neighborDj(edge);
    const salt = i32x4.abs(i32x4.add(di, i32x4.add(dj, dj)));
    storeOwner(at, i32x4.min_s(di, zero), i32x4.min_s(dj, zero), salt);
    storeEdge(at, di, dj);
    at += 16;
  } while (at < end);
  addEdgeSites(end, LONG_EDGE, SIDE_ALONG, SHORT_EDGE, withSlopes);
}

/** Writes the sum over each kite's four corners. */
export function sumCorners(end: i32, axesAt: i32, withSlopes: bool): void {
  locateInSimplexCells(end, axesAt);
  if (withSlopes) clearSlopes(2);
  startWithTips(end, withSlopes);
  findKites(end);
  addCentres(end, withSlopes);
  addSides(end, 0, withSlopes);
  addSides(end, 1, withSlopes);
}

function findExtraSites(end: i32): void {
  let at = 0;
  do {
    const labels = cachedLabels(wideHexagonI(at), wideHexagonJ(at));
    store<i32>(at, extraSite(labels, load<u8>(at, KITE_AT + 3)), EXTRA_AT);
    at += 4;
  } while (at < end);
}

/** Adds each kite's extra site, after `sumCorners`. */
export function addExtraSites(end: i32, axesAt: i32, withSlopes: bool): void {
  widenCells(end, axesAt);
  findExtraSites(end);
  let at = 0;
  do {
    const site = v128.load(at, EXTRA_AT);
    const edge = i8x16.add(v128.load(at, KITE_AT), i32x4.shl(site, 8));
    storeOwner(at, signedByte(site, 0), signedByte(site, 1), i32x4.splat(HAT_SALT));
    storeEdge(at, neighborDi(edge), neighborDj(edge));
    at += 16;
  } while (at < end);
  addEdgeSites(end, SHORT_EDGE, EXTRA_ALONG, EXTRA_ACROSS, withSlopes);
}
