import type { Grid2D } from '@hatfield/noise-core';
import {
  checkFinite,
  checkOptions,
  checkPositive,
  rejectOption,
} from '@hatfield/noise-core/internal';
import { readGrid, visitSlopes } from '../grid.js';
import type { Height } from '../plane.js';

/** The options of {@link slopeMask}. */
export interface SlopeOptions {
  /** The factor by which the function's values become heights, as in `chunkMesh`. Default 1. */
  height?: number;
}

/** Where one kind of ground lies. Either end of a range may be infinite. */
export interface SplatRule {
  /** The least and the greatest value of the function. Default: any. */
  height?: readonly number[];
  /** The least and the greatest slope, in degrees. Default: any. */
  slope?: readonly number[];
}

/** The options of {@link splatMask}. */
export interface SplatOptions extends SlopeOptions {
  /** The value at the coast, from which the default rules count. Default 0. */
  seaLevel?: number;
  /** One to four rules, one for each weight. Default: sand, grass, rock and snow, for values from −1 to 1. */
  rules?: readonly SplatRule[];
  /** How far past its range of values a rule fades out. Default 0.01. */
  heightBlend?: number;
  /** How far past its range of slopes a rule fades out, in degrees. Default 6. */
  slopeBlend?: number;
}

const WEIGHTS = 4;
const ANY = [-Infinity, Infinity] as const;
// The default rules. Heights count from the sea, and slopes are in degrees.
const [BEACH_TOP, SNOW_LINE] = [0.005, 0.45];
const [STEEPEST_SOIL, STEEPEST_SNOW] = [42, 55];

const degreesOf = (slopeX: number, slopeY: number) =>
  Math.atan(Math.sqrt(slopeX * slopeX + slopeY * slopeY)) * (180 / Math.PI);

/** The slope of the ground at each sample of a grid, row by row, in degrees from 0 to 90. */
export function slopeMask(ground: Height, grid: Grid2D, options: SlopeOptions = {}) {
  const { height = 1 } = checkOptions(options, ['height']);
  const window = readGrid(grid);
  const slopes = new Float32Array(window.width * window.height);
  visitSlopes(ground, window, checkFinite('height', height), (at, _value, slopeX, slopeY) => {
    slopes[at] = degreesOf(slopeX, slopeY);
  });
  return slopes;
}

function naturalRules(seaLevel: number): SplatRule[] {
  const [beach, snow] = [seaLevel + BEACH_TOP, seaLevel + SNOW_LINE];
  return [
    { height: [-Infinity, beach], slope: [0, STEEPEST_SOIL] },
    { height: [beach, snow], slope: [0, STEEPEST_SOIL] },
    { slope: [STEEPEST_SOIL, 90] },
    { height: [snow, Infinity], slope: [0, STEEPEST_SNOW] },
  ];
}

function readRules({ rules, seaLevel }: SplatOptions): Required<SplatRule>[] {
  if (rules && seaLevel !== undefined) rejectOption('seaLevel', 'left out beside rules', seaLevel);
  const given = rules ?? naturalRules(checkFinite('seaLevel', seaLevel ?? 0));
  if (!Array.isArray(given) || given.length < 1 || given.length > WEIGHTS)
    rejectOption('rules', `a list of 1 to ${WEIGHTS} rules`, given);
  return given.map((rule: SplatRule, at) => {
    const { height = ANY, slope = ANY } = checkOptions(rule, ['height', 'slope']);
    for (const [name, range] of Object.entries({ height, slope })) {
      const [low, high] = range?.length === 2 ? range : [NaN, NaN];
      if (!(low <= high && low < Infinity && high > -Infinity))
        rejectOption(`rules[${at}].${name}`, 'a low and a high number', range);
    }
    return { height, slope };
  });
}

const excess = (value: number, range: readonly number[]) =>
  Math.max(0, range[0] - value, value - range[1]);

/**
 * Four weights for each sample of a grid, row by row, which add up to 1: by default those of sand,
 * grass, rock and snow. The rules that hold at a sample share it, and if none holds the nearest takes it.
 */
export function splatMask(ground: Height, grid: Grid2D, options: SplatOptions = {}) {
  checkOptions(options, ['height', 'seaLevel', 'rules', 'heightBlend', 'slopeBlend']);
  const { height = 1, heightBlend = 0.01, slopeBlend = 6 } = options;
  checkPositive('heightBlend', heightBlend);
  checkPositive('slopeBlend', slopeBlend);
  const rules = readRules(options);
  const window = readGrid(grid);
  const weights = new Float32Array(WEIGHTS * window.width * window.height);
  const shares = new Float64Array(rules.length);
  visitSlopes(ground, window, checkFinite('height', height), (at, value, slopeX, slopeY) => {
    const slope = degreesOf(slopeX, slopeY);
    let [nearest, total] = [Infinity, 0];
    for (let rule = 0; rule < rules.length; rule++) {
      shares[rule] =
        excess(value, rules[rule].height) / heightBlend +
        excess(slope, rules[rule].slope) / slopeBlend;
      nearest = Math.min(nearest, shares[rule]);
    }
    for (let rule = 0; rule < rules.length; rule++) {
      shares[rule] = Math.max(0, 1 - (shares[rule] - nearest)) ** 2;
      total += shares[rule];
    }
    for (let rule = 0; rule < rules.length; rule++)
      weights[WEIGHTS * at + rule] = shares[rule] / total;
  });
  return weights;
}
