import { localRaster, type Samples } from '../raster/raster.js';
import { type ArrayType, reuse } from '../raster/reuse.js';
import type { PlanetView } from '../raster/view.js';
import { PlanetStrip } from './planet-strip.js';
import { facesOf } from './planet-view.js';

/** A planet's raster. `write` fills `out` with the `count` rows of a strip. */
export function planetRaster<Strip extends Samples>(
  view: PlanetView,
  { Type, channels }: { Type: ArrayType<Strip>; channels: 1 | 3 },
  write: (strip: PlanetStrip, count: number, out: Strip) => void,
) {
  const { width, height } = view;
  const faces = facesOf(view);
  let strip: PlanetStrip | undefined;
  return localRaster({ width, height: height * faces.length }, channels, (top, count, spare) => {
    const samples = reuse(Type, width * count * channels, spare);
    // The rows may run on from one face to the next.
    for (let done = 0; done < count; ) {
      const row = (top + done) % height;
      const face = faces[Math.floor((top + done) / height)];
      const rows = Math.min(count - done, height - row);
      strip = new PlanetStrip(view, face, row, rows, strip?.directions.buffer);
      write(strip, rows, samples.subarray(done * width * channels) as Strip);
      done += rows;
    }
    return samples;
  });
}
