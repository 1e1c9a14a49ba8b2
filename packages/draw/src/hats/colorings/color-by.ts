import { type Hat, hatColor, hatParent, hatTiling, metatileChildren } from '@hatfield/tiling';
import { lab } from 'd3-color';
import { byPlace, inFour } from '../../colors/coloring.js';
import {
  BLUE,
  DARK_BLUE,
  IVORY,
  SAGE,
  SAND,
  TERRACOTTA,
  TURN_COLORS,
} from '../../colors/default-colors.js';
import type { Palette } from '../../colors/palette.js';
import { SLATE } from '../../layers/line-style.js';
import { checkMetatileLevel } from '../hat-list.js';

/** Chooses a hat's CSS colour. */
export type HatColoring = (hat: Hat) => string;

const KINDS = 'HTPF';
const TURNS = 6;
// biome-ignore format: the shades of one kind a line
const PARENT_COLORS = [
  BLUE, '#47799a', '#bcd8de', '#5c9c9a', '#8d9fc4', '#a3c4e0',
  TERRACOTTA, '#c96f4a', '#e39a77', '#cf7a62', '#de8f5c', '#bf6444',
  SAND, '#dfb266', '#f2d9a4', '#d9b878', '#eabd72', '#d2a357',
  IVORY, '#cfd9bd', SAGE, '#e0d3c1', '#86a583', '#bdb8a6',
];
// On a ground darker than this (CIELAB lightness), ivory reads better than slate.
const DARK_GROUND = 55;

export function metatileColoring(palette?: Palette): HatColoring {
  const placeOf = (hat: Hat) => (hat.mirrored ? KINDS.length : KINDS.indexOf(hat.metatile));
  return byPlace(placeOf, [BLUE, TERRACOTTA, SAND, IVORY, DARK_BLUE], palette);
}

export function mirrorColoring(palette?: Palette): HatColoring {
  return byPlace((hat) => (hat.mirrored ? 1 : 0), [IVORY, DARK_BLUE], palette);
}

export function orientationColoring(palette?: Palette): HatColoring {
  return byPlace((hat) => hat.turn + (hat.mirrored ? TURNS : 0), TURN_COLORS, palette);
}

/** Blue for H, terracotta for T, sand for P and ivory for F. The H's mirrored hat is dark blue. */
export const colorByMetatile: HatColoring = /* @__PURE__ */ metatileColoring();

/** Dark blue for mirrored hats and ivory for the rest. */
export const colorByMirror: HatColoring = /* @__PURE__ */ mirrorColoring();

/** A hue for each of the six turns, darker if the hat is mirrored. */
export const colorByOrientation: HatColoring = /* @__PURE__ */ orientationColoring();

/** Metatiles of one kind that meet differ in turn, but for two of the three H in an H. */
function parentPlace(hat: Hat, level: number): number {
  const { kind, turn, m, n } = hatParent(hat, level);
  if (kind !== 'H' || level === hatTiling.highestLevel) return TURNS * KINDS.indexOf(kind) + turn;
  const siblings = metatileChildren(hatParent(hat, level + 1));
  const first = siblings.find((other) => other.kind === kind && other.turn === turn);
  const isTwin = first?.m !== m || first.n !== n;
  return isTwin ? (turn + TURNS / 2) % TURNS : turn;
}

/** One colour for all hats of a metatile of `level`: a hue by kind, in shades that part neighbours. */
export function colorByParent(level = 0): HatColoring {
  return parentColoring(level);
}

export function parentColoring(level = 0, palette?: Palette): HatColoring {
  checkMetatileLevel(level);
  return byPlace((hat) => parentPlace(hat, level), PARENT_COLORS, palette);
}

/** Four colours, so that hats that share an edge differ. A hat's colour is the same in every patch. */
export const colorInFour: HatColoring = /* @__PURE__ */ inFour(hatColor);

/** The colour of text that stands on `ground`. */
export function inkOn(ground: string): string {
  return lab(ground).l < DARK_GROUND ? IVORY : SLATE;
}
