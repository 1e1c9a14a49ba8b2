import { type BasicTiling, type Region, selectSpectres, type TileLimit } from '@hatfield/tiling';
import { distance, signedArea } from '@hatfield/tiling/internal';
import { checkOptions, drawingOptionsIn } from '../../check-options.js';
import { mustBe } from '../../checks.js';
import { type Length, lengthIn, parseAllowance, parseEdge } from '../../exporters/length.js';
import { parseSheet, type Sheet } from '../../exporters/sheet.js';
import { shrunk } from '../../fabricate/parts/offset-parts.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import { flatOutline } from '../../paths/trace-curved.js';
import { drawingLimit, type TileDrawingOptions } from '../create-layers.js';
import { piecesOf, type TileForm } from '../pieces-of.js';
import type { TileSource } from './choose-tiles.js';

/** What `layOut` makes. It needs a sheet, a region, a supertile or tiles; given several, it takes what they share. */
export interface LayoutOptions extends TileDrawingOptions, TileSource {
  /**
   * Rectangles, circles and polygons in tile units. A tile's final shape, with its curves but
   * before any gap, must overlap each.
   */
  regions?: readonly Region[];
  /** Take only tiles that lie wholly in the regions. With `edge`, a rectangle is then the page. */
  inside?: boolean;
  /** Trim the tiles to the regions and to the margin. Without a sheet or kerf, a rectangle is then the page. */
  clip?: boolean;
  /** The real length of one tile unit, such as `10mm`. The four lengths below need it. */
  edge?: string | Length;
  /**
   * The exact page: a size such as `300x200mm` or `12x8in`, or `A0` to `A6`, `Letter`, `Legal` or
   * `Tabloid`. Add `-landscape` to turn a named one. The file gets the sheet's unit.
   */
  sheet?: string | Sheet;
  /** The border of the sheet that stays free. Default 0. */
  margin?: string | Length | 0;
  /**
   * The space between neighbours. Each piece shrinks by half of it all round, at the rim too.
   * Corners stay sharp.
   */
  gap?: string | Length | 0;
  /** The width of the cut. The pieces are laid apart, and each grows by half of it. */
  kerf?: string | Length | 0;
  /** Leave a trimmed piece under a quarter of a tile joined to a neighbour. Default: only with the `cuts` layer. */
  joinSlivers?: boolean;
}

/** The options, checked and in tile units. */
export interface Job extends TileSource {
  form: TileForm & { tile: BasicTiling };
  drawing: TileDrawingOptions;
  regions: readonly Region[];
  inside: boolean;
  clip: boolean;
  /** In the sheet's unit, if there is one. */
  edge?: Length;
  sheet?: Pick<Bounds, 'width' | 'height'>;
  margin: number;
  gap: number;
  kerf: number;
  joinSlivers: boolean;
  /** Whether the pieces differ from the tiles. */
  isReshaped: boolean;
  limit?: TileLimit;
  /** The area of one tile, and its greatest width. */
  area: number;
  span: number;
}

const RESHAPING_LIMIT = { most: 500_000, holder: 'a layout with a clip, a gap or a kerf' };
const SHOWN_DIGITS = 3;
const SEARCH_STEPS = 20;

/** A length in tile units as real text, for an error. */
export function shown(length: number, { edge }: Pick<Job, 'edge'>): string {
  const value = Number((length * (edge?.value ?? 1)).toPrecision(SHOWN_DIGITS));
  return `${value} ${edge?.unit ?? 'units'}`;
}

function outlineOfOne(form: Job['form']) {
  const { cornersOf, curve, tiling } = piecesOf([], form);
  return flatOutline(cornersOf(tiling.at(0, 0)), curve);
}

function checkAllowances(job: Job): void {
  const { form, gap, kerf, span } = job;
  if (kerf > span)
    throw new RangeError(
      `a kerf of ${shown(kerf, job)} is wider than a ${form.tile.name}, which is ${shown(span, job)} across`,
    );
  const outline = outlineOfOne(form);
  const partsAt = (width: number) => (width > span ? 0 : shrunk([outline], width).length);
  if (partsAt(gap) === 1) return;
  let [fits, fails] = [0, Math.min(gap, span)];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (fits + fails) / 2;
    if (partsAt(middle) === 1) fits = middle;
    else fails = middle;
  }
  const harm = partsAt(gap) === 0 ? 'swallows' : 'splits';
  throw new RangeError(
    `a gap of ${shown(gap, job)} ${harm} a ${form.tile.name}; keep it under ${shown(fits, job)}, or use a longer edge`,
  );
}

function readLengths(options: LayoutOptions) {
  const sheet = options.sheet === undefined ? undefined : parseSheet(options.sheet);
  const given = options.edge === undefined ? undefined : parseEdge(options.edge);
  const edge = given && sheet ? { value: lengthIn(given, sheet.unit), unit: sheet.unit } : given;
  const needsEdge = (name: string) =>
    new RangeError(`a ${name} needs an edge, the real length of a tile's edge`);
  if (sheet && !edge) throw needsEdge('sheet');
  const [margin, gap, kerf] = (['margin', 'gap', 'kerf'] as const).map((name) => {
    const length = parseAllowance(name, options[name] ?? 0);
    if (length.value > 0 && !edge) throw needsEdge(name);
    return edge ? lengthIn(length, edge.unit) / edge.value : 0;
  });
  if (margin > 0 && !sheet) throw new RangeError('a margin needs a sheet');
  const size = sheet &&
    edge && { width: sheet.width / edge.value, height: sheet.height / edge.value };
  return { edge, sheet: size, margin, gap, kerf };
}

export function readJob(options: LayoutOptions): Job {
  checkOptions(options, 'layout');
  const { tiles, supertile, regions = [], inside = false, clip = false } = options;
  const { shape, curve, depth, layers } = options;
  const form = { tile: piecesOf(tiles ?? [], options).tiling, shape, curve, depth };
  const drawing = { ...drawingOptionsIn(options), ...form };
  const lengths = readLengths(options);
  if (!Array.isArray(regions)) throw new TypeError(mustBe('regions', 'an array', regions));
  // For the tiling's own checks of each region.
  selectSpectres({ regions, supertile: { kind: 'Delta', level: 0 } });
  const isBounded = regions.length > 0 || lengths.sheet;
  if (tiles && supertile) throw new RangeError('give tiles or a supertile, not both');
  if (!tiles && !supertile && !isBounded)
    throw new RangeError('a layout needs a sheet, a region, a supertile or tiles');
  if (clip && !isBounded) throw new RangeError('clip needs a sheet or a region to trim to');
  if (clip && inside) throw new RangeError('give clip or inside, not both');

  const isReshaped = clip || lengths.gap > 0 || lengths.kerf > 0;
  const limit = drawingLimit(drawing);
  const outline = outlineOfOne(form);
  const job = {
    ...{ tiles, supertile, regions, inside, clip, form, drawing, isReshaped, ...lengths },
    joinSlivers: options.joinSlivers ?? Boolean(layers?.includes('cuts')),
    limit: isReshaped ? RESHAPING_LIMIT : limit,
    area: signedArea(outline),
    span: outline.reduce((most, a) => Math.max(most, ...outline.map((b) => distance(a, b))), 0),
  };
  checkAllowances(job);
  return job;
}
