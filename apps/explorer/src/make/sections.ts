import { parseSheet } from '@hatfield/draw';
import { DRAWING_FORMATS, type DrawingFormatName } from '@hatfield/draw/formats';
import { menu, toggle } from '../controls/choices.js';
import { downloadButtons } from '../controls/download-buttons.js';
import { slider, textBox } from '../controls/inputs.js';
import { button, buttonRow, note, section } from '../controls/layout.js';
import { HIGHEST_LEVEL_TO_MAKE } from '../drawing/showable.js';
import { kindControl } from '../iterations/growth-section.js';
import { WHOLE } from '../scene/framing.js';
import { element } from '../shell/element.js';
import { capitalized, sentenceOf } from '../shell/format.js';
import { warn } from '../shell/messages.js';
import type { Store } from '../shell/store.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { runJob } from './jobs/run-job.js';
import type { Order } from './order.js';
import {
  canClip,
  canFrame,
  canShift,
  isClipped,
  isSplit,
  LENGTH_FIELDS,
  type MakeState,
  SUBJECT_NAMES,
} from './state.js';

const PAPERS = ['A4', 'A3', 'Letter'];

const PLAIN: Partial<MakeState> = {
  ...{ from: 'plane', clip: false, join: true, avoid: false, split: false, frame: '' },
  ...{ gap: '', kerf: '', labels: false, cut: false },
};
const PUZZLE = { sheet: '300x200mm', margin: '12mm', edge: '9mm', clip: true, cut: true };
const EXAMPLES: Record<string, Partial<MakeState>> = {
  Puzzle: PUZZLE,
  'Large puzzle': {
    ...PUZZLE,
    from: 'rect',
    size: '600x430mm',
    edge: '12mm',
    split: true,
    labels: true,
  },
  Floor: {
    ...{ from: 'polygon', corners: '0,0 3.6,0 3.6,1.5 2.4,1.5 2.4,2.7 0,2.7m', sheet: '' },
    ...{ edge: '100mm', gap: '6mm', clip: true, join: false, avoid: true, labels: true },
  },
  '3D print': { sheet: '220x220mm', margin: '10mm', edge: '8mm', gap: '0.8mm' },
};

function lengthBox(store: Store<MakeState>, key: keyof typeof LENGTH_FIELDS, label: string) {
  const placeholder = key === 'frame' ? 'only for a kerf' : 'none';
  return store.control(key, textBox<string>, { label, field: LENGTH_FIELDS[key], placeholder });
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
    element('div', { class: 'examples' }, ...examples),
  );
}

/** What the tiles fill, and how they end at its rim. */
export function subjectSection(tiling: ShownTiling, store: Store<MakeState>): HTMLElement {
  const shownFor = (subject: MakeState['from'], ...nodes: Node[]) =>
    shownIf(store, ({ from }) => from === subject, ...nodes);
  const names = { plane: 'a full sheet', ...SUBJECT_NAMES, supertile: `one ${tiling.cluster}` };
  const choices = Object.entries(names).map(([value, name]) => ({
    value: value as MakeState['from'],
    label: capitalized(name),
  }));
  return section(
    'What to fill',
    store.control('from', menu<MakeState['from']>, { label: 'Lay out', choices }),
    shownFor('rect', lengthBox(store, 'size', 'Size')),
    shownFor('circle', lengthBox(store, 'diameter', 'Diameter')),
    shownFor(
      'polygon',
      lengthBox(store, 'corners', 'Corners'),
      note(
        'Give x,y for each corner in turn, and a unit at the end. Without one, they count edges.',
      ),
    ),
    shownFor(
      'supertile',
      kindControl(tiling, store),
      store.control('level', slider, {
        label: 'Level',
        min: 0,
        max: HIGHEST_LEVEL_TO_MAKE,
        step: 1,
      }),
    ),
    shownIf(store, canClip, store.control('clip', toggle, { label: 'Clip the tiles at the rim' })),
    shownIf(
      store,
      isClipped,
      store.control('join', toggle, {
        label: 'Join slivers to a neighbour',
        hint: 'A sliver is a piece with less than a quarter of a tile’s area',
      }),
    ),
    shownIf(
      store,
      canShift,
      store.control('avoid', toggle, { label: 'Move the tiling to avoid slivers' }),
    ),
  );
}

/** The material. */
export function sheetSection(store: Store<MakeState>): HTMLElement {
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
      store.control('split', toggle, { label: 'Use as many sheets as it takes' }),
    ),
    shownIf(store, canFrame, lengthBox(store, 'frame', 'Frame')),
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
    store.control('labels', toggle, { label: 'Number the pieces' }),
  );
}

/** The files, each with the pieces of the preview. */
export function fileSection(store: Store<MakeState>, currentOrder: () => Order): HTMLElement {
  const downloads = Object.entries(DRAWING_FORMATS)
    .filter(([, { takes }]) => takes.includes('pieces'))
    .map(([name, { summary }]) => ({
      label: name.toUpperCase(),
      hint: capitalized(summary),
      async create() {
        const order = { ...currentOrder(), extension: name as DrawingFormatName };
        const { file, warnings } = await runJob('file', order);
        for (const { message } of warnings) warn(sentenceOf(message));
        return file;
      },
    }));
  const list = {
    label: 'List of pieces',
    hint: 'A CSV table with each piece’s number, size, colour and sheet',
    create: () => runJob('list', currentOrder()),
  };
  return section(
    'Download',
    store.control('cut', toggle, { label: 'Cutting file' }),
    shownIf(
      store,
      ({ cut }) => cut,
      note('Red lines are cut, each once and in a safe order. Other layers are engraved first.'),
    ),
    lengthBox(store, 'height', 'Height to print'),
    downloadButtons(downloads),
    downloadButtons([list]),
    shownIf(store, isSplit, note('The plan and all the sheets come in one ZIP archive.')),
    shownIf(
      store,
      ({ kerf }) => kerf,
      note('A printer has no kerf, so STL and 3MF are laid out without it.'),
    ),
  );
}
