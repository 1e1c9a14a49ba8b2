/** Noise values, row by row. */
export type Heights = Float32Array<ArrayBuffer>;

/** Bytes of grey or colour, row by row. */
export type Pixels = Uint8ClampedArray<ArrayBuffer>;

/** The samples of some rows. */
export type Samples = Heights | Pixels;

/** A grid of pixels that is made as it is read, so that only a few strips are in memory. */
export interface Raster<Strip extends Samples, Channels extends number = 1 | 3> {
  readonly width: number;
  readonly height: number;
  /** Samples in a pixel: 1 for heights and grey, 3 for red, green and blue, and 4 for splat weights. */
  readonly channels: Channels;
  /** Runs of whole rows from the top down. */
  strips(): Iterable<Strip> | AsyncIterable<Strip>;
  /**
   * Takes back a strip that the reader is done with, to reuse its memory. Without it, each strip is
   * new.
   */
  recycle?(strip: Strip): void;
}

/** A raster that the calling thread makes. */
export interface LocalRaster<Strip extends Samples, Channels extends number = 1 | 3>
  extends Raster<Strip, Channels> {
  /** `count` whole rows, from row `top` down. It may write them into `spare`, a used strip's buffer. */
  rows(top: number, count: number, spare?: ArrayBuffer): Strip;
  strips(): Iterable<Strip>;
}

/** Colours, a byte a channel. */
export type Picture = LocalRaster<Pixels>;

/** Noise values, from −1 to 1. */
export type HeightMap = LocalRaster<Heights>;

type Size = Pick<Raster<Samples>, 'width' | 'height'>;

// Tall enough that the extra rows for slopes cost little, and small enough to share out evenly.
const MAX_STRIP_ROWS = 64;
const MAX_STRIP_PIXELS = 524_288;

/** The strips of a raster. They depend on its size alone, never on who makes them. */
export function stripPlaces({ width, height }: Size): { top: number; count: number }[] {
  const rows = Math.min(MAX_STRIP_ROWS, Math.floor(MAX_STRIP_PIXELS / width));
  return Array.from({ length: Math.ceil(height / rows) }, (_, index) => ({
    top: index * rows,
    count: Math.min(rows, height - index * rows),
  }));
}

/** The raster whose rows `rows` makes. */
export function localRaster<Strip extends Samples, Channels extends number = 1 | 3>(
  { width, height }: Size,
  channels: Channels,
  rows: LocalRaster<Strip>['rows'],
): LocalRaster<Strip, Channels> {
  return {
    width,
    height,
    channels,
    rows,
    *strips() {
      for (const { top, count } of stripPlaces({ width, height })) yield rows(top, count);
    },
  };
}
