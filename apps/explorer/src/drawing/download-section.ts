import { dxfChunks, jsonChunks, svgChunks, type TileList } from '@hatfield/draw';
import { downloadButtons } from '../controls/download-buttons.js';
import { textBox } from '../controls/inputs.js';
import { button, note, section } from '../controls/layout.js';
import { formatRoughly } from '../shell/format.js';
import { flushLink } from '../shell/history.js';
import { joinLink, writeState } from '../shell/link.js';
import type { Store } from '../shell/store.js';
import { formOf } from '../tiles/form.js';
import { EDGE_FIELD, type Settings, settingFields } from '../tiles/settings.js';
import type { ShownTiling, Tile } from '../tiles/shown-tiling.js';
import { carryLook } from './carry.js';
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
const MAX_JSON_TILES = 100_000;

function printable(subject: Exportable): Print {
  const shot = subject.shoot();
  if (shot.layers.length === 0) throw new Error('no layer is shown.');
  return printOf(shot);
}

function tilesOf({ name }: ShownTiling, { tileCount, tiles }: Exportable): TileList {
  if (tileCount <= MAX_JSON_TILES) return tiles() as TileList;
  throw new Error(
    `this is about ${formatRoughly(tileCount)} ${name}s, and the page saves up to ` +
      `${formatRoughly(MAX_JSON_TILES)}. The command “hatfield tiling” saves more.`,
  );
}

function openMake(tiling: ShownTiling, settings: Settings, { makeKeys }: Exportable): void {
  const { edge, layers } = settings;
  const look = new URLSearchParams(writeState(settingFields(tiling), settings).join('&'));
  const link = carryLook(new URLSearchParams(), look);
  for (const pair of Object.entries({ ...makeKeys, ...(edge && { edge }) })) link.set(...pair);
  if (layers.includes('cuts')) link.set('cut', '1');
  flushLink();
  location.hash = joinLink(new URLSearchParams([['view', 'make'], ...link]));
}

/** Buttons that save the picture and its tiles. */
export function downloadSection(
  tiling: ShownTiling,
  store: Store<Settings>,
  current: () => Exportable,
  makeNote = note(),
): HTMLElement {
  const units = () => ({ edge: store.state.edge || undefined });
  type Writer = (subject: Exportable) => Iterable<BlobPart> | Promise<BlobPart[]>;
  const format = (label: string, type: string, write: Writer) => ({
    label,
    async create() {
      const subject = current();
      return new File([...(await write(subject))], `${subject.name}.${label.toLowerCase()}`, {
        type,
      });
    },
  });
  return section(
    'Download',
    downloadButtons([
      format('SVG', 'image/svg+xml', (subject) => {
        const { layers, page } = printable(subject);
        return svgChunks(layers, { ...units(), page, title: subject.name });
      }),
      format('PNG', 'image/png', async (subject) => {
        const { layers, page } = printable(subject);
        return [await toPng(layers, page)];
      }),
      format('DXF', 'image/vnd.dxf', (subject) => {
        const { layers, page } = printable(subject);
        return dxfChunks(layers, { ...units(), page });
      }),
      format('JSON', 'application/json', (subject) =>
        jsonChunks(tilesOf(tiling, subject), { ...units(), ...formOf(tiling, store.state) }),
      ),
    ]),
    store.control('edge', textBox<string>, {
      label: tiling.words.unit,
      hint: 'The real length of one tile unit in SVG, DXF and JSON files',
      field: EDGE_FIELD,
      placeholder: 'such as 10mm',
    }),
    button('Cut, tile or print…', () => openMake(tiling, store.state, current())),
    makeNote,
  );
}
