// Figures 4, 5, 6 and 10 of Rzyhak's thesis, which teach how Perlin and simplex noise work.
import { createPerlinNoise2D, createValueNoise2D } from '@hatfield/classic-noise';
import { type Layer, toSvg, tracePolygon } from '@hatfield/draw';
import { tileToNoise } from '@hatfield/kite-grid';
import type { Point } from '@hatfield/tiling';
import { figureLayer, mapPanel, type Panel } from './panel.js';

const CELLS = 3;
const SEED = 4;
const [INK, GRID, RED, BLUE] = ['#1d2e37', '#8d9294', '#b03a22', '#2a56a8'];
const [THIN, THICK] = [0.012, 0.035];
const ORDERS = [0, 1, 2, 5, 10];

const upTo = (last: number) => Array.from({ length: last + 1 }, (_, at) => at);
const pointsUpTo = (last: number) =>
  upTo(last).flatMap((i) => upTo(last).map((j): Point => [i, j]));
const squareAt = ([i, j]: Point): Point[] => [
  [i, j],
  [i + 1, j],
  [i + 1, j + 1],
  [i, j + 1],
];

const area = (corners: Point[], fill: string, stroke = 'none') =>
  figureLayer({ fill, trace: (context) => tracePolygon(corners, context) }, stroke, THIN);

function line([first, ...others]: Point[], stroke: string, width: number): Layer {
  return figureLayer(
    {
      fill: 'none',
      trace(context) {
        context.moveTo(...first);
        for (const point of others) context.lineTo(...point);
      },
    },
    stroke,
    width,
  );
}

function arrow([x, y]: Point, [dx, dy]: Point, color: string): Layer[] {
  const HEAD = 0.15;
  const [tipX, tipY] = [x + dx, y + dy];
  const [backX, backY] = [dx, dy].map((step) => (HEAD * step) / Math.hypot(dx, dy));
  const neck: Point = [tipX - backX, tipY - backY];
  const barb = (side: number): Point => [neck[0] - side * backY, neck[1] + side * backX];
  return [line([[x, y], neck], color, THICK), area([[tipX, tipY], barb(0.45), barb(-0.45)], color)];
}

function gridPanel(label: string, layers: Layer[], from: number, to: number): Panel {
  const page = { x: from, y: from, width: to - from, height: to - from };
  return { label, format: 'svg', content: toSvg(layers, { title: label, page }) };
}

/** The part of a convex polygon in which a linear function is at least 0. */
function partAbove(corners: Point[], heightAt: (point: Point) => number): Point[] {
  return corners.flatMap((from, at) => {
    const to = corners[(at + 1) % corners.length];
    const [start, end] = [heightAt(from), heightAt(to)];
    const share = start / (start - end);
    const crossing: Point = [
      from[0] + share * (to[0] - from[0]),
      from[1] + share * (to[1] - from[1]),
    ];
    return [...(start >= 0 ? [from] : []), ...(start < 0 !== end < 0 ? [crossing] : [])];
  });
}

/** A cell in bands of blue to red, by the dot product of a gradient and the step from its corner. */
function rampLayers(cell: Point, [x, y]: Point, [gx, gy]: Point): Layer[] {
  const BANDS = 30;
  return upTo(BANDS - 1).flatMap((band) => {
    const level = ((2 * band) / BANDS - 1) * Math.SQRT2;
    const part = partAbove(squareAt(cell), ([u, v]) => gx * (u - x) + gy * (v - y) - level);
    const fill = `hsl(${level < 0 ? 205 : 12}, 65%, ${Math.round(98 - 42 * Math.abs(level))}%)`;
    return part.length > 0 ? [area(part, fill)] : [];
  });
}

/** For each corner of a cell, the slopes that Perlin noise blends. */
export function cornerSlopes(): Panel[] {
  const ARROW = 0.42;
  const noise = createPerlinNoise2D({ seed: SEED });
  // At a corner, the noise's slope is that corner's alone.
  function directionAt(corner: Point, length: number): Point {
    const [, dx, dy] = noise.gradient(...corner);
    const scale = length / Math.hypot(dx, dy);
    return [scale * dx, scale * dy];
  }
  const cells = pointsUpTo(CELLS - 1);
  return ['lower left', 'lower right', 'upper right', 'upper left'].map((name, which) => {
    const corners = cells.map((cell) => squareAt(cell)[which]);
    const layers = [
      ...cells.flatMap((cell, at) => rampLayers(cell, corners[at], directionAt(corners[at], 1))),
      ...cells.map((cell) => area(squareAt(cell), 'none', GRID)),
      ...corners.flatMap((corner) => arrow(corner, directionAt(corner, ARROW), INK)),
    ];
    return gridPanel(name, layers, -ARROW, CELLS + ARROW);
  });
}

/** The smoothstep of several orders, each in a square of its own. */
export function smoothsteps(): Panel[] {
  const STEPS = 100;
  return ORDERS.map((order) => {
    // Along the side of a cell, value noise goes from one value to the next by the smoothstep.
    const noise = createValueNoise2D({ seed: SEED, smoothstep: order });
    const rise = (x: number) => noise(x, 0) - noise(0, 0);
    const curve = upTo(STEPS).map((step): Point => [step / STEPS, rise(step / STEPS) / rise(1)]);
    const layers = [area(squareAt([0, 0]), 'white', GRID), line(curve, RED, THICK)];
    return gridPanel(`order ${order}`, layers, -0.05, 1.05);
  });
}

/** The same gradients, blended by each of those smoothsteps. */
export function blends(): Panel[] {
  return ORDERS.map((smoothstep) =>
    mapPanel(`order ${smoothstep}`, {
      noise: { type: 'perlin', seed: SEED, smoothstep },
      fractal: { octaves: 1 },
      view: { scale: 80 },
    }),
  );
}

/** A grid of right triangles, and the same grid as the lattice of simplex noise. */
export function skew(): Panel[] {
  // The centre of hexagon (i, j) lies on vertex (i, j) of that lattice.
  const onLattice = ([i, j]: Point) => tileToNoise(3 * i, Math.sqrt(3) * (2 * j - i));
  const views = [
    { label: 'squares', place: (point: Point) => point, from: -0.4 },
    { label: 'rhombuses', place: onLattice, from: -1 },
  ];
  return views.map(({ label, place, from }) => {
    const triangles = pointsUpTo(CELLS - 1).flatMap((cell) => {
      const [a, b, c, d] = squareAt(cell).map(place);
      return [area([a, b, c], '#f6f1e4', GRID), area([a, c, d], '#bcd8df', GRID)];
    });
    const axes = [...arrow([0, 0], place([1, 0]), RED), ...arrow([0, 0], place([0, 1]), BLUE)];
    return gridPanel(label, [...triangles, ...axes], from, from + CELLS + 0.8);
  });
}
