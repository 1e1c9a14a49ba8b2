import type { Grid2D } from '@hatfield/noise-core';
import { checkOptions, rejectOption } from '@hatfield/noise-core/internal';
import type { Land } from '../erosion/erode.js';
import type { RiverOptions } from '../erosion/rivers.js';
import { readGrid, type Window } from '../grid.js';

/** The options of {@link lineMask}. Lengths are in the grid's coordinates. */
export interface LineMaskOptions {
  /** The width of the band that is 1. Its edges are smoothed over one step. Default: one step. */
  width?: number;
  /** The distance from that band at which the mask has fallen evenly to 0. Default 0. */
  reach?: number;
}

/** The options of {@link riverMask}. Lengths are in the land's coordinates. */
export interface RiverMaskOptions extends RiverOptions, Pick<LineMaskOptions, 'reach'> {
  /**
   * A river's width, or a function that gives it for the area that the river drains. That must not
   * fall as the area grows, and must be finite for `Infinity`. Default: one step.
   */
  width?: number | ((area: number) => number);
}

type Line = readonly (readonly number[])[];

function checkLength(name: string, length: number): number {
  const isLength = Number.isFinite(length) && length >= 0;
  return isLength ? length : rejectOption(name, 'a finite number of at least 0', length);
}

const stepOf = ({ stepX, stepY }: Window) => Math.max(stepX, stepY);

/** How far from a line its mask is above 0. */
const radiusOf = (width: number, reach: number, step: number) =>
  Math.max((Math.max(width, step) + step) / 2, width / 2 + reach);

/** Raises a mask to that of one line with round ends. */
function stroke(mask: Float32Array, window: Window, line: Line, pen: Required<LineMaskOptions>) {
  const { left, top, stepX, stepY } = window;
  const { width, reach } = pen;
  const step = stepOf(window);
  // A line that is thinner than a step is made paler instead.
  const [edge, most] = [radiusOf(width, 0, step), Math.min(1, width / step)];
  const radius = radiusOf(width, reach, step);
  const span = (from: number, to: number, size: number, first: number, count: number) => [
    Math.max(0, Math.ceil((Math.min(from, to) - radius) / size - first)),
    Math.min(count - 1, (Math.max(from, to) + radius) / size - first),
  ];
  line.forEach(([toX, toY], index) => {
    if (index === 0 && line.length > 1) return;
    const [fromX, fromY] = line[Math.max(0, index - 1)];
    const [alongX, alongY] = [toX - fromX, toY - fromY];
    const lengthSquared = alongX * alongX + alongY * alongY || 1;
    const [firstColumn, lastColumn] = span(fromX, toX, stepX, left, window.width);
    const [firstRow, lastRow] = span(fromY, toY, stepY, top, window.height);
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const x = (left + column) * stepX - fromX;
        const y = (top + row) * stepY - fromY;
        const share = Math.min(1, Math.max(0, (x * alongX + y * alongY) / lengthSquared));
        const distance = Math.sqrt((x - share * alongX) ** 2 + (y - share * alongY) ** 2);
        const cover = most * Math.min(1, (edge - distance) / step);
        const nearness = reach > 0 ? Math.min(1, 1 - (distance - width / 2) / reach) : 0;
        const at = row * window.width + column;
        mask[at] = Math.max(mask[at], cover, nearness);
      }
    }
  });
}

/** How near each sample of a grid is to some lines, such as a coast or roads: 1 on them, and 0 beyond their reach. */
export function lineMask(lines: readonly Line[], grid: Grid2D, options: LineMaskOptions = {}) {
  const window = readGrid(grid);
  const { width = stepOf(window), reach = 0 } = checkOptions(options, ['width', 'reach']);
  const pen = { width: checkLength('width', width), reach: checkLength('reach', reach) };
  const isPoint = (point: Line[number]) => Number.isFinite(point?.[0] + point?.[1]);
  if (!Array.isArray(lines) || !lines.every((line) => line?.every?.(isPoint)))
    rejectOption('lines', 'a list of lines, each a list of [x, y]', lines);
  const mask = new Float32Array(window.width * window.height);
  for (const line of lines) stroke(mask, window, line, pen);
  return mask;
}

/** How near each sample of a grid is to a river of eroded land, row by row: 1 in it, and 0 beyond its reach. */
export function riverMask(
  land: Pick<Land, 'riversInRect'>,
  grid: Grid2D,
  options: RiverMaskOptions = {},
) {
  if (typeof land?.riversInRect !== 'function') rejectOption('land', 'what erode returns', land);
  const window = readGrid(grid);
  const { left, top, stepX, stepY } = window;
  checkOptions(options, ['width', 'reach', 'minArea']);
  const { width = stepOf(window), reach = 0, minArea } = options;
  const widthOf = (area: number) =>
    typeof width === 'function'
      ? checkLength(`the width for an area of ${area}`, width(area))
      : checkLength('width', width);
  const margin = radiusOf(widthOf(Infinity), checkLength('reach', reach), stepOf(window));
  const rect = {
    x: left * stepX - margin,
    y: top * stepY - margin,
    width: window.width * stepX + 2 * margin,
    height: window.height * stepY + 2 * margin,
  };
  const mask = new Float32Array(window.width * window.height);
  for (const { points, area } of land.riversInRect(rect, { minArea }))
    stroke(mask, window, points, { width: widthOf(area), reach });
  return mask;
}
