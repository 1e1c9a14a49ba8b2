import { parseAllowance, parseEdge, parseLength, parseRegion, parseSheet } from '@hatfield/draw';
import { OUTLINES, PHOTOGRAPHS } from '../own-files/shelves.js';
import { FRAMING_FIELDS, type Framing } from '../scene/framing.js';
import {
  choiceField,
  type Fields,
  flagField,
  numberField,
  optionalText,
  textField,
} from '../shell/fields.js';
import { LEVELS, type Settings, settingFields } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';

const SUBJECTS = ['plane', 'rect', 'circle', 'polygon', 'outline', 'supertile'] as const;

/** The shapes that tiles can fill, besides a sheet and a cluster. */
export const SUBJECT_NAMES = {
  rect: 'a rectangle',
  circle: 'a circle',
  polygon: 'a polygon',
  outline: 'your outline',
};

/** The state of the Make view. Lengths are kept as they were typed, and empty ones are not used. */
export interface MakeState extends Settings, Framing {
  /** What the tiles fill. */
  from: (typeof SUBJECTS)[number];
  /** The rectangle's width and height. */
  size: string;
  diameter: string;
  /** The polygon's corners. */
  corners: string;
  /** The name of the user's outline, or empty. */
  outline: string;
  /** The name of the user's photograph, or empty. */
  picture: string;
  kind: string;
  level: number;
  sheet: string;
  margin: string;
  clip: boolean;
  /** Whether slivers stay joined to a neighbour. */
  join: boolean;
  /** Whether the tiling is moved to avoid slivers. */
  avoid: boolean;
  /** Whether the job takes as many sheets as it needs. */
  split: boolean;
  /** The width of the frame round a split job. Empty for the library's choice. */
  frame: string;
  labels: boolean;
  gap: string;
  kerf: string;
  height: string;
  /** Whether the drawing has cuts in place of coloured tiles. */
  cut: boolean;
}

const length = (example: string) => `a length such as ${example}`;

const allowance = (example: string) =>
  optionalText((text) => parseAllowance('length', text), length(example));

export const LENGTH_FIELDS = {
  sheet: {
    ...optionalText(parseSheet, 'a size such as 300x200mm or 12x8in, or a name such as A4'),
    initial: '300x200mm',
  },
  size: textField(parseSheet, 'a size such as 600x400mm', '270x170mm'),
  diameter: textField((text) => parseLength('diameter', text), length('180mm'), '180mm'),
  corners: textField(
    (text) => parseRegion('polygon', text, '1mm'),
    'x,y for each corner, such as 0,0 3,0 0,2m',
    '0,0 280,0 280,90 140,90 140,180 0,180mm',
  ),
  frame: allowance('12mm'),
  margin: { ...allowance('10mm'), initial: '10mm' },
  edge: textField(parseEdge, length('8mm'), '8mm'),
  gap: allowance('0.4mm'),
  kerf: allowance('0.2mm'),
  height: textField((text) => parseLength('height', text), length('3mm'), '3mm'),
};

/** Whether the tiles fill a shape of their own, rather than a sheet or a cluster. */
export const hasRegion = ({ from }: MakeState) => from !== 'plane' && from !== 'supertile';

// A setting counts only while these hold, and its control is shown only then.
export const isSplit = ({ sheet, split }: MakeState) => sheet !== '' && split;
export const canClip = (state: MakeState) =>
  hasRegion(state) || (state.sheet !== '' && !(state.from === 'supertile' && state.split));
export const isClipped = (state: MakeState) => state.clip && canClip(state);
export const canShift = (state: MakeState) => isClipped(state) && state.from !== 'supertile';
export const canFrame = (state: MakeState) => isClipped(state) && isSplit(state);

export function makeFields(tiling: ShownTiling): Fields<MakeState> {
  const { tile, ...settings } = settingFields(tiling);
  return {
    tile,
    from: choiceField(SUBJECTS, 'plane'),
    kind: choiceField(tiling.kinds, tiling.defaultKind),
    level: numberField(LEVELS, 1),
    ...settings,
    ...LENGTH_FIELDS,
    clip: flagField(false),
    join: flagField(true),
    avoid: flagField(false),
    split: flagField(false),
    labels: flagField(false),
    cut: flagField(false),
    outline: OUTLINES.field,
    picture: PHOTOGRAPHS.field,
    ...FRAMING_FIELDS,
  };
}
