import type { Point } from '@hatfield/tiling';
import { rectAround, sidesOf } from '@hatfield/tiling/internal';
import { lab, rgb } from 'd3-color';
import { mustBe } from '../checks.js';
import type { Coloring } from '../colors/coloring.js';
import { type Palette, parsePalette } from '../colors/palette.js';
import type { Bounds } from '../layers/layer-bounds.js';
import { flatOutline } from '../paths/trace-curved.js';
import type { Pieces } from '../pieces/pieces.js';

/** A picture's pixels. The `ImageData` of a canvas is one, and `readPicture` makes one of a file. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha of each pixel in sRGB, row by row from the top. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** A tile that is lower than this many pixels is read along this many lines all the same. */
const FEWEST_LINES = 16;
const FULL = 255;
/** A tile is left out if less than this share of it is opaque. */
const LEAST_COVER = 0.5;

// The transfer curve of sRGB, from IEC 61966-2-1.
const toLinear = (value: number) =>
  value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
const fromLinear = (light: number) =>
  light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
const LINEAR = /* @__PURE__ */ Float64Array.from({ length: FULL + 1 }, (_, byte) =>
  toLinear(byte / FULL),
);

function checkPicture(picture: Picture): void {
  const { width, height, data } = Object(picture);
  const hasSize = [width, height].every((side) => Number.isInteger(side) && side > 0);
  if (hasSize && data?.BYTES_PER_ELEMENT === 1 && data.length === 4 * width * height) return;
  throw new TypeError(mustBe('picture', '{ width, height, data }, with 4 bytes a pixel', picture));
}

/** Adds a stretch of one row to the sums of red, green and blue light, of alpha, and of area. */
function addSpan(
  picture: Picture,
  row: number,
  from: number,
  to: number,
  weight: number,
  sums: Float64Array,
) {
  const { width, data } = picture;
  const left = Math.max(0, from);
  const right = Math.min(width, to);
  let [red, green, blue, alpha] = [0, 0, 0, 0];
  for (let column = Math.floor(left); column < right; column++) {
    const at = 4 * (row * width + column);
    const isWhole = column >= left && column + 1 <= right;
    const seen =
      data[at + 3] * (isWhole ? 1 : Math.min(right, column + 1) - Math.max(left, column));
    red += seen * LINEAR[data[at]];
    green += seen * LINEAR[data[at + 1]];
    blue += seen * LINEAR[data[at + 2]];
    alpha += seen;
  }
  sums[0] += weight * red;
  sums[1] += weight * green;
  sums[2] += weight * blue;
  sums[3] += weight * alpha;
  sums[4] += weight * FULL * Math.max(0, right - left);
}

/** The mean in linear light under an outline in pixels, unless that is mostly transparent. */
function meanColor(picture: Picture, outline: readonly Point[]): string | undefined {
  const { width, height } = picture;
  // Pressed into the picture, an outline that only grazes it still has the lines to find it.
  const box = rectAround(outline.map(([x, y]) => [x, Math.min(height, Math.max(0, y))]));
  if (box.height === 0 || box.x >= width || box.x + box.width <= 0) return undefined;
  const sides = sidesOf(outline);
  const sums = new Float64Array(5);
  const bottom = Math.min(height, box.y + box.height);
  for (let y = box.y; y < bottom; ) {
    const next = Math.min(bottom, Math.floor(y) + 1, y + Math.max(box.height / FEWEST_LINES, 1e-6));
    const line = (y + next) / 2;
    const ends: number[] = [];
    for (const side of sides) {
      const share = (line - side[0][1]) / (side[1][1] - side[0][1]);
      if (side[0][1] > line !== side[1][1] > line)
        ends.push(side[0][0] + share * (side[1][0] - side[0][0]));
    }
    ends.sort((a, b) => a - b);
    for (let at = 0; at < ends.length; at += 2)
      addSpan(picture, Math.floor(y), ends[at], ends[at + 1], next - y, sums);
    y = next;
  }
  if (sums[4] === 0) {
    // Only the tip of a corner reaches in, between two lines.
    const tip = outline.find(([x, y]) => x > 0 && x < width && y >= 0 && y < height);
    if (tip) addSpan(picture, Math.floor(tip[1]), tip[0] - 0.5, tip[0] + 0.5, 1, sums);
  }
  const [red, green, blue, seen, area] = sums;
  if (seen === 0 || seen < LEAST_COVER * area) return undefined;
  const [r, g, b] = [red, green, blue].map((light) => FULL * fromLinear(light / seen));
  return rgb(r, g, b).formatHex();
}

/** Makes a function that finds the colour of a palette that is nearest in CIELAB. */
export function nearestIn(palette: Palette): (color: string) => string {
  const colors = parsePalette(palette);
  const places = colors.map((color) => lab(color));
  if (places.some(({ l, opacity }) => Number.isNaN(l) || opacity === 0))
    throw new RangeError(
      mustBe('palette', 'colours to choose the nearest from, without none', palette),
    );
  return (color) => {
    const { l, a, b } = lab(color);
    const distances = places.map((other) => Math.hypot(other.l - l, other.a - a, other.b - b));
    return colors[distances.indexOf(Math.min(...distances))];
  };
}

/**
 * Colours tiles by a picture that lies over the middle of an area, just large enough to cover it.
 * A tile that is to be left out gets `none`. Each tile is read once.
 */
export function pictureColoring<Tile>(
  { tiling, cornersOf, curve }: Pieces<Tile>,
  picture: Picture,
  { area, palette }: { area: Bounds; palette?: Palette },
): Coloring<Tile> {
  checkPicture(picture);
  const nearest = palette === undefined ? String : nearestIn(palette);
  const scale = Math.min(picture.width / area.width, picture.height / area.height);
  const [middleX, middleY] = [area.x + area.width / 2, area.y + area.height / 2];
  const toPixels = ([x, y]: Point): Point => [
    picture.width / 2 + (x - middleX) * scale,
    picture.height / 2 - (y - middleY) * scale,
  ];
  const colors = new Map<string, string>();
  return (tile) => {
    const id = tiling.id(tile);
    let color = colors.get(id);
    if (color === undefined) {
      const mean = meanColor(picture, flatOutline(cornersOf(tile), curve).map(toPixels));
      color = mean ? nearest(mean) : 'none';
      colors.set(id, color);
    }
    return color;
  };
}
