// The PNG libraries want the whole picture in memory, so the few chunks are framed here, after the
// W3C's PNG specification, and fflate does the real work, the same on every platform.

import { crc32 } from '@hatfield/hat-noise/internal';
import { checkChoice } from '@hatfield/noise-core/internal';
import { Zlib } from 'fflate';
import type { RenderOptions } from '../pool/types.js';
import type { Heights, Pixels, Raster, Samples } from '../raster/raster.js';
import { bytesOf, type Chunks, joinBytes, textBytes, uint16Heights, uint32Bytes } from './bytes.js';

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const COLOR_TYPE_BY_CHANNELS = { 1: 0, 2: 4, 3: 2, 4: 6 };
const FILTER_SUB = 1;
// Noise has few repeats to find: higher levels take several times as long, to save about a tenth.
export const COMPRESSION_LEVEL = 1;
const PLAY_FOR_EVER = 0;
const DELAY_NUMERATOR = 100;

type BitDepth = 8 | 16;

/** How a PNG file is compressed. */
export type PngOptions = Pick<RenderOptions, 'deflate'>;

/** A raster that may end each pixel with its opacity, which makes 2 or 4 channels. */
export type PngRaster<Strip extends Samples = Samples> = Raster<Strip, 1 | 2 | 3 | 4>;

function chunk(type: string, ...data: Uint8Array[]) {
  const body = joinBytes([textBytes(type), ...data]);
  const length = uint32Bytes('big-endian', body.length - type.length);
  return joinBytes([length, body, uint32Bytes('big-endian', crc32(body))]);
}

/** Stores each byte as its difference from the pixel to its left, which compresses far better. */
function filterRows(bytes: Uint8Array, width: number, pixelBytes: number) {
  const rowBytes = width * pixelBytes;
  const filtered = new Uint8Array((bytes.length / rowBytes) * (rowBytes + 1));
  let written = 0;
  for (let start = 0; start < bytes.length; start += rowBytes) {
    filtered[written++] = FILTER_SUB;
    for (let at = start; at < start + pixelBytes; at++) filtered[written++] = bytes[at];
    for (let at = start + pixelBytes; at < start + rowBytes; at++) {
      filtered[written++] = bytes[at] - bytes[at - pixelBytes];
    }
  }
  return filtered;
}

function header({ width, height, channels }: PngRaster, bitDepth: BitDepth) {
  checkChoice('channels', channels, [1, 2, 3, 4]);
  // The zeros ask for deflate, the standard filters and no interlacing.
  const layout = Uint8Array.of(bitDepth, COLOR_TYPE_BY_CHANNELS[channels], 0, 0, 0);
  return chunk('IHDR', uint32Bytes('big-endian', width, height), layout);
}

async function* deflateAnywhere(source: Chunks): Chunks {
  const compressed: Uint8Array[] = [];
  const zlib = new Zlib({ level: COMPRESSION_LEVEL }, (data) => compressed.push(data));
  for await (const bytes of source) {
    zlib.push(bytes);
    if (compressed.length > 0) yield joinBytes(compressed.splice(0));
  }
  zlib.push(new Uint8Array(0), true);
  yield joinBytes(compressed);
}

async function* filteredStrips(raster: PngRaster, bitDepth: BitDepth): Chunks {
  for await (const strip of raster.strips()) {
    const bytes = bitDepth === 8 ? bytesOf(strip) : uint16Heights('big-endian', strip as Heights);
    const filtered = filterRows(bytes, raster.width, (raster.channels * bitDepth) / 8);
    raster.recycle?.(strip);
    yield filtered;
  }
}

/** A raster's compressed rows, a piece at a time. */
function imageData(
  raster: PngRaster,
  bitDepth: BitDepth,
  { deflate = deflateAnywhere }: PngOptions,
) {
  return deflate(filteredStrips(raster, bitDepth));
}

async function* encode(raster: PngRaster, bitDepth: BitDepth, options: PngOptions): Chunks {
  yield Uint8Array.from(SIGNATURE);
  yield header(raster, bitDepth);
  for await (const data of imageData(raster, bitDepth, options)) yield chunk('IDAT', data);
  yield chunk('IEND');
}

/** An 8-bit grey, RGB or RGBA PNG file, made strip by strip as it is read. */
export function pngChunks(picture: PngRaster<Pixels>, options: PngOptions = {}): Chunks {
  return encode(picture, 8, options);
}

/** A 16-bit grey PNG file of heights, from 0 at −1 to 65535 at 1. */
export function png16Chunks(heights: Raster<Heights>, options: PngOptions = {}): Chunks {
  return encode(heights, 16, options);
}

/** An animated PNG that plays for ever. A reader of still pictures sees its first frame. */
export async function* animatedPngChunks(
  frameAt: (index: number) => PngRaster,
  {
    frames,
    fps,
    bitDepth,
    ...options
  }: PngOptions & { frames: number; fps: number; bitDepth: BitDepth },
): Chunks {
  const words = (...values: number[]) => uint32Bytes('big-endian', ...values);
  // The seconds of a frame are a fraction of two 16-bit numbers.
  const delay = DELAY_NUMERATOR * 2 ** 16 + Math.round(fps * DELAY_NUMERATOR);
  let sequence = 0;
  for (let index = 0; index < frames; index++) {
    const frame = frameAt(index);
    if (index === 0) {
      yield Uint8Array.from(SIGNATURE);
      yield header(frame, bitDepth);
      yield chunk('acTL', words(frames, PLAY_FOR_EVER));
    }
    // The zeros put the frame at the top left, to replace the last and stay.
    const control = words(sequence++, frame.width, frame.height, 0, 0, delay);
    yield chunk('fcTL', control, Uint8Array.of(0, 0));
    for await (const data of imageData(frame, bitDepth, options)) {
      yield index === 0 ? chunk('IDAT', data) : chunk('fdAT', words(sequence++), data);
    }
  }
  yield chunk('IEND');
}
