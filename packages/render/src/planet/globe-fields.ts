import { type Fields, fieldsOf, readingsOf } from '../paint/field-sampler.js';
import type { Paint } from '../paint/style.js';
import type { Solid } from '../surface/row-sampler.js';
import { globeReader } from './globe-reader.js';

/** Reads all that a colour map needs at unit vectors. Every result overwrites the one before. */
export function globeFields(noise: Solid, radius: number, { colormap, variation = noise }: Paint) {
  const readers = readingsOf(colormap).map((reading) =>
    globeReader(reading ? variation : noise, radius, reading),
  );
  let last: Fields | undefined;
  return (directions: Float64Array): Fields => {
    const samples = readers.map((read) => read(directions));
    last = fieldsOf(samples, colormap, last);
    return last;
  };
}
