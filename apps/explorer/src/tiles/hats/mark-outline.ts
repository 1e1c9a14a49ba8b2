import { type Metatile, type MetatileKind, metatileDimensions, type Point } from '@hatfield/tiling';
import { INKS, type Ink, type Mark } from '../../scene/marks.js';
import { between } from '../../scene/polygon.js';

/** Each edge's length, counter-clockwise from the first corner. Two edges of F have no short name. */
const EDGE_NAMES: Record<MetatileKind, string[]> = {
  H: ['c − b', 'a', 'c − b', 'a', 'c − b', 'a'],
  T: ['a + b − c', 'a + b − c', 'a + b − c'],
  P: ['a', 'b', 'a', 'b'],
  F: ['c', '', '', 'a', 'b'],
};
/** The edge that runs along the level's own x axis, which α turns. */
const BASE_EDGE: Record<MetatileKind, number> = { H: 1, T: 0, P: 0, F: 0 };

// In pixels.
const TAG_HEIGHT = 22;
const TAG_WIDTH_PER_LETTER = 5.5;
// Along the edge, clear of the tags at its middle and on the next edge.
const ALPHA_TAG_SHARE = 0.78;
const TAG_END_CORNERS = 9;

/** The colours of the lengths a, b and c, and of the angle α. */
export const TONES: Record<string, Ink> = {
  a: ['#b03a22', '#ff9f80'],
  b: ['#1d6b4c', '#7fd6ab'],
  c: ['#2a56a8', '#9dbdff'],
  α: ['#8a3d86', '#e9a6e4'],
};

const toneOf = (name: string) => TONES[name] ?? INKS.plain;

/** A name on a ground with round ends. */
function tag(text: string, at: Point): Mark {
  const ink = toneOf(text);
  const end = (side: number) =>
    Array.from({ length: TAG_END_CORNERS }, (_, index): Point => {
      const angle = (Math.PI * index) / (TAG_END_CORNERS - 1);
      const along = (text.length - 1) * TAG_WIDTH_PER_LETTER + TAG_HEIGHT * Math.sin(angle);
      return [at[0] + (side * along) / 2, at[1] + (side * TAG_HEIGHT * Math.cos(angle)) / 2];
    });
  const polygons = [[...end(1), ...end(-1)]];
  const line = { ink, width: 1.5 };
  return { name: 'tags', polygons, fill: INKS.surface, line, label: { text, at, ink } };
}

/** A thin wedge between an edge and the way it would run at the level below. */
function alphaMarks(from: Point, to: Point, alpha: number): Mark[] {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const heading = Math.atan2(to[1] - from[1], to[0] - from[0]);
  // The screen's y points down, so counter-clockwise is negative.
  const ray = (turn: number, reach: number): Point => [
    from[0] + reach * Math.cos(heading - turn),
    from[1] + reach * Math.sin(heading - turn),
  ];
  const polygons = [[from, to, ray(alpha, length)]];
  const reach = ALPHA_TAG_SHARE * length;
  return [
    { name: 'wedge', polygons, fill: TONES.α, line: { ink: TONES.α, width: 1 } },
    tag('α', ray(alpha + TAG_HEIGHT / 2 / reach, reach)),
  ];
}

/** A metatile's outline, with each edge in the colour of its length and named. */
export function outlineMarks(metatile: Metatile, corners: Point[]): Mark[] {
  const edges = EDGE_NAMES[metatile.kind].map((name, index) => ({
    name,
    from: corners[index],
    to: corners[(index + 1) % corners.length],
  }));
  const { alpha } = metatileDimensions(metatile.level);
  const base = edges[BASE_EDGE[metatile.kind]];
  return [
    { name: 'halo', polygons: [corners], line: { ink: INKS.paper, width: 6 } },
    ...(alpha > 0 ? alphaMarks(base.from, base.to, alpha) : []),
    ...edges.map(({ from, to, name }) => ({
      name: 'edge',
      polygons: [[from, to]],
      line: { ink: toneOf(name), width: 3 },
    })),
    ...edges.flatMap(({ from, to, name }) => (name ? [tag(name, between(from, to, 0.5))] : [])),
  ];
}
