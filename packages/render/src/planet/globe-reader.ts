import { type Noise3D, samplePoints } from '@hatfield/noise-core';
import { partsOf, rejectOption, scaledField, toNoise3D } from '@hatfield/noise-core/internal';
import type { Heights } from '../raster/raster.js';
import { reuse } from '../raster/reuse.js';
import type { Reading, Solid } from '../surface/row-sampler.js';

/** Reads a 3D noise on a globe, at unit vectors. Every result overwrites the one before. */
export function globeReader(noise: Solid, radius: number, reading?: Reading) {
  const { field, frequency } = partsOf(noise as Noise3D, 'noise', 3);
  if (field.dimensions !== 3) {
    rejectOption("the number of coordinates of a planet's noise", '3', field.dimensions);
  }
  const offset = [...(reading?.offset ?? []), 0].map((length) => length * frequency);
  const source = reading ? scaledField(field, reading.frequency, offset) : field;
  const onGlobe = toNoise3D(source, frequency * radius);
  let last: Heights | undefined;
  return (directions: Float64Array): Heights => {
    last = reuse<Heights>(Float32Array, directions.length / 3, last?.buffer);
    samplePoints(onGlobe, directions, last);
    return last;
  };
}
