import { FRAMING_FIELDS, type Framing } from '../scene/framing.js';
import { choiceField, type Fields, flagField, numberField } from '../shell/fields.js';
import {
  type ClusterChoice,
  LEVELS,
  onlyIf,
  type Settings,
  settingFields,
} from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';

/** As many splits as take the highest level down to tiles. */
export const ALL_SPLITS = LEVELS.max + 1;

/** The state of the Iterations view. */
export interface IterationsState extends Settings, ClusterChoice, Framing {
  /** How often the cluster is split. It stops sooner at tiles, or when the page is full. */
  splits: number;
}

export function iterationsFields(tiling: ShownTiling): Fields<IterationsState> {
  const { tile, ...settings } = settingFields(tiling);
  return {
    tile,
    kind: choiceField(tiling.kinds, tiling.defaultKind),
    level: numberField(LEVELS, 2),
    splits: numberField({ min: 0, max: ALL_SPLITS, whole: true }, ALL_SPLITS),
    border: onlyIf(({ hasBorder }) => hasBorder, tiling, flagField(false)),
    marks: flagField(true),
    ...settings,
    ...FRAMING_FIELDS,
  };
}
