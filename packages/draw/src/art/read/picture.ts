import { Resvg } from '@resvg/resvg-wasm';
import { imageMeta } from 'image-meta';
import { mustBe } from '../../checks.js';
import type { Picture } from '../picture-colors.js';
import { checkFile } from './file-content.js';

const MOST_MEGABYTES = 200;
const MOST_PIXELS = 110e6;
const FULL = 255;
const PNG_SIGNATURE_BYTES = 8;
/** The letters `eXIf`. */
const EXIF_CHUNK = 0x65584966;
const ORIENTATION_TAG = 0x112;

/** For Exif's orientations 1 to 8, the matrix that sets the stored picture upright. */
// biome-ignore format: a table
const UPRIGHT = [
  [1, 0, 0, 1], [-1, 0, 0, 1], [-1, 0, 0, -1], [1, 0, 0, -1],
  [0, 1, 1, 0], [0, 1, -1, 0], [0, -1, -1, 0], [0, -1, 1, 0],
];

/** The orientation in a PNG's `eXIf` chunk, which a converted photograph keeps and image-meta passes over. */
function pngOrientation({ buffer, byteOffset, byteLength }: Uint8Array): number | undefined {
  const file = new DataView(buffer, byteOffset, byteLength);
  try {
    // A chunk has its length, its type, its data and a checksum.
    let chunk = PNG_SIGNATURE_BYTES;
    while (file.getUint32(chunk + 4) !== EXIF_CHUNK) chunk += 12 + file.getUint32(chunk);
    const exif = chunk + 8;
    const isLittleEndian = file.getUint8(exif) === 'I'.charCodeAt(0);
    const word = (at: number) => file.getUint16(at, isLittleEndian);
    // The table has a count, and then 12 bytes for each tag.
    const table = exif + file.getUint32(exif + 4, isLittleEndian);
    for (let row = table + 2; row < table + 12 * word(table); row += 12)
      if (word(row) === ORIENTATION_TAG) return word(row + 8);
  } catch {
    // The file ended first.
  }
  return undefined;
}

function headerOf(bytes: Uint8Array) {
  try {
    return imageMeta(bytes);
  } catch (cause) {
    throw new SyntaxError('the file is not a PNG or JPEG, or is cut short', { cause });
  }
}

/** Draws the picture upright. The pixels come with their colours multiplied by their alpha. */
function render(bytes: Uint8Array, [width, height]: number[], [a, b, c, d]: number[]): Picture {
  const [across, down] = a === 0 ? [height, width] : [width, height];
  const [left, top] = [a + c < 0 ? across : 0, b + d < 0 ? down : 0];
  const renderer = new Resvg(
    `<svg xmlns="http://www.w3.org/2000/svg" width="${across}" height="${down}">` +
      `<image width="${width}" height="${height}" image-rendering="optimizeSpeed" ` +
      `transform="matrix(${[a, b, c, d, left, top]})" href="http://picture.invalid/"/></svg>`,
    { font: { fontBuffers: [] } },
  );
  try {
    // The address is only a name. resvg cannot fetch, and takes these bytes for it.
    for (const name of renderer.imagesToResolve()) renderer.resolveImage(name, bytes);
    const image = renderer.render();
    const data = image.pixels;
    image.free();
    return { width: across, height: down, data };
  } finally {
    renderer.free();
  }
}

/** Needs resvg to be started. */
export function decodePicture(content: Uint8Array | ArrayBuffer): Picture {
  if (typeof content === 'string')
    throw new TypeError(mustBe('content', "a file's bytes", content));
  checkFile(content, MOST_MEGABYTES);
  const bytes = ArrayBuffer.isView(content) ? content : new Uint8Array(content);
  const { type = '', width = 0, height = 0, orientation } = headerOf(bytes);
  if (!['png', 'jpg'].includes(type))
    throw new TypeError(`the picture is of the kind ${type.toUpperCase()}; save it as PNG or JPEG`);
  if (width * height > MOST_PIXELS)
    throw new RangeError(
      `the picture is too large: it has ${width} × ${height} pixels, and the most is ${MOST_PIXELS / 1e6} million`,
    );
  if (width * height === 0) throw new RangeError('the picture is empty');
  const turn = (type === 'png' ? pngOrientation(bytes) : orientation) ?? 1;
  const picture = render(bytes, [width, height], UPRIGHT[turn - 1] ?? UPRIGHT[0]);
  const { data } = picture;
  let isSeen = false;
  for (let at = 0; at < data.length; at += 4) {
    const alpha = data[at + 3];
    if (alpha === 0) continue;
    isSeen = true;
    for (let channel = at; alpha < FULL && channel < at + 3; channel++)
      data[channel] = Math.round((data[channel] * FULL) / alpha);
  }
  if (isSeen) return picture;
  const causes = type === 'png' ? 'wholly transparent' : 'in CMYK';
  throw new SyntaxError(`the picture is damaged, cut short or ${causes}`);
}
