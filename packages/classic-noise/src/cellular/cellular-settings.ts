import type { NoiseOptions, PeriodOptions } from '@hatfield/noise-core';
import { checkChoice, checkRange, rejectOption } from '@hatfield/noise-core/internal';

const METRICS = ['euclidean', 'manhattan', 'chebyshev'] as const;
const OUTPUTS = ['f1', 'f2', 'f2-f1', 'cell', 'edge'] as const;

/** The options that cellular noise has besides those of every noise. */
export const CELLULAR_KEYS = ['output', 'metric', 'jitter', 'period'] as const;

/** How distance is measured. */
export type CellularMetric = (typeof METRICS)[number];

/**
 * The distance to the nearest point, that to the second nearest, their difference, a value for each
 * point, or the distance to the edge of the nearest point's cell.
 */
export type CellularOutput = (typeof OUTPUTS)[number];

/** The options of {@link createCellularNoise2D} and {@link createCellularNoise3D}. */
export interface CellularOptions extends NoiseOptions, PeriodOptions {
  /** What the noise measures. Default `f1`, the distance to the nearest point. */
  output?: CellularOutput;
  /** How distance is measured. Default `euclidean`. */
  metric?: CellularMetric;
  /** From 0, a regular grid, to 1, each point anywhere in its square or cube. Default 1. */
  jitter?: number;
}

/** The options, checked and numbered. */
export interface CellularSettings {
  readonly dimensions: 2 | 3;
  readonly metric: number;
  readonly output: number;
  readonly jitter: number;
  /** Before the limiter, the value is `slope · distance − 1`. */
  readonly slope: number;
}

/** For f1, f2 and f2 − f1: the distance that 99% of space is within at jitter 1, to the nearest 0.05. */
const SPANS = {
  2: { euclidean: [0.85, 1.1, 0.8], manhattan: [1.1, 1.4, 1.05], chebyshev: [0.75, 1, 0.75] },
  3: { euclidean: [0.9, 1, 0.65], manhattan: [1.35, 1.5, 0.95], chebyshev: [0.75, 0.85, 0.55] },
};

/** The distance from an edge that 99% of space is within at jitter 1, to the nearest 0.05. */
const EDGE_SPANS = { 2: 0.45, 3: 0.4 };

/** Jitter is rounded to so few bits that sums of offsets are exact, and so are ties between them. */
const JITTER_STEPS = 16777216;

/** Checks the options that only cellular noise has. */
export function readCellularSettings(
  dimensions: 2 | 3,
  options: CellularOptions,
): CellularSettings {
  const { output = 'f1', metric = 'euclidean', jitter = 1 } = options;
  const outputIndex = OUTPUTS.indexOf(checkChoice('output', output, OUTPUTS));
  const metricIndex = METRICS.indexOf(checkChoice('metric', metric, METRICS));
  const isEdge = output === 'edge';
  if (isEdge && metric !== 'euclidean')
    rejectOption('metric', '"euclidean" for the output "edge"', metric);
  return {
    dimensions,
    metric: metricIndex,
    output: outputIndex,
    jitter: Math.round(checkRange('jitter', jitter, 0, 1) * JITTER_STEPS) / JITTER_STEPS,
    slope: 2 / (isEdge ? EDGE_SPANS[dimensions] : (SPANS[dimensions][metric][outputIndex] ?? 1)),
  };
}
