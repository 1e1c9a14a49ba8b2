import type { TileList } from '@hatfield/draw';
import { DRAWING_FORMATS, type DrawingFormat } from '@hatfield/draw/formats';
import { downloadButtons } from '../controls/download-buttons.js';
import { textBox } from '../controls/inputs.js';
import { button, note, section } from '../controls/layout.js';
import { capitalized, formatRoughly } from '../shell/format.js';
import type { Store } from '../shell/store.js';
import { EDGE_FIELD, type Settings } from '../tiles/settings.js';
import type { ShownTiling, Tile } from '../tiles/shown-tiling.js';
import { drawingOptions } from './layers.js';
import { openMake } from './open-make.js';
import { toPng } from './png.js';
import { type Print, printOf, type Shot } from './shot.js';

/** What a view offers to save. */
export interface Exportable {
  /** The file's name without its extension. */
  name: string;
  tileCount: number;
  tiles(): TileList<Tile>;
  /** The picture as it is shown. */
  shoot(): Shot;
  /** The keys that choose the same tiles in the Make view, if it can show them. */
  makeKeys?: Record<string, string>;
}

// The file is made on the page's own thread, in about a second.
const MAX_LISTED_TILES = 100_000;

function printable(subject: Exportable): Print {
  const shot = subject.shoot();
  if (shot.layers.length === 0) throw new Error('no layer is shown.');
  return printOf(shot);
}

function tilesOf({ name }: ShownTiling, { tileCount, tiles }: Exportable): TileList {
  if (tileCount <= MAX_LISTED_TILES) return tiles() as TileList;
  throw new Error(
    `this is about ${formatRoughly(tileCount)} ${name}s, and the page saves up to ` +
      `${formatRoughly(MAX_LISTED_TILES)}. The command “hatfield tiling” saves more.`,
  );
}

/** Buttons that save the picture and its tiles. */
export function downloadSection(
  tiling: ShownTiling,
  store: Store<Settings>,
  current: () => Exportable,
  makeNote = note(),
): HTMLElement {
  async function create(extension: string, { mediaType, takes, write }: DrawingFormat) {
    const subject = current();
    const content = takes.includes('lines')
      ? { patch: [], ...printable(subject) }
      : { patch: tilesOf(tiling, subject), layers: [] };
    const drawing = { ...content, edge: store.state.edge || undefined };
    const chunks = await write(drawing, {
      ...drawingOptions(tiling, store.state),
      title: subject.name,
      toPng,
    });
    return new File([...chunks] as BlobPart[], `${subject.name}.${extension}`, { type: mediaType });
  }
  const downloads = Object.entries(DRAWING_FORMATS)
    .filter(([, { isSolid }]) => !isSolid)
    .map(([extension, format]) => ({
      label: extension.toUpperCase(),
      hint: capitalized(format.summary),
      create: () => create(extension, format),
    }));
  function make(): void {
    const { edge, layers } = store.state;
    const cut = layers.includes('cuts');
    openMake({ ...current().makeKeys, ...(edge && { edge }), ...(cut && { cut }) });
  }
  return section(
    'Download',
    downloadButtons(downloads),
    store.control('edge', textBox<string>, {
      label: tiling.words.unit,
      hint: 'The real length of one tile unit in the files',
      field: EDGE_FIELD,
      placeholder: 'such as 10mm',
    }),
    button('Cut, tile or print…', make),
    makeNote,
  );
}
