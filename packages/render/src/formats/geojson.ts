import type { LandLines } from '../lines/land-lines.js';
import { type Chunks, textBytes } from './bytes.js';

/** Coordinates keep the digits that tell this share of a pixel. */
const PIXEL_PARTS = 1000;

function* featuresOf({ view: { origin, scale }, coast, contours, rivers }: LandLines) {
  const decimals = Math.max(0, Math.ceil(Math.log10(scale * PIXEL_PARTS)));
  const inUnits = (point: number[]) =>
    origin.map((start, axis) => Number(((start + point[axis]) / scale).toFixed(decimals)));
  const feature = (properties: object, line: number[][]) => ({
    type: 'Feature',
    properties,
    geometry: { type: 'LineString', coordinates: line.map(inUnits) },
  });
  for (const contour of [coast, ...contours]) {
    const kind = contour === coast ? 'coast' : 'contour';
    for (const line of contour.lines) yield feature({ kind, level: contour.level }, line);
  }
  for (const { id, into, area, points } of rivers)
    yield feature({ kind: 'river', id, into, area }, points);
}

/** A GeoJSON collection with one `LineString` for each line, in noise units. */
export async function* geoJsonChunks(land: LandLines): Chunks {
  yield textBytes('{"type":"FeatureCollection","features":[');
  let separator = '\n';
  for (const feature of featuresOf(land)) {
    yield textBytes(separator + JSON.stringify(feature));
    separator = ',\n';
  }
  yield textBytes('\n]}\n');
}
