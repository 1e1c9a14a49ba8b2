import {
  isMystic,
  SPECTRE_KINDS,
  type Spectre,
  spectreColor,
  spectreParent,
} from '@hatfield/tiling';
import { byPlace, type ColoringKind, fourColors, NO_COLOR } from '../colors/coloring.js';
import {
  BLUE,
  DARK_BLUE,
  IVORY,
  SAGE,
  SAND,
  TERRACOTTA,
  TURN_COLORS,
} from '../colors/default-colors.js';
import { checkSupertileLevel } from './spectre-pieces.js';

/** Chooses a spectre's CSS colour. */
export type SpectreColoring = (spectre: Spectre) => string;

// biome-ignore format: in the order of SPECTRE_KINDS
const KIND_COLORS = [
  '#47799a', TERRACOTTA, '#a44f30', '#c9a7bf', SAGE, '#bcd8de', SAND, IVORY, BLUE,
];
const EVEN_TURNS = 6;
/** Only these kinds meet their own kind, and then they are turned 120° or 180° apart. */
const SHADED_KINDS = ['Pi', 'Phi', 'Psi'];
const SHADES = ['#dcebee', '#a3c4e0', '#e0d3c1', '#d5cdb4', '#5c9c9a', '#8d9fc4'];
const TURNS_PER_SHADE = 4;

const isOdd = ({ turn }: Spectre) => turn % 2;
const kindPlace = ({ kind }: Pick<Spectre, 'kind'>) => SPECTRE_KINDS.indexOf(kind);
const mysticPlace = (spectre: Spectre) => (isMystic(spectre) ? 1 + isOdd(spectre) : 0);
const turnPlace = (spectre: Spectre) => (spectre.turn >> 1) + EVEN_TURNS * isOdd(spectre);

function parentPlace(spectre: Spectre, level: number): number {
  const parent = spectreParent(spectre, level);
  const shade = Math.floor(parent.turn / TURNS_PER_SHADE);
  const row = SHADED_KINDS.indexOf(parent.kind);
  return row < 0 || shade === 0 ? kindPlace(parent) : KIND_COLORS.length + 2 * row + shade - 1;
}

export const colorByKind = /* @__PURE__ */ byPlace<Spectre>(kindPlace, KIND_COLORS);

const table = {
  kind: {
    summary: 'a colour for each of the nine kinds',
    create: (_, palette) => byPlace<Spectre>(kindPlace, KIND_COLORS, palette),
  },
  mystic: {
    summary: 'the two halves of each mystic blue, the rest light',
    create: (_, palette) => byPlace(mysticPlace, [IVORY, BLUE, DARK_BLUE], palette),
  },
  orientation: {
    summary: 'a hue for each turn of 60°, darker if turned 30° more',
    create: (_, palette) => byPlace(turnPlace, TURN_COLORS, palette),
  },
  parent: {
    summary: 'one colour for each supertile of the chosen level',
    create(level, palette) {
      checkSupertileLevel(level);
      return byPlace(
        (spectre) => parentPlace(spectre, level),
        [...KIND_COLORS, ...SHADES],
        palette,
      );
    },
  },
  four: /* @__PURE__ */ fourColors<Spectre>(spectreColor),
  none: NO_COLOR,
} satisfies Record<string, ColoringKind<Spectre>>;

/** The name of a built-in colouring of spectres. */
export type SpectreColoringName = keyof typeof table;

/**
 * The built-in colourings of spectres by name, each with a `summary` for menus.
 *
 * | Name | Takes the colours of a `palette` in this order |
 * | --- | --- |
 * | `kind` | The kinds, as `SPECTRE_KINDS` lists them |
 * | `mystic` | Other spectres, then a mystic's even half and its odd half |
 * | `orientation` | Turns 0, 2 … 10, then 1, 3 … 11 |
 * | `parent` | The nine kinds, then two more shades each for Pi, Phi and Psi |
 * | `four` | Colours 0 to 3 of `spectreColor`. It needs all four. |
 * | `none` | It has no fill. |
 */
export const SPECTRE_COLORINGS: Readonly<Record<SpectreColoringName, ColoringKind<Spectre>>> =
  table;
