import { LENGTH_UNITS, parseEdge, parseSheet } from '@hatfield/draw';
import type { LayoutOptions } from '@hatfield/draw/fabricate';
import { signedArea } from '@hatfield/tiling/internal';
import { drawingOptions, MAX_TILES, showable } from '../drawing/layers.js';
import { formatRoughly } from '../shell/format.js';
import { formOf } from '../tiles/form.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import type { MakeState } from './state.js';

/** What to make, in plain values that a worker can take. */
export interface Order {
  /** The name of the files, without an extension. */
  name: string;
  options: LayoutOptions;
  /** A sentence for each kind of thing left out. */
  notes: string[];
}

/** The layers that this view turns on and off by itself. */
export const ownLayers = ({ name }: ShownTiling) => [`${name}s`, 'cuts'];

function tileCountOf(tiling: ShownTiling, state: MakeState): number {
  if (state.from === 'supertile')
    return tiling.supertileSize(state.kind, state.level, { border: false });
  if (!state.sheet) throw new RangeError('give a sheet to fill, such as 300x200mm or A4');
  const [sheet, edge] = [parseSheet(state.sheet), parseEdge(state.edge)];
  const edgesPerUnit = LENGTH_UNITS[sheet.unit] / LENGTH_UNITS[edge.unit] / edge.value;
  // Curves leave a tile's area as it is.
  const tileArea = signedArea(tiling.pieces([], formOf(tiling, state)).baseCorners);
  return (sheet.width * sheet.height * edgesPerUnit ** 2) / tileArea;
}

/** Throws if the page could not hold the pieces. */
export function orderOf(tiling: ShownTiling, state: MakeState): Order {
  const { from, kind, level, sheet, margin, edge, clip, join, gap, kerf, cut } = state;
  const tiles = `${tiling.name}s`;
  const count = tileCountOf(tiling, state);
  if (count > MAX_TILES)
    throw new RangeError(
      `this is about ${formatRoughly(count)} ${tiles}, and the page lays out up to ` +
        `${formatRoughly(MAX_TILES)}; use ${from === 'plane' ? 'a longer edge' : 'a lower level'}, ` +
        'or the command “hatfield tiling”',
    );
  const extras = state.layers.filter((name) => !ownLayers(tiling).includes(name));
  const layers = [...extras, cut ? 'cuts' : tiles];
  const isByKite = state.coloring === 'kite';
  const coloring = isByKite || cut ? Object.keys(tiling.colorings)[0] : state.coloring;
  const palette = cut ? '' : state.palette;
  const { settings, notes } = showable(tiling, { ...state, layers, coloring, palette }, count);
  if (isByKite && !cut) notes.push('A piece has one colour, so its kites have none of their own.');
  const options = {
    ...drawingOptions(tiling, settings),
    ...(from === 'supertile' && { supertile: { kind, level } as LayoutOptions['supertile'] }),
    ...(sheet && { sheet, margin: margin || undefined, clip }),
    edge,
    gap: gap || undefined,
    kerf: kerf || undefined,
    joinSlivers: join,
  };
  const subject = from === 'plane' ? sheet.replace(/[^\w.-]+/g, '') : `${kind}${level}`;
  return { name: `${tiles}-${subject}`, options, notes };
}
