import { baseOutline, hatTiling, spectreTiling, TILE_SHAPES } from '@hatfield/tiling';
import { encloses, sidesOf, transformed } from '@hatfield/tiling/internal';
import { describe, expect, it } from 'vitest';
import { arcLayers, createLayers, toSvg } from '../../src/index.js';
import { crossesItself } from '../../src/paths/crosses-itself.js';
import { linesOf, parseSvg, pointKey } from '../support/drawing.js';

const regions = [{ x: 0, y: 0, width: 16, height: 12 }];
const middleOf = ([from, to]) => [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];

/** Each strand's start, and then the controls and the end of each arc. */
function strandsOf(layer) {
  return Array.from(layer.shapes(), (figure) => {
    const strand = { points: [], isClosed: false };
    figure.trace({
      moveTo: (x, y) => strand.points.push([x, y]),
      bezierCurveTo: (a, b, c, d, x, y) => strand.points.push([a, b], [c, d], [x, y]),
      closePath: () => Object.assign(strand, { isClosed: true }),
    });
    return strand;
  });
}

describe.each([hatTiling, spectreTiling])('arcs on the $name', (tiling) => {
  const tiles = tiling.select({ regions });
  const strands = strandsOf(arcLayers(tiles)[0]);

  it('pass each edge once, smoothly, and end only at the rim', () => {
    const { edges, edgeTiles } = tiling.mesh(tiles);
    const rim = edgeTiles.filter((tile) => tile < 0).length;
    const stops = strands.flatMap(({ points }) => points.filter((_, at) => at % 3 === 0));
    expect(stops.length - strands.length).toBe(7 * tiles.size);
    expect(new Set(stops.map(pointKey)).size).toBe(edges.length / 2);
    expect(strands.filter(({ isClosed }) => !isClosed)).toHaveLength(rim / 2);
    for (const { points, isClosed } of strands) {
      expect(pointKey(points[0]) === pointKey(points.at(-1))).toBe(isClosed);
      const heading = (at) =>
        Math.atan2(...points[at + 1].map((to, axis) => to - points[at][axis]));
      for (let at = 3; at < points.length - 1; at += 3)
        expect(Math.cos(heading(at) - heading(at - 1))).toBeCloseTo(1, 9);
    }
  });

  it('stay in their tile, and close no loop that crosses itself', () => {
    const tile = tiles.at(0);
    const inner = linesOf(arcLayers([tile])[0]).flatMap((line) => line.slice(1, -1));
    expect(inner.filter((point) => !encloses(sidesOf(tiling.outline(tile)), point))).toEqual([]);
    const loops = linesOf(arcLayers(tiles)[0]).filter((line) => line[0] === line.at(-1));
    expect(loops.map((loop) => crossesItself(loop.slice(1)))).not.toContain(true);
  });

  it('are shared among the pens of a palette', () => {
    const layers = createLayers(tiles, { layers: ['arcs'], palette: 'red, blue' });
    const groups = parseSvg(toSvg(layers)).filter(({ name }) => name === 'g');
    expect(groups.map(({ stroke }) => stroke)).toEqual(['red', 'blue']);
    expect(layers.flatMap(strandsOf)).toHaveLength(strands.length);
  });
});

it('joins the edges that the user pairs, on mirrored and reshaped hats too', () => {
  const hats = [...hatTiling.select({ supertile: { kind: 'H', level: 0 } })];
  const sides = sidesOf(baseOutline(TILE_SHAPES.hat));
  for (const hat of hats) {
    const [{ points }, ...others] = strandsOf(arcLayers([hat], { pairs: [[2, 9]] })[0]);
    const ends = [2, 9].map((edge) => transformed(middleOf(sides[edge]), hatTiling.matrix(hat)));
    expect([points[0], points[3]].map(pointKey).sort()).toEqual(ends.map(pointKey).sort());
    expect(others).toEqual([]);
  }
  const counts = (options) =>
    strandsOf(arcLayers(hats, options)[0]).map(({ points }) => points.length);
  expect(counts({ shape: TILE_SHAPES.turtle })).toEqual(counts({}));
});

it.each([
  [{ pairs: [[0, 14]] }, /from 0 to 13/],
  [
    {
      pairs: [
        [0, 1],
        [1, 2],
      ],
    },
    /each edge once/,
  ],
  [{ pairs: [[3, 3]] }, /each edge once/],
  [{ shape: TILE_SHAPES.comet }, /edges all have a length/],
])('refuses %j', (options, message) => {
  expect(() => arcLayers([], options)).toThrow(message);
});
