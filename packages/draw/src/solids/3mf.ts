import { color } from 'd3-color';
import { strToU8, Zip, ZipDeflate } from 'fflate';
import { chunkLines } from '../exporters/chunk-lines.js';
import { xmlAttributes } from '../exporters/svg/xml.js';
import type { Layer } from '../layers/layer.js';
import { joinedBytes, readSolids, type Solid, type SolidOptions } from './solids.js';
import { prismTriangles } from './triangulate.js';

export type { SolidOptions };

const XML = '<?xml version="1.0" encoding="UTF-8"?>';
const MODEL_PATH = '3D/3dmodel.model';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const CORE = 'http://schemas.microsoft.com/3dmanufacturing';
const CONTENT_TYPES = [
  XML,
  `<Types xmlns="${PACKAGE}/content-types">`,
  '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
  '<Default Extension="model" ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/>',
  '</Types>',
];
const RELATIONSHIPS = [
  XML,
  `<Relationships xmlns="${PACKAGE}/relationships">`,
  `<Relationship Id="model" Target="/${MODEL_PATH}" Type="${CORE}/2013/01/3dmodel"/>`,
  '</Relationships>',
];
const MATERIALS_ID = 1;
/** Nine digits tell any two 32-bit numbers apart. */
const FLOAT_DIGITS = 9;
/** A fixed date, so that the same job gives the same bytes. */
const ZIP_DATE = '2000-01-01T12:00:00';

/** Each fill that is a colour, with its spelling in the file. */
function materialsOf(layers: readonly Layer[]): Map<string, string> {
  const materials = new Map<string, string>();
  for (const layer of layers) {
    for (const { fill } of layer.shapes()) {
      const paint = materials.has(fill) ? undefined : color(fill);
      if (paint?.opacity) materials.set(fill, paint.formatHex().toUpperCase());
    }
  }
  return materials;
}

function* meshLines({ footprints }: Solid, top: number): Generator<string> {
  const short = (value: number) => Number(value.toPrecision(FLOAT_DIGITS));
  yield '<mesh><vertices>';
  for (const footprint of footprints)
    for (const z of [0, top])
      for (const [x, y] of footprint.flat())
        yield `<vertex x="${short(x)}" y="${short(y)}" z="${short(z)}"/>`;
  yield '</vertices><triangles>';
  let first = 0;
  for (const footprint of footprints) {
    for (const [a, b, c] of prismTriangles(footprint))
      yield `<triangle v1="${first + a}" v2="${first + b}" v3="${first + c}"/>`;
    first += 2 * footprint.flat().length;
  }
  yield '</triangles></mesh>';
}

function* modelLines({ layers, top, solids }: ReturnType<typeof readSolids>): Generator<string> {
  const materials = materialsOf(layers);
  const places = new Map([...materials.keys()].map((fill, place) => [fill, place]));
  yield XML;
  yield `<model unit="millimeter" xml:lang="en-US" xmlns="${CORE}/core/2015/02">`;
  yield '<resources>';
  if (materials.size > 0) {
    yield `<basematerials id="${MATERIALS_ID}">`;
    for (const [name, displaycolor] of materials)
      yield `<base${xmlAttributes({ name, displaycolor })}/>`;
    yield '</basematerials>';
  }
  let id = MATERIALS_ID;
  for (const solid of solids(0, 1)) {
    if (solid.footprints.length === 0) continue;
    const pindex = places.get(solid.figure.fill);
    const pid = pindex === undefined ? undefined : MATERIALS_ID;
    yield `<object${xmlAttributes({ id: ++id, type: 'model', name: solid.name(), pid, pindex })}>`;
    yield* meshLines(solid, top);
    yield '</object>';
  }
  yield '</resources><build>';
  for (let object = MATERIALS_ID + 1; object <= id; object++) yield `<item objectid="${object}"/>`;
  yield '</build></model>';
}

function* zipChunks(files: Record<string, Iterable<string>>): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for (const [path, lines] of Object.entries(files)) {
    const entry = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: ZIP_DATE });
    zip.add(entry);
    for (const text of chunkLines(lines)) {
      entry.push(strToU8(text));
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

/**
 * Gives the file of {@link to3mf} in pieces that are made as they are read, so that it is never in
 * memory whole.
 */
export function threeMfChunks(
  layers: readonly Layer[],
  options: SolidOptions,
): Generator<Uint8Array> {
  return zipChunks({
    '[Content_Types].xml': CONTENT_TYPES,
    '_rels/.rels': RELATIONSHIPS,
    [MODEL_PATH]: modelLines(readSolids(layers, options)),
  });
}

/**
 * Writes a 3MF file in millimetres, for a 3D printer. Each figure becomes an object of its own, so
 * that a slicer can arrange them, and has its fill as a base material. The solids are those of
 * `toStl`. The pieces of a layout are named by their numbers, as in `hat 12`.
 * @param layers A layer of tiles, in an array.
 * @param options The real size. `edge` must be given.
 * @example
 * ```js
 * import { writeFileSync } from 'node:fs';
 * import { to3mf } from '@hatfield/draw/3mf';
 * import { layOut } from '@hatfield/draw/fabricate';
 *
 * const mosaic = layOut({ sheet: '120x120mm', edge: '6mm', gap: '0.4mm', coloring: 'four' });
 * writeFileSync('mosaic.3mf', to3mf(mosaic.layers, mosaic));
 * ```
 */
export function to3mf(layers: readonly Layer[], options: SolidOptions): Uint8Array {
  return joinedBytes(threeMfChunks(layers, options));
}
