import { parseAllowance, parseEdge, parseLength, parseSheet } from '@hatfield/draw';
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

/** The state of the Make view. Lengths are kept as they were typed, and empty ones are not used. */
export interface MakeState extends Settings, Framing {
  /** Where the tiles come from. */
  from: 'plane' | 'supertile';
  kind: string;
  level: number;
  sheet: string;
  margin: string;
  clip: boolean;
  /** Whether slivers stay joined to a neighbour. */
  join: boolean;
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
  margin: { ...allowance('10mm'), initial: '10mm' },
  edge: textField(parseEdge, length('8mm'), '8mm'),
  gap: allowance('0.4mm'),
  kerf: allowance('0.2mm'),
  height: textField((text) => parseLength('height', text), length('3mm'), '3mm'),
};

export function makeFields(tiling: ShownTiling): Fields<MakeState> {
  const { tile, ...settings } = settingFields(tiling);
  return {
    tile,
    from: choiceField(['plane', 'supertile'], 'plane'),
    kind: choiceField(tiling.kinds, tiling.defaultKind),
    level: numberField(LEVELS, 1),
    ...settings,
    ...LENGTH_FIELDS,
    clip: flagField(false),
    join: flagField(true),
    cut: flagField(false),
    ...FRAMING_FIELDS,
  };
}
