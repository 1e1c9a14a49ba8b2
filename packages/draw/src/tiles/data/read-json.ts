import {
  createPatch,
  createSpectrePatch,
  type Patch,
  type SpectrePatch,
  type TileShape,
} from '@hatfield/tiling';
import { mustBe } from '../../checks.js';
import { decodeText } from '../../exporters/decode-text.js';
import { LENGTH_UNITS, type Length, parseEdge } from '../../exporters/length.js';
import { HAT_READER } from '../../hats/hat-reader.js';
import { checkShape } from '../../hats/tile-shape.js';
import { type Fields, readRecords } from '../../pieces/read-records.js';
import { type CurveName, edgeCurveOf } from '../../spectres/curves.js';
import { SPECTRE_READER } from '../../spectres/spectre-reader.js';
import { JSON_FORMAT, JSON_VERSION, SPECTRE_JSON_FORMAT } from './json.js';

/** Saved hats, with the options that they were saved with. */
export interface SavedPatch {
  patch: Patch;
  shape?: TileShape;
  edge?: Length;
}

/** Saved spectres, with the options that they were saved with. */
export interface SavedSpectres {
  tile: 'spectre';
  patch: SpectrePatch;
  curve?: CurveName;
  depth?: number;
  edge?: Length;
}

/** A saved file of either tile. */
export type SavedTiles = (SavedPatch & { tile: 'hat' }) | SavedSpectres;

type Content = string | Uint8Array | ArrayBuffer;

function parseDocument(text: string): Fields {
  if (text.trim() === '') throw new SyntaxError('the file is empty');
  try {
    return JSON.parse(text) ?? {};
  } catch (error) {
    const reason = (error as Error).message.replace(/\p{Cc}/gu, ' ');
    throw new SyntaxError(`the file is not JSON, or is cut short: ${reason}`, { cause: error });
  }
}

function checkVersion({ format, version }: Fields): void {
  if (format !== JSON_FORMAT && format !== SPECTRE_JSON_FORMAT) {
    const allowed = `"${JSON_FORMAT}" or "${SPECTRE_JSON_FORMAT}"`;
    throw new TypeError(`the file is no saved patch: ${mustBe('format', allowed, format)}`);
  }
  if (version === JSON_VERSION) return;
  const isNewer = typeof version === 'number' && version > JSON_VERSION;
  const advice = isNewer ? '; the file needs a newer release of Hatfield' : '';
  throw new RangeError(mustBe('version', `${JSON_VERSION}`, version) + advice);
}

function readEdge({ edge, unit = 'tile' }: Fields): Length | undefined {
  if (unit === 'tile') return undefined;
  const units = Object.keys(LENGTH_UNITS);
  if (units.includes(unit as string)) return parseEdge({ value: edge, unit } as Length);
  throw new RangeError(mustBe('unit', `one of tile, ${units.join(', ')}`, unit));
}

function readDocument(content: Content): Fields {
  if (typeof content !== 'string' && typeof content?.byteLength !== 'number') {
    throw new TypeError(mustBe('content', "a file's text or bytes", content));
  }
  const document = parseDocument(decodeText(content));
  checkVersion(document);
  return document;
}

function readHats(document: Fields): SavedPatch {
  const shape = document.shape as TileShape | undefined;
  checkShape(shape);
  const edge = readEdge(document);
  return { patch: createPatch(readRecords(document, HAT_READER)), shape, edge };
}

function readSpectres(document: Fields): SavedSpectres {
  const { curve, depth } = document as Partial<SavedSpectres>;
  edgeCurveOf({ curve, depth }); // For its checks.
  const edge = readEdge(document);
  const patch = createSpectrePatch(readRecords(document, SPECTRE_READER));
  return { tile: 'spectre', patch, curve, depth, edge };
}

/**
 * Opens the hats or spectres that {@link toJson} saved, with their options.
 *
 * Only the fields of a `Hat` or a `Spectre` are read, and `count` is not, so a file may have tiles
 * deleted or fields added. Repeats are dropped. A cut, foreign or newer file gets an error that
 * says which it is. A tile that is not part of the tiling gets one that gives its index.
 * @param content The file's text, or its bytes in UTF-8 or UTF-16, with or without a byte-order
 * mark. It must fit in a string, which in Node is 536 MB, or about 2.5 million hats near the
 * origin.
 * @example
 * ```js
 * import { readSavedTiles, toJson } from '@hatfield/draw';
 * import { supertile } from '@hatfield/tiling';
 *
 * const { tile, patch } = readSavedTiles(toJson(supertile('P', 2)));
 * console.log(tile, patch.size); // hat 96
 * ```
 */
export function readSavedTiles(content: Content): SavedTiles {
  const document = readDocument(content);
  if (document.format === SPECTRE_JSON_FORMAT) return readSpectres(document);
  return { tile: 'hat', ...readHats(document) };
}

/** Opens saved hats, with their options. A file of spectres is an error; {@link readSavedTiles} opens both. */
export function readSavedPatch(content: Content): SavedPatch {
  const document = readDocument(content);
  if (document.format === JSON_FORMAT) return readHats(document);
  throw new TypeError('the file holds spectres, not hats; read it with readSavedTiles');
}

/** Opens saved hats, without their options. */
export function fromJson(content: Content): Patch {
  return readSavedPatch(content).patch;
}
