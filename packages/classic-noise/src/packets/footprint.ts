import type { Footprint } from '@hatfield/noise-core';
import { GONE_FROM, readSides, WHOLE_UP_TO } from '@hatfield/noise-core/internal';
import { AMPLITUDE, PACKET_LENGTH, WAVE_X, WAVE_Y } from './packet-layout.js';
import { spectralVariance } from './window.js';

/** The option of the noises that can filter themselves. */
export interface FootprintOptions {
  /** The size of a pixel, in the caller's coordinates. Waves too fine for it fade. Default 0. */
  footprint?: Footprint;
}

/** A pixel's two sides, as vectors. */
export type Pixel = readonly number[];

/** A pixel, measured in coordinates `scale` times as large. */
export function scalePixel(pixel: Pixel, scale: number): Pixel {
  return pixel.map((component) => component * scale);
}

/** Checks a footprint, and gives it in the field's coordinates. */
export function readPixel({ footprint = 0 }: FootprintOptions, frequency: number): Pixel {
  return scalePixel(readSides(footprint, 2).flat(), frequency);
}

/**
 * Makes the function that fades the packet written at `at` by its root-mean-square frequency per
 * pixel. It returns the packet's end, or `at` if nothing is left of it.
 */
export function packetFilter(pixelInCells: Pixel, radius: number) {
  const sides = Float64Array.from(pixelInCells);
  const fromWindow = spectralVariance(radius) * Math.hypot(...sides) ** 2;
  return (packets: Float64Array, at: number): number => {
    const along = sides[0] * packets[at + WAVE_X] + sides[1] * packets[at + WAVE_Y];
    const across = sides[2] * packets[at + WAVE_X] + sides[3] * packets[at + WAVE_Y];
    const cycles = Math.sqrt(along * along + across * across + fromWindow);
    if (!(cycles < GONE_FROM)) return at;
    const left = (GONE_FROM - cycles) / (GONE_FROM - WHOLE_UP_TO);
    if (left < 1) packets[at + AMPLITUDE] *= left * left * (3 - 2 * left);
    return at + PACKET_LENGTH;
  };
}
