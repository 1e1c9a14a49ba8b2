import { CURVES, type CurveName, parseEdge, parsePalette, type TileName } from '@hatfield/draw';
import {
  choiceField,
  type Field,
  type Fields,
  listField,
  numberField,
  optionalText,
} from '../shell/fields.js';
import { reasonOf } from '../shell/link.js';
import type { Tiling } from '../tiles/tiling.js';
import { SHAPE_ANGLES, shapeName } from './morph.js';

/** The state that both views of the tiling have. Keys of the other tile keep their defaults. */
export interface Settings {
  tile: TileName;
  layers: readonly string[];
  coloring: string;
  /** The user's own colours as they were typed, or empty. */
  palette: string;
  /** The level of the `metatiles` or `supertiles` layer and of the `parent` colouring. */
  parents: number;
  /** The hats' Tile(a,b), as the angle in degrees whose tangent is a/b. */
  shape: number;
  /** The form of the spectres' edges. */
  curve: CurveName | 'straight';
  /** Missing for the curve's own depth. */
  depth: number | undefined;
  /** The id of the chosen hat, or empty. */
  hat: string;
  /** Likewise. */
  spectre: string;
  /** The real length of a tile unit in downloads, or empty. */
  edge: string;
}

export const TILE_NAMES: readonly TileName[] = ['hat', 'spectre'];
export const CURVE_NAMES = ['straight', ...Object.keys(CURVES)] as Settings['curve'][];
/** Every curve fits at all of these. */
export const DEPTHS = { min: -0.5, max: 0.5 };
export const PARENT_LEVELS = { min: 0, max: 5, whole: true };
export const SHAPE_RANGE = { min: SHAPE_ANGLES.chevron, max: SHAPE_ANGLES.comet };

const angleField = numberField(SHAPE_RANGE, SHAPE_ANGLES.hat);

function readShape(text: string): number {
  const named = new Map(Object.entries(SHAPE_ANGLES));
  try {
    return named.get(text.trim().toLowerCase()) ?? angleField.read(text);
  } catch (error) {
    throw new RangeError(`${reasonOf(error)} or one of ${[...named.keys()].join(', ')}`);
  }
}

const shapeField: Field<number> = {
  initial: angleField.initial,
  read: readShape,
  write: (angle) => shapeName(angle) ?? String(angle),
};

const depthField: Field<number | undefined> = {
  initial: undefined,
  read: numberField(DEPTHS, 0).read,
  write: (depth) => String(depth ?? ''),
};

export const TILE_FIELD = choiceField(TILE_NAMES, 'hat');
export const EDGE_FIELD = optionalText(parseEdge, 'a length such as 10mm');

export const PALETTE_FIELD: Field<string> = {
  initial: '',
  read(typed) {
    const text = typed.trim();
    try {
      if (text) parsePalette(text);
      return text;
    } catch (error) {
      throw new RangeError(
        `must be a list of colours: ${reasonOf(error).replace(' of the palette', '')}`,
      );
    }
  },
  write: String,
};

export function idField({ name, fromId, words }: Tiling): Field<string> {
  return optionalText(fromId, `the id of a ${name}, such as ${words.sampleId}`);
}

/** A field that only one tile has. With the other, it refuses any value. */
export function onlyFor<Value>(owner: TileName, tiling: Tiling, field: Field<Value>): Field<Value> {
  if (tiling.name === owner) return field;
  return {
    ...field,
    read() {
      throw new RangeError(`fits only ${owner}s`);
    },
  };
}

export function settingFields(tiling: Tiling): Fields<Settings> {
  const colorings = Object.keys(tiling.colorings);
  return {
    tile: TILE_FIELD,
    layers: listField(Object.keys(tiling.layers), [`${tiling.name}s`]),
    coloring: choiceField(colorings, colorings[0]),
    palette: PALETTE_FIELD,
    parents: numberField(PARENT_LEVELS, 0),
    shape: onlyFor('hat', tiling, shapeField),
    curve: onlyFor('spectre', tiling, choiceField(CURVE_NAMES, 'straight')),
    depth: onlyFor('spectre', tiling, depthField),
    hat: onlyFor('hat', tiling, idField(tiling)),
    spectre: onlyFor('spectre', tiling, idField(tiling)),
    edge: EDGE_FIELD,
  };
}

/** Equal for settings that give the same picture. */
export function lookOf(settings: Settings): string {
  const { layers, coloring, palette, parents, shape, curve, depth } = settings;
  return [layers, coloring, palette, parents, shape, curve, depth].join(' ');
}
