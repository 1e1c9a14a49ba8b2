import { type Hat, hatColor } from '@hatfield/tiling';
import { type ColoringKind, fourColors, NO_COLOR } from '../../colors/coloring.js';
import {
  metatileColoring,
  mirrorColoring,
  orientationColoring,
  parentColoring,
} from './color-by.js';

const table = {
  metatile: {
    summary: 'the kind of metatile, with mirrored hats dark',
    create: (_, palette) => metatileColoring(palette),
  },
  mirror: {
    summary: 'mirrored hats dark, the rest light',
    create: (_, palette) => mirrorColoring(palette),
  },
  orientation: {
    summary: 'a hue for each turn, darker if mirrored',
    create: (_, palette) => orientationColoring(palette),
  },
  parent: { summary: 'one colour for each metatile of the chosen level', create: parentColoring },
  four: /* @__PURE__ */ fourColors<Hat>(hatColor),
  none: NO_COLOR,
} satisfies Record<string, ColoringKind>;

/** The name of a built-in colouring of hats. */
export type ColoringName = keyof typeof table;

/**
 * The built-in colourings of hats by name, each with a `summary` for menus.
 *
 * | Name | Takes the colours of a `palette` in this order |
 * | --- | --- |
 * | `metatile` | H, T, P, F, mirrored hats |
 * | `mirror` | Unmirrored hats, mirrored hats |
 * | `orientation` | Turns 0 to 5, then the same mirrored |
 * | `parent` | Six shades for H, then six each for T, P and F |
 * | `four` | Colours 0 to 3 of `hatColor`. It needs all four. |
 * | `none` | It has no fill. |
 */
export const COLORINGS: Readonly<Record<ColoringName, ColoringKind>> = table;
