import { createSimplexNoise2D, fractal } from '@hatfield/classic-noise';
import { erode } from '@hatfield/terrain';
import { createNoise2D } from 'simplex-noise';
import { bytesInUse } from '../memory.js';
import { figure, table } from '../table.js';
import { milliseconds, timeInTurns } from '../timing.js';

// A chunk is one spacing wide, which gives eight samples to a cell of the fourth level.
const SIDE = 129;
const STEP = 1 / (SIDE - 1);
const OCTAVES = 8;
/** A round is long enough to hold its share of the large rivers, which are built seldom. */
const CHUNKS = 32;
const WALK = 2000;

const out = new Float32Array(SIDE * SIDE);
const base = fractal(createSimplexNoise2D({ seed: 7, frequency: 1 / 16 }), { octaves: 3 });
const simplex = createNoise2D();

function peerAt(x: number, y: number): number {
  let sum = 0;
  for (let octave = 0, scale = 1; octave < OCTAVES; octave++, scale *= 2) {
    sum += simplex(x * scale, y * scale) / scale;
  }
  return sum;
}

function loop(height: (x: number, y: number) => number, left: number): void {
  for (let at = 0; at < out.length; at++) {
    out[at] = height(left + (at % SIDE) * STEP, Math.floor(at / SIDE) * STEP);
  }
}

/** Work that goes on along a strip each time that it is run, and so never meets a chunk again. */
function alongStrip(count: number, make: (x: number) => unknown): () => void {
  let x = 1;
  return () => {
    for (let chunk = 0; chunk < count; chunk++) make(x++);
  };
}

const before = bytesInUse();
const land = erode(base, { spacing: 1, seaLevel: -0.3 });
const fill = (x: number, y = 0) => land.fill({ width: SIDE, height: SIDE, x, y, step: STEP }, out);
const first = milliseconds(() => fill(0));
const [strip, peer] = timeInTurns(
  alongStrip(CHUNKS, fill),
  alongStrip(CHUNKS, (x) => loop(peerAt, x)),
).map((time) => time / CHUNKS);
let jumps = 0;
const [calls, jump] = timeInTurns(
  () => loop(land, 0),
  () => fill(0, 1000 * ++jumps),
);
for (let chunk = 0; chunk < WALK; chunk++) fill(-chunk, chunk);
const kept = (bytesInUse() - before) / 1e6;

const row = table('Erosion', 'A chunk of 129² samples', 'Time', 'Speed');
const add = (name: string, time: number, atLeast?: number) =>
  row(name, figure(time, ' ms'), figure(peer / time, '×', atLeast ? { atLeast } : undefined));
add('Eight plain octaves of `simplex-noise`', peer);
add('The next chunk of a strip', strip, 1);
add('A chunk far from all others', jump);
add('The first chunk of a program', first);
add('Single calls, where the valleys are known', calls);
row(`Memory kept after a walk of ${WALK} chunks`, figure(kept, ' MB', { atMost: 64 }), '');
// The land must outlive the measurement of its memory.
fill(0);
