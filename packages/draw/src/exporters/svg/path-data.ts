import type { Point } from '@hatfield/tiling';
import type { Figure } from '../../layers/layer.js';

const STEPS_PER_UNIT = 1e4;
/** The point and the decimals of each number of steps that has been printed. */
const decimals: string[] = /* @__PURE__ */ new Array(STEPS_PER_UNIT);

/** Rounds a length in tile units to the four decimals that an SVG holds. */
export function svgNumber(value: number): number {
  return Math.round(value * STEPS_PER_UNIT) / STEPS_PER_UNIT;
}

/** The text of `svgNumber`. Whole numbers are printed several times as fast as fractions. */
function svgDecimal(value: number): string {
  const steps = Math.round(value * STEPS_PER_UNIT);
  const size = Math.abs(steps);
  if (!(size < 2 ** 31)) return `${steps / STEPS_PER_UNIT}`;
  const rest = size % STEPS_PER_UNIT;
  decimals[rest] ??= `${rest / STEPS_PER_UNIT}`.slice(1);
  return `${steps < 0 ? '-' : ''}${(size - rest) / STEPS_PER_UNIT}${decimals[rest]}`;
}

/** A figure as path data, measured from `origin`. SVG's y points down, so y is negated. */
export function svgPathData(
  figure: Pick<Figure, 'trace'>,
  [originX, originY]: Point = [0, 0],
): string {
  let data = '';
  const pair = (x: number, y: number) => `${svgDecimal(x - originX)},${svgDecimal(originY - y)}`;
  const command = (letter: string) => (x: number, y: number) => {
    data += letter + pair(x, y);
  };
  figure.trace({
    moveTo: command('M'),
    lineTo: command('L'),
    bezierCurveTo(x1, y1, x2, y2, x, y) {
      data += `C${pair(x1, y1)} ${pair(x2, y2)} ${pair(x, y)}`;
    },
    closePath() {
      data += 'Z';
    },
  });
  return data;
}
