import {
  BLOCK_STRIDE,
  type Block,
  coarseness,
  mix,
  samplesBefore,
  withWorkspace,
} from '@hatfield/noise-core/internal';
import { REACH } from './constants.js';
import { cosTurns, planeWaveAt, spaceWaveAt, startOf, type WaveSetup, windowAt } from './sites.js';

// Wave noise on a block, without WebAssembly. As cos(a + b) = cos a · cos b − sin a · sin b, a site
// needs cosines only for each column and row, and then two products for each sample that it covers.

/** At coarser steps a site covers too few samples to repay its cosines. */
const MAX_STEP = 0.3;

/** The site being added: its x and y, its wave along each, its start, and its window along z. */
const site = /* @__PURE__ */ new Float64Array(6);

function addSite(block: Block, values: Float32Array, cosines: Float64Array, sines: Float64Array) {
  const { 0: i, 1: j, 2: waveX, 3: waveY, 4: start, 5: weight } = site;
  const first = samplesBefore(block, 0, i - REACH);
  const end = samplesBefore(block, 0, i + REACH);
  for (let column = first; column < end; column++) {
    const dx = block.axes[0][column] - i;
    const window = Math.abs(dx) < REACH ? weight * windowAt(dx) : 0;
    cosines[column] = window * cosTurns(start + waveX * dx);
    sines[column] = window * cosTurns(start + waveX * dx - 0.25);
  }
  const endRow = samplesBefore(block, 1, j + REACH);
  for (let row = samplesBefore(block, 1, j - REACH); row < endRow; row++) {
    const dy = block.axes[1][row] - j;
    const window = Math.abs(dy) < REACH ? windowAt(dy) : 0;
    const cosine = window * cosTurns(waveY * dy);
    const sine = window * cosTurns(waveY * dy - 0.25);
    for (let column = first, at = row * BLOCK_STRIDE + first; column < end; column++, at++) {
      values[at] += cosine * cosines[column] - sine * sines[column];
    }
  }
}

/** Wave noise on an even block. `word` is what `saltedWord` gives for its key. */
export function sweepWaves(setup: WaveSetup, word: number, block: Block): Float32Array | undefined {
  if (coarseness(block) > MAX_STEP) return undefined;
  const { dimensions, key, waves, phase } = setup;
  const {
    width,
    height,
    axes: [xs, ys, zs],
  } = block;
  return withWorkspace(({ values, axes: [cosines, sines] }) => {
    const addWave = (at: number, hash: number, turns: number, weight: number) => {
      site[2] = waves[at];
      site[3] = waves[at + 1];
      site[4] = startOf(hash, phase) + turns;
      site[5] = weight;
      addSite(block, values, cosines, sines);
    };
    const addLine = (line: number) => {
      if (dimensions === 2) {
        const hash = mix(line ^ word);
        addWave(planeWaveAt(hash), hash, 0, 1);
        return;
      }
      for (let k = Math.ceil(zs[0] - REACH); k < zs[0] + REACH; k++) {
        const hash = mix((mix(line) + (k | 0)) ^ word);
        const at = spaceWaveAt(hash);
        addWave(at, hash, waves[at + 2] * (zs[0] - k), windowAt(zs[0] - k));
      }
    };
    values.fill(0, 0, height * BLOCK_STRIDE);
    for (let j = Math.ceil(ys[0] - REACH); j < ys[height - 1] + REACH; j++) {
      for (let i = Math.ceil(xs[0] - REACH); i < xs[width - 1] + REACH; i++) {
        site[0] = i;
        site[1] = j;
        addLine((mix((key.line + (i | 0)) | 0) + (j | 0)) | 0);
      }
    }
    return values;
  });
}
