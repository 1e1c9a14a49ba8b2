import { curl, fractal, type Noise2D, samplePoints, stretch, warp } from '@hatfield/noise-core';
import type { Job } from './jobs.js';
import { type Block, type Sampler, SQUEEZE, WARP_OCTAVES, WARP_STRENGTH } from './loops.js';
import { ownLoops } from './own-loops.js';

/** One library's way to do a job. Running it leaves the values in `out`. */
export interface Side {
  run(): void;
  out: Float32Array;
}

type Place = Float64Array | Block;

/** A prime, so that the samples checked fall in every column. */
const CHECK_EVERY = 251;
/** Well above the rounding of a warped fill, and far below a wrong value. */
const TOLERANCE = 1e-3;

/** What our side does to the fractal, for the loops that do more than sum octaves. */
const FINISHES: Partial<
  Record<Job['loop'], (sum: Noise2D, noise: Noise2D, size: number) => Noise2D>
> = {
  warpedGrid: (sum, noise, size) =>
    warp(sum, { by: fractal(noise, { octaves: WARP_OCTAVES }), strength: WARP_STRENGTH * size }),
  stretchedGrid: (sum) => stretch(sum, { by: [1, SQUEEZE] }),
};

function sideOf(job: Job, work: (place: never, out: Float32Array) => unknown): Side {
  const given = job.places();
  const places: Place[] = Array.isArray(given) ? given : [given];
  const [first] = places;
  const perPoint = job.way === 'curl' ? job.dimensions : 1;
  const size =
    'step' in first
      ? first.width * first.height * first.depth
      : (perPoint * first.length) / job.dimensions;
  const out = new Float32Array(size * places.length);
  const parts = places.map((_, at) => out.subarray(at * size, (at + 1) * size));
  const run = () => {
    for (let at = 0; at < places.length; at++) work(places[at] as never, parts[at]);
  };
  return { run, out };
}

/** The job in a loop of single calls. */
export async function loopSide(job: Job, noise: Sampler): Promise<Side> {
  const loop = (await ownLoops())[job.loop];
  return sideOf(job, (place, out) => loop(noise, place, out, job.octaves ?? 1));
}

function magnified(job: Job, factor: number): Job {
  const magnify = ({ x, y, step, ...rest }: Block) => ({
    ...rest,
    x: x * factor,
    y: y * factor,
    step: step * factor,
  });
  return { ...job, places: () => (job.places() as Block[]).map(magnify) };
}

/** What single calls give at the places of the loop, in at least every sample that is checked. */
async function singleCalls(job: Job, whole: Noise2D): Promise<Float32Array> {
  if (job.way === 'curl') {
    const flow = curl(whole) as unknown as (...point: number[]) => Float64Array;
    const points = job.places() as Float64Array;
    return Float32Array.from(points, (_, at) => {
      if (at % CHECK_EVERY !== 0) return 0;
      const part = at % job.dimensions;
      return flow(...points.subarray(at - part, at - part + job.dimensions))[part];
    });
  }
  let calls = 0;
  const spots: Sampler = (...point) =>
    calls++ % CHECK_EVERY === 0 ? (whole as Sampler)(...point) : 0;
  const loop = job.loop in FINISHES ? 'grid2D' : job.loop;
  const side = await loopSide({ ...job, loop, octaves: 1 }, spots);
  side.run();
  return side.out;
}

/** Throws unless a side's values vary, and are those of single calls at the places of the loop. */
async function checkValues(job: Job, whole: Noise2D, { out }: Side): Promise<void> {
  if (!out.every(Number.isFinite) || out.every((value) => value === out[0])) {
    throw new Error('the job gave values that are all alike or not finite');
  }
  if (job.way === 'calls') return;
  const expected = await singleCalls(job, whole);
  for (let at = 0; at < out.length; at += CHECK_EVERY) {
    if (Math.abs(out[at] - expected[at]) <= TOLERANCE) continue;
    throw new Error(`sample ${at} is ${out[at]}, but a single call gives ${expected[at]}`);
  }
}

/** The job done our way, with a check of the values that it left. */
export async function ourSide(given: Job, noise: Noise2D, featureSize = 1) {
  const job = given.way === 'fill' ? magnified(given, featureSize) : given;
  const sum = job.octaves ? fractal(noise, { octaves: job.octaves }) : noise;
  const whole = FINISHES[job.loop]?.(sum, noise, featureSize) ?? sum;
  const side = await {
    calls: () => loopSide(job, noise),
    samplePoints: () => sideOf(job, (points, out) => samplePoints(whole, points, out)),
    curl: () => sideOf(job, (points, out) => samplePoints(curl(whole), points, out)),
    fill: () => sideOf(job, (block, out) => whole.fill(block, out)),
  }[job.way]();
  return { ...side, check: () => checkValues(job, whole, side) };
}
