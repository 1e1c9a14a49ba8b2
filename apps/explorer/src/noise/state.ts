import { MAP_FORMATS, type Recipe } from '@hatfield/render';
import {
  choiceField,
  type Field,
  type Fields,
  flagField,
  listField,
  numberField,
  roundedField,
} from '../shell/fields.js';
import { readState, writeState } from '../shell/link.js';
import { presetRecipe, readRecipe, textOf } from './recipes.js';
import type { Pan } from './viewport.js';

const OVERLAYS = ['hats', 'kites', 'lattice', 'sites', 'gradients', 'kernels'] as const;
export type OverlayName = (typeof OVERLAYS)[number];

/** The keys of the two recipes. */
export const SIDES = ['recipe', 'beside'] as const;
export type Side = (typeof SIDES)[number];
export const SIDE_LETTERS = { recipe: 'A', beside: 'B' };

export const MESH_SIDES = ['128', '256', '512', '1024', '2048'] as const;
export const OFFSETS = { min: -1e12, max: 1e12 };
export const ZOOMS = { min: 1 / 256, max: 1024 };
const TURNS = { min: -180, max: 180 };
export const TILTS = { min: -89, max: 89 };
/** A terrain is never seen from below. */
export const TERRAIN_TILTS = { ...TILTS, min: 5 };
export const CLOSENESSES = { min: 0.5, max: 4 };

/** The numbers that line maps and solids take, by their keys in the link. */
export const PRINT_SETTINGS = {
  interval: MAP_FORMATS.svg.options.interval,
  mapWidth: MAP_FORMATS.svg.options.printWidth,
  solidWidth: MAP_FORMATS.stl.options.printWidth,
  base: MAP_FORMATS.stl.options.base,
};
type PrintSetting = keyof typeof PRINT_SETTINGS;

const printField = (key: PrintSetting) =>
  numberField(PRINT_SETTINGS[key].slider, PRINT_SETTINGS[key].default);

/** Where the eye is in the 3D view. Angles are in degrees. */
export interface Orbit {
  turn: number;
  tilt: number;
  closeness: number;
}

/** The state of the Noise view. */
export interface NoiseState extends Pan, Orbit, Record<PrintSetting, number> {
  recipe: Recipe;
  /** A second recipe, shown beside the first. */
  beside: Recipe | undefined;
  /** What the controls act on. With both, they show the first recipe, and downloads hold it. */
  edit: Side | 'both';
  overlay: readonly OverlayName[];
  show: 'map' | 'normals' | '3d';
  /** Whether a globe turns by itself. */
  spin: boolean;
  measure: 'plain' | 'whole';
  /** The most vertices along a side of a saved mesh. */
  mesh: (typeof MESH_SIDES)[number];
  /** What a close-up of one octave took the place of. */
  kept: Kept | undefined;
}

/** The part of the state that says what is in the picture. */
export type Kept = Pick<NoiseState, Side | keyof Pan | 'edit' | 'overlay' | 'show'>;

const KEPT_FIELDS: Fields<Kept> = {
  recipe: { initial: presetRecipe('hat-terrain'), read: readRecipe, write: textOf },
  beside: {
    initial: undefined,
    read: (text) => (text === '' ? undefined : readRecipe(text)),
    write: (recipe) => (recipe ? textOf(recipe) : ''),
  },
  edit: choiceField([...SIDES, 'both'], 'recipe'),
  x: numberField(OFFSETS, 0),
  y: numberField(OFFSETS, 0),
  zoom: numberField(ZOOMS, 1),
  overlay: listField(OVERLAYS, []),
  show: choiceField(['map', 'normals', '3d'], 'map'),
};

export function keptOf({ recipe, beside, edit, x, y, zoom, overlay, show }: NoiseState): Kept {
  return { recipe, beside, edit, x, y, zoom, overlay, show };
}

/** A link inside the link. It names the view, so that it is never empty. */
const keptField: Field<Kept | undefined> = {
  initial: undefined,
  read(text) {
    const problems: string[] = [];
    const kept = readState(KEPT_FIELDS, new URLSearchParams(text), problems);
    if (problems.length > 0) throw new RangeError(`must be a link, but in it ${problems[0]}`);
    return text === '' ? undefined : kept;
  },
  write: (kept) => (kept ? ['view=noise', ...writeState(KEPT_FIELDS, kept)].join('&') : ''),
};

export const NOISE_FIELDS: Fields<NoiseState> = {
  ...KEPT_FIELDS,
  turn: roundedField(TURNS, 25, 1),
  tilt: roundedField(TILTS, 35, 1),
  closeness: roundedField(CLOSENESSES, 1, 3),
  spin: flagField(true),
  measure: choiceField(['plain', 'whole'], 'plain'),
  mesh: choiceField(MESH_SIDES, '256'),
  interval: printField('interval'),
  mapWidth: printField('mapWidth'),
  solidWidth: printField('solidWidth'),
  base: printField('base'),
  kept: keptField,
};

export function editedSide({ beside, edit }: NoiseState): Side {
  return beside && edit === 'beside' ? edit : 'recipe';
}

export function editedSides(state: NoiseState): readonly Side[] {
  return state.beside && state.edit === 'both' ? SIDES : [editedSide(state)];
}

export function editedRecipe(state: NoiseState): Recipe {
  return state[editedSide(state)] ?? state.recipe;
}
