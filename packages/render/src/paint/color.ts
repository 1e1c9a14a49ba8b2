import { rgb as parseRgb } from 'd3-color';

/** Red, green and blue, each from 0 to 255. */
export type Rgb = [red: number, green: number, blue: number];

/** Writes the colour at `position` to `out`. */
export type Ramp = (position: number, out: Rgb) => void;

/** The colour written as 0xRRGGBB. */
export function rgb(hex: number): Rgb {
  return [hex >> 16, (hex >> 8) & 0xff, hex & 0xff];
}

/** A CSS colour as 0xRRGGBB. */
export function hexOf(css: string): number {
  return Number.parseInt(parseRgb(css).formatHex().slice(1), 16);
}

/** Moves `color` towards `other`: not at all at 0, and all the way at 1. */
export function blend(color: Rgb, other: Rgb, amount: number): void {
  color[0] += (other[0] - color[0]) * amount;
  color[1] += (other[1] - color[1]) * amount;
  color[2] += (other[2] - color[2]) * amount;
}

/** 0 up to `from`, 1 from `to` on, and a smooth curve between. */
export function smoothstep(from: number, to: number, value: number): number {
  const t = Math.min(1, Math.max(0, (value - from) / (to - from)));
  return t * t * (3 - 2 * t);
}

/** `smoothstep` over a band. Spreading the band into a call would allocate for every pixel. */
export function across(band: readonly [from: number, to: number], value: number): number {
  return smoothstep(band[0], band[1], value);
}

/** Straight blends between two or more rising stops. The end colours go on for ever. */
export function ramp(stops: readonly (readonly [position: number, hex: number])[]): Ramp {
  const positions = stops.map(([position]) => position);
  const colors = stops.map(([, hex]) => rgb(hex));
  return (position, out) => {
    let upper = 1;
    while (upper < positions.length - 1 && position > positions[upper]) upper++;
    const lower = upper - 1;
    const amount = (position - positions[lower]) / (positions[upper] - positions[lower]);
    out[0] = colors[lower][0];
    out[1] = colors[lower][1];
    out[2] = colors[lower][2];
    blend(out, colors[upper], Math.min(1, Math.max(0, amount || 0)));
  };
}

/** Undoes the sRGB curve of IEC 61966-2-1. */
export function toLinear(byte: number): number {
  const value = byte / 255;
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}
