import type { MetatileKind } from '@hatfield/tiling';
import type { Svg } from '@svgdotjs/svg.js';
import { LEVELS } from '../settings.js';
import { LIMIT_RATIO, mirrorRatio } from './census.js';

export const CHART = { width: 320, height: 84 };
const PLOT = { left: 8, right: 292, top: 6, bottom: 62 };
const DOT_SIZE = 5;
const CURRENT_DOT_SIZE = 10;

/** Plots a kind's ratio at every level against φ⁴, with the current level marked. */
export function plotRatios(svg: Svg, kind: MetatileKind, current: number): void {
  const levels = Array.from({ length: LEVELS.max + 1 }, (_, level) => level);
  const plotted = levels.filter((level) => Number.isFinite(mirrorRatio(kind, level)));
  const ratios = plotted.map((level) => mirrorRatio(kind, level));
  const [low, high] = [Math.min(...ratios), Math.max(...ratios)];
  const xOf = (level: number) => PLOT.left + ((PLOT.right - PLOT.left) * level) / LEVELS.max;
  const yOf = (ratio: number) =>
    PLOT.bottom + ((PLOT.top - PLOT.bottom) * (ratio - low)) / (high - low);
  const limit = yOf(LIMIT_RATIO);
  const points = plotted.map((level, index): [number, number] => [xOf(level), yOf(ratios[index])]);

  svg.clear();
  svg.line(0, limit, PLOT.right + PLOT.left, limit).addClass('limit');
  svg.plain('φ⁴').attr({ class: 'limit-name', x: CHART.width, y: limit });
  svg.polyline(points);
  for (const [index, [cx, cy]] of points.entries()) {
    const isCurrent = plotted[index] === current;
    svg
      .circle(isCurrent ? CURRENT_DOT_SIZE : DOT_SIZE)
      .attr({ cx, cy, class: isCurrent ? 'current' : null });
  }
  for (const level of levels) svg.plain(String(level)).attr({ x: xOf(level), y: CHART.height - 2 });
}
