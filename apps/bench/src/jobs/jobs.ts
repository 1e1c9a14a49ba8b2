import type { Block } from './loops.js';
import { type Dimensions, NOISES, type NoiseName } from './noises.js';
import type { Loops } from './own-loops.js';
import { chunks, cube, scatter, sphere, square } from './places.js';

export interface Job {
  /** What the user does, in Markdown. */
  task: string;
  /** How our side does it. With `calls`, it runs the same loop as the peer. */
  way: 'calls' | 'samplePoints' | 'curl' | 'fill';
  dimensions: Dimensions;
  octaves?: number;
  /** Interleaved coordinates, or blocks of samples. */
  places(): Float64Array | Block[];
  /** The loop of single calls that does it. */
  loop: keyof Loops;
  /** The noises that do it. Default: all that can. */
  noises?: NoiseName[];
  /** The speed to reach, as a multiple of that of `simplex-noise`. */
  targets?: Partial<Record<NoiseName, number>>;
}

const POINTS = 1e5;
/** The other noises work out slopes point by point, which would only lengthen a run. */
const FLOWING: NoiseName[] = ['simplex', 'perlin', 'hat', 'wave'];

/** The jobs, by their names on the command line. */
export const JOBS: Record<string, Job> = {
  particles: {
    task: '10⁵ single calls at random points in a square 12 units wide',
    way: 'calls',
    dimensions: 2,
    places: () => scatter(POINTS, 2),
    loop: 'points2D',
    targets: { simplex: 1.2, perlin: 1.1, hat: 0.8, wave: 0.7, alike: 1 },
  },
  'particles-3d': {
    task: '10⁵ single calls at random points in a cube 12 units wide',
    way: 'calls',
    dimensions: 3,
    places: () => scatter(POINTS, 3),
    loop: 'points3D',
    targets: { simplex: 1.35, perlin: 1 },
  },
  'own-fbm': {
    task: 'Your own loop over 256² pixels and six octaves of one noise, at step 1/128',
    way: 'calls',
    dimensions: 2,
    octaves: 6,
    places: () => [square(256, 1 / 128)],
    loop: 'fbmGrid2D',
    targets: { simplex: 1.05, perlin: 1.1, hat: 0.7, alike: 1 },
  },
  'own-fbm-4d': {
    task: 'Your own loop over 256² pixels and four 4D octaves, at step 1/128',
    way: 'calls',
    dimensions: 4,
    octaves: 4,
    places: () => [square(256, 1 / 128)],
    loop: 'fbmGrid4D',
    targets: { simplex: 1 },
  },
  scan: {
    task: 'Your own loop over 256² pixels, with one call for each, at step 1/64',
    way: 'calls',
    dimensions: 2,
    places: () => [square(256, 1 / 64)],
    loop: 'grid2D',
    targets: { simplex: 0.75 },
  },
  points: {
    task: '`samplePoints` at the 10⁵ points of the particles job',
    way: 'samplePoints',
    dimensions: 2,
    places: () => scatter(POINTS, 2),
    loop: 'points2D',
    targets: { simplex: 7, perlin: 7, hat: 1.8, wave: 2.5, alike: 3 },
  },
  planet: {
    task: '`samplePoints` of six 3D octaves at 10⁵ vertices of a sphere of radius 1.5',
    way: 'samplePoints',
    dimensions: 3,
    octaves: 6,
    places: () => sphere(POINTS, 1.5),
    loop: 'fbmPoints3D',
    targets: { simplex: 6.5, perlin: 6, wave: 1.5 },
  },
  flow: {
    task: '`samplePoints` of a `curl` at the particles, against 4 calls for each',
    way: 'curl',
    dimensions: 2,
    places: () => scatter(POINTS, 2),
    loop: 'flow2D',
    noises: FLOWING,
    targets: { simplex: 8, wave: 2.5 },
  },
  'flow-3d': {
    task: '`samplePoints` of a `curl` at the 3D particles, against 12 calls for each',
    way: 'curl',
    dimensions: 3,
    places: () => scatter(POINTS, 3),
    loop: 'flow3D',
    noises: FLOWING,
    targets: { simplex: 8, wave: 1.5 },
  },
  terrain: {
    task: 'A 256² `fill` of eight octaves, at step 1/256',
    way: 'fill',
    dimensions: 2,
    octaves: 8,
    places: () => [square(256, 1 / 256)],
    loop: 'fbmGrid2D',
    targets: { simplex: 9, perlin: 16, hat: 5.5, wave: 4, alike: 7 },
  },
  chunks: {
    task: '256 fills of 16² pixels and six octaves, at step 1/128',
    way: 'fill',
    dimensions: 2,
    octaves: 6,
    places: () => chunks(16, 16, 1 / 128),
    loop: 'fbmGrid2D',
    targets: { simplex: 8.5, hat: 3 },
  },
  warped: {
    task: 'A 256² `fill` of six octaves, warped by three, at step 1/256',
    way: 'fill',
    dimensions: 2,
    octaves: 6,
    places: () => [square(256, 1 / 256)],
    loop: 'warpedGrid',
    targets: { simplex: 4.5, hat: 2.2 },
  },
  stretched: {
    task: 'A 256² `fill` of six octaves, squeezed to a fifth along y, at step 1/128',
    way: 'fill',
    dimensions: 2,
    octaves: 6,
    places: () => [square(256, 1 / 128)],
    loop: 'stretchedGrid',
    targets: { simplex: 8, wave: 3.2 },
  },
  voxels: {
    task: 'A 32³ `fill` of four octaves, at step 1/32',
    way: 'fill',
    dimensions: 3,
    octaves: 4,
    places: () => [cube(32, 1 / 32)],
    loop: 'fbmGrid3D',
    targets: { simplex: 6, perlin: 8, wave: 1.5, alike: 4 },
  },
  'fill-4d': {
    task: 'A 256² `fill` of four 4D octaves, at step 1/128',
    way: 'fill',
    dimensions: 4,
    octaves: 4,
    places: () => [square(256, 1 / 128)],
    loop: 'fbmGrid4D',
    targets: { simplex: 3.5 },
  },
  grid: {
    task: 'A 256² `fill` of one octave, at step 1/64',
    way: 'fill',
    dimensions: 2,
    places: () => [square(256, 1 / 64)],
    loop: 'grid2D',
    targets: { simplex: 10, cellular: 2.5, wave: 9 },
  },
  'coarse-grid': {
    task: 'A 256² `fill` of one octave, at step 1/4',
    way: 'fill',
    dimensions: 2,
    places: () => [square(256, 1 / 4)],
    loop: 'grid2D',
  },
  'grid-3d': {
    task: 'A 256² `fill` of a slice through one 3D octave, at step 1/64',
    way: 'fill',
    dimensions: 3,
    places: () => [square(256, 1 / 64)],
    loop: 'grid3D',
  },
};

function applies(job: string, noise: NoiseName): boolean {
  const { dimensions, way, noises = [noise] } = JOBS[job];
  const { factories, isForFillsOnly } = NOISES[noise];
  return noises.includes(noise) && dimensions in factories && (way === 'fill' || !isForFillsOnly);
}

/** Each of the jobs with each of the noises that can do it. An empty list stands for all. */
export function pairings(jobs: string[], noises: string[]): [job: string, noise: NoiseName][] {
  const among = (all: object, asked: string[]) => (asked.length > 0 ? asked : Object.keys(all));
  return among(JOBS, jobs).flatMap((job) =>
    (among(NOISES, noises) as NoiseName[])
      .filter((noise) => applies(job, noise))
      .map((noise): [string, NoiseName] => [job, noise]),
  );
}
