import {
  absolute,
  add,
  contrast,
  curve,
  cutOff,
  equalize,
  falloff,
  max,
  min,
  mix,
  multiply,
  remap,
  select,
  shift,
  sineOf,
  stretch,
  terraces,
  turn,
  warp,
} from '@hatfield/noise-core';
import { checkRange } from '@hatfield/noise-core/internal';
import { erode } from '@hatfield/terrain';
import { libraryFunction } from './library-function.js';
import { choiceSpec, numberSpec, pairsOf } from './option-spec.js';
import type { Transform, TransformContext } from './transform.js';

/** The name by which layers and transforms read the recipe's own noise and fractal. */
export const MAIN_LAYER = 'main';

const [MIN_WARP_SIZE, MAX_WARP_SIZE] = [0.001, 1000];
const MAX_WARP_STRENGTH = 1e6;
const [MIN_SPACING, MAX_SPACING] = [0.001, 1000];
/** The work in a value of eroded land, once its rivers are built, in plain octaves. */
const EROSION_COST = 40;

/** One number stands for all axes, and a flat map has no use for a third. */
function perAxis(list: unknown, { dimensions = 2 }: TransformContext, unit = 1) {
  const lengths = (list as number[]).map((length) => length * unit);
  return lengths.length === 1 ? lengths[0] : lengths.slice(0, dimensions);
}

function placePerAxis(list: unknown, context: TransformContext) {
  return perAxis(list, context, context.mainFeatureSize ?? context.featureSize);
}

/** Every transform that can be asked for by name. */
export const TRANSFORMS = /* @__PURE__ */ (() => {
  const range = (summary: string) =>
    ({
      type: 'numbers',
      default: [-1, 1],
      slider: { min: -1, max: 1, step: 0.01 },
      summary,
    }) as const;
  const axes = (fallback: readonly number[], summary: string) =>
    ({
      type: 'numbers',
      of: 'axes',
      default: fallback,
      slider: { min: -4, max: 4, step: 0.05 },
      summary,
    }) as const;
  const other = { type: 'layer', default: MAIN_LAYER, summary: 'the other layer' } as const;
  const crease = numberSpec(0, [0, 1, 0.01], 'rounds the crease where values differ by less');
  return {
    warp: {
      summary: 'moves each point by another noise of the same kind, or by a layer',
      apply: libraryFunction('noise-core', { warp }),
      options: {
        strength: numberSpec(0.3, [0, 2, 0.01], 'the furthest move, in feature sizes'),
        size: numberSpec(1, [0.1, 4, 0.05], "the other noise's feature size, over this one's"),
        octaves: numberSpec(3, [1, 8, 1], "the other noise's octaves"),
        by: { type: 'layer', summary: 'a layer, in place of size and octaves' },
      },
      parameters: ({ strength, size, octaves, by }, { sibling, layer, featureSize }) => ({
        by: by
          ? layer?.(`${by}`)
          : sibling(
              checkRange('size', Number(size), MIN_WARP_SIZE, MAX_WARP_SIZE),
              Number(octaves),
            ),
        strength:
          checkRange('strength', Number(strength), -MAX_WARP_STRENGTH, MAX_WARP_STRENGTH) *
          featureSize,
      }),
      replacedByLayer: ['size', 'octaves'],
      movesPoints: true,
      cost: ({ by, octaves }, work) => work.axes * (by ? work.layer(by) : work.octaves(octaves)),
    },
    absolute: {
      summary: 'folds negative values up',
      apply: libraryFunction('noise-core', { absolute }),
      options: {},
    },
    sine: {
      summary: 'bands along the contours',
      apply: libraryFunction('noise-core', { sineOf }),
      options: {
        frequency: numberSpec(6, [0, 40, 0.1], 'radians for each unit of value'),
        phase: numberSpec(0, [-3.14, 3.14, 0.01], 'in radians'),
      },
    },
    'cut-off': {
      summary: 'raises low values to a flat floor',
      apply: libraryFunction('noise-core', { cutOff }),
      options: { level: numberSpec(0, [-1, 1, 0.01], 'lower values are raised to it') },
    },
    contrast: {
      summary: 'multiplies and clamps',
      apply: libraryFunction('noise-core', { contrast }),
      options: { amount: numberSpec(2, [0, 6, 0.05], 'the factor') },
    },
    remap: {
      summary: 'maps one range onto another, and clamps',
      apply: libraryFunction('noise-core', { remap }),
      options: { from: range('two values'), to: range('what they become') },
    },
    equalize: {
      summary: 'spreads the values evenly from -1 to 1',
      apply: libraryFunction('noise-core', { equalize }),
      options: {},
      isFitted: true,
    },
    curve: {
      summary: 'sends the values through a curve of your own',
      apply: libraryFunction('noise-core', { curve }),
      options: {
        points: {
          ...range('a value, what it becomes, and so on, by rising value'),
          of: 'pairs',
          default: [-1, -1, 0, 0, 0.3, 0.1, 1, 1],
        },
        interpolation: choiceSpec(['smooth', 'linear'], 'how the points are joined'),
      },
      parameters: (options) => ({ ...options, points: pairsOf(options.points as number[]) }),
    },
    terraces: {
      summary: 'flattens the values into even levels',
      apply: libraryFunction('noise-core', { terraces }),
      options: {
        steps: numberSpec(8, [1, 40, 1], 'the number of rises from -1 to 1'),
        smoothness: numberSpec(0.25, [0, 1, 0.01], 'the share of each step that is its rise'),
      },
    },
    falloff: {
      summary: 'fades away from a centre, as an island',
      apply: libraryFunction('noise-core', { falloff }),
      options: {
        center: axes([1, 1], 'x and y, in feature sizes'),
        radius: axes([1], 'where nothing is left, in feature sizes; or one for each axis'),
        smoothness: numberSpec(0.5, [0, 1, 0.01], 'the outer share of the radius that fades'),
        level: numberSpec(-1, [-1, 1, 0.01], 'the value outside'),
        outline: choiceSpec(['round', 'square'], 'the shape of what is left'),
      },
      parameters: ({ center, radius, level, ...rest }, context) => ({
        center: placePerAxis(center, context),
        radius: placePerAxis(radius, context),
        to: checkRange('level', Number(level), -1, 1),
        ...rest,
      }),
      keepsPeriod: () => false,
      whyNoPeriod: 'it has only one centre',
      marksPlace: true,
    },
    stretch: {
      summary: 'makes features longer along an axis',
      apply: libraryFunction('noise-core', { stretch }),
      options: { by: axes([1, 0.5], 'how many times as large along x and y') },
      parameters: ({ by }, context) => ({ by: perAxis(by, context) }),
      movesPoints: true,
      periodBefore({ by }, axis, span) {
        const factors = by as number[];
        const size = Math.abs(factors[axis] ?? factors[0]);
        // A noise that is shrunk to a whole share of the period repeats within it.
        return Number.isInteger(1 / size) ? span : span / size;
      },
    },
    turn: {
      summary: 'turns the noise round the origin',
      apply: libraryFunction('noise-core', { turn }),
      options: { angle: numberSpec(0.5, [-3.14, 3.14, 0.01], 'in radians, from x towards y') },
      keepsPeriod: ({ angle }) => angle === 0,
      whyNoPeriod: 'the noise would repeat at a slant',
      movesPoints: true,
    },
    shift: {
      summary: 'moves the noise',
      apply: libraryFunction('noise-core', { shift }),
      options: { by: axes([0.5, 0], 'along x and y, in feature sizes') },
      parameters: ({ by }, context) => ({ by: placePerAxis(by, context) }),
      movesPoints: true,
    },
    erode: {
      summary: 'carves valleys, whose rivers reach the sea',
      apply: libraryFunction('terrain', { erode }),
      options: {
        spacing: numberSpec(
          0.08,
          [0.02, 0.4, 0.005],
          'the distance between rivers, in feature sizes',
        ),
        seaLevel: numberSpec(0, [-0.9, 0.9, 0.01], 'lower values are the sea'),
        levels: numberSpec(4, [0, 6, 1], 'how many ever finer sets of streams feed the rivers'),
        smoothness: numberSpec(0.5, [0, 1, 0.01], 'rounds ridges and valley floors'),
        roughness: numberSpec(0.5, [0, 1, 0.01], 'fine detail on the slopes'),
      },
      parameters: ({ spacing, ...rest }, { featureSize, seed, pixelSize }) => ({
        spacing: checkRange('spacing', Number(spacing), MIN_SPACING, MAX_SPACING) * featureSize,
        ...rest,
        seed,
        footprint: pixelSize,
      }),
      keepsPeriod: () => false,
      whyNoPeriod: 'its rivers never repeat',
      whyOnlyFlat: 'its rivers run over a plane',
      cost: () => EROSION_COST,
      makesRivers: true,
    },
    add: {
      summary: 'adds a layer, and clamps',
      apply: libraryFunction('noise-core', { add }),
      options: { with: other },
    },
    multiply: {
      summary: 'multiplies by a layer',
      apply: libraryFunction('noise-core', { multiply }),
      options: { with: other },
    },
    mix: {
      summary: 'blends with a layer',
      apply: libraryFunction('noise-core', { mix }),
      options: {
        with: other,
        amount: numberSpec(0.5, [0, 1, 0.01], "the other layer's share"),
        by: { type: 'layer', summary: 'a layer, in place of amount: none at -1, and all at 1' },
      },
      parameters: ({ amount, by }, { layer }) => ({ amount: by ? layer?.(`${by}`) : amount }),
      replacedByLayer: ['amount'],
    },
    min: {
      summary: 'takes a layer where it is lower',
      apply: libraryFunction('noise-core', { min }),
      options: { with: other, smoothness: crease },
    },
    max: {
      summary: 'takes a layer where it is higher',
      apply: libraryFunction('noise-core', { max }),
      options: { with: other, smoothness: crease },
    },
    select: {
      summary: 'takes a layer where a third is high',
      apply: libraryFunction('noise-core', { select }),
      options: {
        with: other,
        by: { ...other, summary: 'the layer that chooses' },
        threshold: numberSpec(0, [-1, 1, 0.01], 'the value at which the choice changes'),
        smoothness: numberSpec(0.2, [0, 2, 0.01], 'the band of values in which the two blend'),
      },
      parameters: (options, { layer }) => ({ ...options, by: layer?.(`${options.by}`) }),
    },
  } satisfies Record<string, Transform>;
})();

/** The name of a transform. */
export type TransformType = keyof typeof TRANSFORMS;
