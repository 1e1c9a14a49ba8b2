import type { BasicTiling, Hat, Point, Region, Spectre, TileLimit } from '@hatfield/tiling';
import { prepareRegion, signedArea } from '@hatfield/tiling/internal';
import type { Picture } from '../../art/picture-colors.js';
import { checkOptions, drawingOptionsIn } from '../../check-options.js';
import { checkPoint, mustBe } from '../../checks.js';
import { type Length, lengthIn, parseAllowance, parseEdge } from '../../exporters/length.js';
import { parseSheet } from '../../exporters/sheet.js';
import { type Polygon, spanOf } from '../../fabricate/geometry/polygon.js';
import type { Bounds } from '../../layers/layer-bounds.js';
import type { EdgeCurve } from '../../paths/edge-curve.js';
import { flatOutline } from '../../paths/trace-curved.js';
import { drawingLimit, type TileDrawingOptions } from '../create-layers.js';
import { piecesOf, type TileForm } from '../pieces-of.js';
import type { TileSource } from './choose-tiles.js';
import type { LayoutOptions } from './options.js';

export type Tile = Hat | Spectre;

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
  /** Missing if the width is left to the default. */
  frame?: number;
  joinSlivers: boolean;
  avoidSlivers: boolean;
  shift: Point;
  labels: boolean;
  split: boolean;
  /** Whether the drawing has cuts. */
  isCut: boolean;
  /** Whether a gap or a kerf moves the outlines. */
  isOffset: boolean;
  limit?: TileLimit;
  picture?: Picture;
  /** Tells the tiles that a picture shows from those on its transparent parts. */
  isKept?(tile: Tile): boolean;
  /** One tile in its final form, with the curve of its edges, its area and its greatest width. */
  outline: Polygon;
  curve?: EdgeCurve;
  area: number;
  span: number;
}

const RESHAPING_LIMIT = { most: 500_000, holder: 'a layout with a clip, a gap or a kerf' };
const NUMBERING_LIMIT = { most: 500_000, holder: 'a layout with labels or several sheets' };
const SHOWN_DIGITS = 3;

/** A length in tile units as real text, for a message. `round` takes it to a whole last digit. */
export function shown(length: number, { edge }: Pick<Job, 'edge'>, round = Math.round): string {
  const real = length * (edge?.value ?? 1);
  const digit = 10 ** Math.min(0, Math.floor(Math.log10(real || 1)) + 1 - SHOWN_DIGITS);
  const digits = round(Number((real / digit).toFixed(2)));
  return `${Number((digits * digit).toPrecision(12))} ${edge?.unit ?? 'units'}`;
}

function readLengths(options: LayoutOptions) {
  const sheet = options.sheet === undefined ? undefined : parseSheet(options.sheet);
  const given = options.edge === undefined ? undefined : parseEdge(options.edge);
  const edge = given && sheet ? { value: lengthIn(given, sheet.unit), unit: sheet.unit } : given;
  const needsEdge = (name: string) =>
    new RangeError(`a ${name} needs an edge, the real length of a tile's edge`);
  if (sheet && !edge) throw needsEdge('sheet');
  const [margin, gap, kerf, frame] = (['margin', 'gap', 'kerf', 'frame'] as const).map((name) => {
    const length = parseAllowance(name, options[name] ?? 0);
    if (length.value > 0 && !edge) throw needsEdge(name);
    return edge ? lengthIn(length, edge.unit) / edge.value : 0;
  });
  const size = sheet &&
    edge && { width: sheet.width / edge.value, height: sheet.height / edge.value };
  return {
    edge,
    sheet: size,
    margin,
    gap,
    kerf,
    frame: options.frame === undefined ? undefined : frame,
  };
}

function measureTile(form: Job['form']) {
  const { cornersOf, curve, tiling } = piecesOf([], form);
  const outline = flatOutline(cornersOf(tiling.at(0, 0)), curve);
  return { outline, curve, span: spanOf(outline), area: signedArea(outline) };
}

/** Throws for options that do not go together. */
function checkCombination(job: Job, options: LayoutOptions): void {
  const { tiles, supertile, regions, sheet, clip, split, avoidSlivers } = job;
  const isBounded = regions.length > 0 || sheet;
  const faults: [isFault: unknown, message: string][] = [
    [job.margin > 0 && !sheet, 'a margin needs a sheet'],
    [tiles && supertile, 'give tiles or a supertile, not both'],
    [!tiles && !supertile && !isBounded, 'a layout needs a sheet, a region, a supertile or tiles'],
    [clip && !isBounded, 'clip needs a sheet or a region to trim to'],
    [clip && job.inside, 'give clip or inside, not both'],
    [job.picture && (options.coloring ?? options.fill), 'give a picture or a colouring, not both'],
    [split && !sheet, 'split needs a sheet'],
    [
      split && clip && regions.length === 0 && (tiles || supertile),
      'on several sheets, clip needs a region to trim to',
    ],
    [job.frame && !(split && clip), 'a frame needs split and clip'],
    [avoidSlivers && !clip, 'avoidSlivers needs clip'],
    [avoidSlivers && options.shift, 'give avoidSlivers or a shift, not both'],
    [
      avoidSlivers && (tiles || supertile),
      'slivers can be avoided only in the whole plane, not in a supertile or given tiles',
    ],
    [
      avoidSlivers && job.kerf > 0 && !split && regions.length === 0,
      'with a kerf, slivers can be avoided only in a region or on several sheets',
    ],
  ];
  const [, message] = faults.find(([isFault]) => isFault) ?? [];
  if (message) throw new RangeError(message);
}

export function readJob(options: LayoutOptions): Job {
  checkOptions(options, 'layout');
  const { tiles, supertile, regions = [], inside = false, clip = false, shift = [0, 0] } = options;
  const { shape, curve, depth, avoidSlivers = false, labels = false, split = false } = options;
  const form = { tile: piecesOf(tiles ?? [], options).tiling, shape, curve, depth };
  const drawing = { ...drawingOptionsIn(options), ...form };
  const lengths = readLengths(options);
  if (!Array.isArray(regions)) throw new TypeError(mustBe('regions', 'an array', regions));
  for (const region of regions) prepareRegion(region); // For its checks.
  checkPoint('shift', shift);
  const limit = drawingLimit(drawing);
  const isOffset = lengths.gap > 0 || lengths.kerf > 0;
  const isCut = Boolean(options.layers?.includes('cuts'));
  const job = {
    ...{ tiles, supertile, regions, inside, clip, shift, avoidSlivers, labels, split },
    ...{ form, drawing, isOffset, isCut, ...lengths, ...measureTile(form) },
    picture: options.picture,
    joinSlivers: options.joinSlivers ?? isCut,
    limit: clip || isOffset ? RESHAPING_LIMIT : labels || split ? NUMBERING_LIMIT : limit,
  };
  checkCombination(job, options);
  return job;
}
