import {
  LENGTH_UNITS,
  outlineRegion,
  parseEdge,
  parseLength,
  parseRegion,
  parseSheet,
} from '@hatfield/draw';
import type { LayoutOptions } from '@hatfield/draw/fabricate';
import type { Region } from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import { tileAreaOf } from '../drawing/first-job.js';
import { drawingOptions } from '../drawing/layers.js';
import { MAX_TILES, showable } from '../drawing/showable.js';
import { OUTLINES, PHOTOGRAPHS } from '../own-files/shelves.js';
import { formatRoughly } from '../shell/format.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { canFrame, canShift, hasRegion, isClipped, isSplit, type MakeState } from './state.js';

/** What to make, in plain values that a worker can take. */
export interface Order {
  /** The name of the files, without an extension. */
  name: string;
  options: LayoutOptions;
  /** The file of the photograph that colours the pieces. */
  photograph?: Blob;
  /** The thickness of solids. */
  height: string;
  /** A sentence for each kind of thing left out. */
  notes: string[];
}

/** The layers that this view turns on and off by itself. */
export const ownLayers = ({ name }: ShownTiling) => [`${name}s`, 'cuts'];

/** The shape that the tiles fill, or else the sheet, in tile units. */
function regionOf(state: MakeState): Region {
  const { from, edge } = state;
  const unit = parseEdge(edge);
  const perUnit = (name: keyof typeof LENGTH_UNITS) =>
    LENGTH_UNITS[name] / LENGTH_UNITS[unit.unit] / unit.value;
  if (from === 'polygon') return parseRegion('polygon', state.corners, edge);
  if (from === 'circle') {
    const diameter = parseLength('diameter', state.diameter);
    const radius = (diameter.value * perUnit(diameter.unit)) / 2;
    return { x: radius, y: radius, radius };
  }
  if (from === 'outline') {
    const outline = OUTLINES.get(state.outline);
    if (outline) return outlineRegion(outline, edge);
    throw new RangeError('drop an SVG file on the page, or open one under “Your own art”');
  }
  const size = from === 'rect' ? state.size : state.sheet;
  if (!size) throw new RangeError('give a sheet to fill, such as 300x200mm or A4');
  const box = parseSheet(size);
  const scale = perUnit(box.unit);
  return { x: 0, y: 0, width: box.width * scale, height: box.height * scale };
}

/** The area of a region, or more if it has holes or crosses itself. */
function areaAtMost(region: Region): number {
  if ('radius' in region) return Math.PI * region.radius ** 2;
  const { width, height } =
    'width' in region ? region : rectAround('rings' in region ? region.rings.flat() : region);
  return width * height;
}

/** About how many tiles a job has. */
export function tileCountOf(tiling: ShownTiling, state: MakeState): number {
  if (state.from === 'supertile') return tiling.supertileSize(state.kind, state.level);
  return areaAtMost(regionOf(state)) / tileAreaOf(tiling, state);
}

/** The options for layers and colours, and a sentence for each that cannot be honoured. */
function looksOf(tiling: ShownTiling, state: MakeState, count: number) {
  const { cut, picture } = state;
  const extras = state.layers.filter((name) => !ownLayers(tiling).includes(name));
  const isByKite = state.coloring === 'kite' && !cut && !picture;
  const asked = {
    ...state,
    layers: [...extras, cut ? 'cuts' : `${tiling.name}s`],
    coloring: isByKite || cut || picture ? Object.keys(tiling.colorings)[0] : state.coloring,
    palette: cut ? '' : state.palette,
  };
  const { settings, notes } = showable(tiling, asked, count);
  if (isByKite) notes.push('A piece has one colour, so its kites have none of their own.');
  if (cut && picture) notes.push('A cutting file has none of the photograph’s colours.');
  if (isSplit(state) && (extras.length > 0 || settings.motif || settings.mirrored))
    notes.push('Your layers and motifs are on the sheets, and not on the plan.');
  return { options: drawingOptions(tiling, settings), notes };
}

/** Throws if the page could not hold the pieces. */
export function orderOf(tiling: ShownTiling, state: MakeState): Order {
  const { from, kind, level, sheet, margin, edge, gap, kerf, frame, height } = state;
  const tiles = `${tiling.name}s`;
  const count = tileCountOf(tiling, state);
  if (count > MAX_TILES)
    throw new RangeError(
      `this is about ${formatRoughly(count)} ${tiles}, and the page lays out up to ` +
        `${formatRoughly(MAX_TILES)}; use ${from === 'supertile' ? 'a lower level' : 'a longer edge'}, ` +
        'or the command “hatfield tiling”',
    );
  const looks = looksOf(tiling, state, count);
  const options: LayoutOptions = {
    ...looks.options,
    ...(from === 'supertile' && { supertile: { kind, level } as LayoutOptions['supertile'] }),
    ...(hasRegion(state) && { regions: [regionOf(state)] }),
    ...(sheet && { sheet, margin: margin || undefined, split: state.split }),
    ...(isClipped(state) && { clip: true, joinSlivers: state.join }),
    ...(canShift(state) && { avoidSlivers: state.avoid }),
    ...(canFrame(state) && { frame: frame || undefined }),
    edge,
    gap: gap || undefined,
    kerf: kerf || undefined,
    labels: state.labels,
  };
  const names: Record<string, string> = { plane: sheet, supertile: `${kind}${level}` };
  const name = `${tiles}-${(names[from] ?? from).replace(/[^\w.-]+/g, '')}`;
  const warnings = (from === 'outline' && OUTLINES.get(state.outline)?.warnings) || [];
  const notes = [...looks.notes, ...warnings.map((each) => `In the outline, ${each}.`)];
  return { name, options, photograph: PHOTOGRAPHS.get(state.picture)?.file, height, notes };
}
