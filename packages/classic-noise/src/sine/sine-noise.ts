import type { Noise2D, Noise3D, NoiseOptions } from '@hatfield/noise-core';
import {
  type Block,
  deriveKey,
  type Evaluate,
  type Field,
  isZeroSeed,
  readNoiseOptions,
  refusePeriod,
  type SeedKey,
  toNoise2D,
  toNoise3D,
} from '@hatfield/noise-core/internal';
import { PacketCanvas } from '../packets/packet-canvas.js';
import { PACKET_LENGTH } from '../packets/packet-layout.js';
import { lectureWaves, seededWaves, WAVE_LENGTH, WAVES } from './sine-waves.js';

/** A sine is a packet with an endless window, a quarter turn late. */
function fillWaves(waves: Float64Array, block: Block, z: number): Float32Array | undefined {
  const canvas = PacketCanvas.open(block);
  if (!canvas) return undefined;
  canvas.setScale(1);
  for (let wave = 0; wave < WAVES; wave++) {
    const radians = waves.subarray(wave * WAVE_LENGTH, (wave + 1) * WAVE_LENGTH);
    const [waveX, waveY, waveZ, phase] = radians.map((angle) => angle / (2 * Math.PI));
    const start = ((waveZ * z) % 1) + phase - 0.25;
    canvas.packets.set([0, 0, waveX, waveY, start, 1 / WAVES], wave * PACKET_LENGTH);
  }
  canvas.add(WAVES * PACKET_LENGTH, Infinity);
  return canvas.values;
}

function sineField(dimensions: 2 | 3, key: SeedKey, waves: Float64Array): Field {
  const evaluator =
    (derivatives: number): Evaluate =>
    (point, out) => {
      const z = dimensions === 3 ? point[2] : 0;
      for (let at = 0; at <= derivatives; at++) out[at] = 0;
      for (let at = 0; at < waves.length; at += WAVE_LENGTH) {
        const angle =
          waves[at] * point[0] + waves[at + 1] * point[1] + waves[at + 2] * z + waves[at + 3];
        out[0] += Math.sin(angle) / WAVES;
        if (derivatives === 0) continue;
        const slope = Math.cos(angle) / WAVES;
        for (let axis = 0; axis < derivatives; axis++) out[axis + 1] += slope * waves[at + axis];
      }
    };
  return {
    dimensions,
    value: evaluator(0),
    gradient: evaluator(dimensions),
    fillBlock: (block) => fillWaves(waves, block, dimensions === 3 ? block.axes[2][0] : 0),
    octave(index) {
      const octaveKey = deriveKey(key, index);
      return sineField(dimensions, octaveKey, seededWaves(octaveKey));
    },
  };
}

function readSine(dimensions: 2 | 3, options: NoiseOptions): [Field, number] {
  refusePeriod(options, 'sine noise cannot tile; Perlin and cellular noise can');
  const { key, frequency } = readNoiseOptions(options);
  const waves = isZeroSeed(options.seed) ? lectureWaves() : seededWaves(key);
  return [sineField(dimensions, key, waves), frequency];
}

/** The plane z = 0 of {@link createSineNoise3D}. */
export function createSineNoise2D(options: NoiseOptions = {}): Noise2D {
  return toNoise2D(...readSine(2, options));
}

/**
 * The mean of 16 sine waves, about 15 units long. Seed 0 gives those of László Szécsi's lecture.
 *
 * The components of the wave vectors are the 16 rotations of three 16-bit words. Other seeds draw
 * their own words and phases. Values have a standard deviation of 0.18.
 */
export function createSineNoise3D(options: NoiseOptions = {}): Noise3D {
  return toNoise3D(...readSine(3, options));
}
