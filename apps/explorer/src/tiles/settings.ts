import {
  type BuiltInLook,
  CURVES,
  type CurveName,
  parseEdge,
  parsePalette,
  TILES,
  type TileForm,
  type TileName,
} from '@hatfield/draw';
import { MOTIFS } from '../own-files/shelves.js';
import {
  choiceField,
  type Field,
  type Fields,
  flagField,
  listField,
  numberField,
  optionalText,
} from '../shell/fields.js';
import { reasonOf } from '../shell/link.js';

/** The state that all views of the tiles have. Under a tile's name is the id of the chosen one, or nothing. */
export interface Settings extends Record<TileName, string> {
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
  /** The name of the drawing on each tile, or empty. */
  motif: string;
  /** The name of the drawing on mirrored tiles, or empty if they have the motif too. */
  mirrored: string;
  /** Whether the drawings may reach over their tiles' edges. */
  spill: boolean;
  /** The real length of a tile unit in downloads, or empty. */
  edge: string;
}

/** The cluster that Iterations shows. */
export interface ClusterChoice {
  kind: string;
  level: number;
  border: boolean;
  /** Whether the outline is drawn, with its children and a metatile's a, b, c and α. */
  marks: boolean;
}

/** The named shapes by their angle in degrees, whose tangent is a/b. */
export const SHAPE_ANGLES = { chevron: 0, hat: 30, equilateral: 45, turtle: 60, comet: 90 };
type ShapeName = keyof typeof SHAPE_ANGLES;

export function shapeName(angle: number): ShapeName | undefined {
  return (Object.keys(SHAPE_ANGLES) as ShapeName[]).find((name) => SHAPE_ANGLES[name] === angle);
}

export const LEVELS = { min: 0, max: 12, whole: true };
export const TILE_NAMES = Object.keys(TILES) as TileName[];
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

export const TILE_FIELD = choiceField(TILE_NAMES, TILE_NAMES[0]);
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

export function idField({ tiling: { name, fromId, id, at } }: BuiltInLook): Field<string> {
  return optionalText(fromId, `the id of a ${name}, such as ${id(at(0, 0))}`);
}

/** A field that only some tiles have. With another, it refuses any value. */
export function onlyIf<Value>(
  has: (look: BuiltInLook) => boolean,
  look: BuiltInLook,
  field: Field<Value>,
): Field<Value> {
  if (has(look)) return field;
  const owners = TILE_NAMES.filter((name) => has(TILES[name])).map((name) => `${name}s`);
  return {
    ...field,
    read() {
      throw new RangeError(`fits only ${owners.join(' and ')}`);
    },
  };
}

export function settingFields(look: BuiltInLook): Fields<Settings> {
  const [layers, colorings] = [look.layers, look.colorings].map(Object.keys);
  const ofForm = <Value>(key: keyof TileForm, field: Field<Value>) =>
    onlyIf(({ formOptions }) => formOptions.includes(key), look, field);
  const ids = TILE_NAMES.map((name) => [
    name,
    onlyIf(({ tiling }) => tiling === TILES[name].tiling, look, idField(look)),
  ]);
  return {
    tile: TILE_FIELD,
    layers: listField(layers, [layers[0]]),
    coloring: choiceField(colorings, colorings[0]),
    palette: PALETTE_FIELD,
    parents: numberField(PARENT_LEVELS, 0),
    shape: ofForm('shape', shapeField),
    curve: ofForm('curve', choiceField(CURVE_NAMES, 'straight')),
    depth: ofForm('depth', depthField),
    motif: MOTIFS.field,
    mirrored: MOTIFS.field,
    spill: flagField(false),
    ...Object.fromEntries(ids),
    edge: EDGE_FIELD,
  };
}

export const paletteOf = ({ palette }: Settings) => palette || undefined;

/** The settings that decide how tiles look. They follow the user from one view to the next. */
// biome-ignore format: colours, form, art
export const LOOK_KEYS = [
  'tile', 'layers', 'coloring', 'palette', 'parents',
  'shape', 'curve', 'depth',
  'motif', 'mirrored', 'spill',
] as const;

/** Equal for settings that give the same picture. */
export const lookOf = (settings: Settings) => JSON.stringify(LOOK_KEYS.map((key) => settings[key]));
