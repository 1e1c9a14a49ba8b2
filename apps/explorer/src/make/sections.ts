import { parseSheet } from '@hatfield/draw';
import { segments, toggle } from '../controls/choices.js';
import { downloadButtons } from '../controls/download-buttons.js';
import { slider, textBox } from '../controls/inputs.js';
import { button, buttonRow, note, section } from '../controls/layout.js';
import { HIGHEST_LEVEL_TO_MAKE } from '../drawing/layers.js';
import { kindControl } from '../iterations/growth-section.js';
import { WHOLE } from '../scene/framing.js';
import { element } from '../shell/element.js';
import type { Store } from '../shell/store.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { runJob } from './jobs/run-job.js';
import { orderOf } from './order.js';
import { LENGTH_FIELDS, type MakeState } from './state.js';

const PAPERS = ['A4', 'A3', 'Letter'];

const PLAIN = { from: 'plane', clip: false, join: true, gap: '', kerf: '', cut: false } as const;
const EXAMPLES: Record<string, Partial<MakeState>> = {
  Puzzle: { sheet: '300x200mm', margin: '12mm', edge: '9mm', clip: true, cut: true },
  Floor: { sheet: '3600x2700mm', margin: '', edge: '100mm', gap: '6mm', clip: true, join: false },
  '3D print': { sheet: '220x220mm', margin: '10mm', edge: '8mm', gap: '0.8mm' },
};

const FILE_TYPES = {
  svg: 'image/svg+xml',
  dxf: 'image/vnd.dxf',
  stl: 'model/stl',
  png: 'image/png',
};

function lengthBox(store: Store<MakeState>, key: keyof typeof LENGTH_FIELDS, label: string) {
  const field = LENGTH_FIELDS[key];
  return store.control(key, textBox<string>, { label, field, placeholder: 'none' });
}

/** Shows a part of the panel only while it has an effect. */
function shownIf(store: Store<MakeState>, test: (state: MakeState) => unknown, ...nodes: Node[]) {
  const group = element('div', { class: 'control-group' }, ...nodes);
  store.watch((state) => {
    group.hidden = !test(state);
  });
  return group;
}

function turned(sheet: string): string {
  const { width, height, unit } = parseSheet(sheet);
  return `${height}x${width}${unit}`;
}

/** Examples to start from. */
export function startSection(tiling: ShownTiling, store: Store<MakeState>): HTMLElement {
  const examples = Object.entries(EXAMPLES).map(([label, example]) =>
    button(label, () => store.set({ ...PLAIN, ...WHOLE, ...example })),
  );
  return section(
    `Make real ${tiling.name}s`,
    note('Lay out pieces to cut, to print or to tile a floor with. Start from an example:'),
    buttonRow(...examples),
  );
}

/** The material, and which tiles go on it. */
export function sheetSection(tiling: ShownTiling, store: Store<MakeState>): HTMLElement {
  const papers = PAPERS.map((sheet) => button(sheet, () => store.set({ sheet })));
  const turn = button('Turn', () => store.set({ sheet: turned(store.state.sheet) }), {
    title: 'Swap the width and the height',
  });
  store.watchKey('sheet', (sheet) => turn.toggleAttribute('disabled', !sheet));
  return section(
    'Sheet',
    lengthBox(store, 'sheet', 'Sheet'),
    buttonRow(...papers, turn),
    shownIf(
      store,
      ({ sheet }) => sheet,
      lengthBox(store, 'margin', 'Margin'),
      store.control('clip', toggle, { label: 'Clip the tiles at the margin' }),
    ),
    shownIf(
      store,
      ({ sheet, clip }) => sheet && clip,
      store.control('join', toggle, {
        label: 'Join slivers to a neighbour',
        hint: 'A sliver is a piece with less than a quarter of a tile’s area',
      }),
    ),
    store.control('from', segments<MakeState['from']>, {
      label: 'Lay out',
      choices: [
        { value: 'plane', label: 'A full sheet' },
        { value: 'supertile', label: `One ${tiling.cluster}` },
      ],
    }),
    shownIf(
      store,
      ({ from }) => from === 'supertile',
      kindControl(tiling, store),
      store.control('level', slider, {
        label: 'Level',
        min: 0,
        max: HIGHEST_LEVEL_TO_MAKE,
        step: 1,
      }),
    ),
  );
}

/** The size of a piece, and how it fits its neighbours. */
export function pieceSection(tiling: ShownTiling, store: Store<MakeState>): HTMLElement {
  return section(
    'Pieces',
    lengthBox(store, 'edge', tiling.words.unit),
    lengthBox(store, 'gap', 'Gap'),
    lengthBox(store, 'kerf', 'Kerf'),
    note(
      'A gap leaves room between neighbours, for grout or a printer’s clearance. The kerf is the ' +
        'width that a cutter burns away: the pieces are laid apart and grown to make up for it.',
    ),
  );
}

/** The files, each with the pieces of the preview. */
export function fileSection(tiling: ShownTiling, store: Store<MakeState>): HTMLElement {
  const downloads = (Object.keys(FILE_TYPES) as (keyof typeof FILE_TYPES)[]).map((format) => ({
    label: format.toUpperCase(),
    async create() {
      const order = orderOf(tiling, store.state);
      const content = await runJob(format, { ...order, height: store.state.height });
      return new File([content], `${order.name}.${format}`, { type: FILE_TYPES[format] });
    },
  }));
  return section(
    'Download',
    store.control('cut', toggle, { label: 'Cutting file' }),
    shownIf(
      store,
      ({ cut }) => cut,
      note('Red lines are cut, each once and in a safe order. Other layers are engraved first.'),
    ),
    lengthBox(store, 'height', 'Height in STL'),
    downloadButtons(downloads),
    shownIf(
      store,
      ({ kerf }) => kerf,
      note('A printer has no kerf, so the STL is laid out without it.'),
    ),
  );
}
