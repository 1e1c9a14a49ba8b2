import type { Point } from '@hatfield/tiling';
import type { Svg } from '@svgdotjs/svg.js';
import { polygonData } from './polygon.js';

/** A colour on a light page, which files use too, and on a dark one. */
export type Ink = readonly [light: string, dark: string];

/** Something drawn over a picture, on the screen and in its files alike. Lengths are in pixels. */
export interface Mark {
  /** The mark's class, and the name of its layer in a file. */
  name: string;
  polygons: Point[][];
  fill?: Ink;
  line?: { ink: Ink; width: number };
  label?: { text: string; at: Point; ink: Ink };
}

export const LABEL_PIXELS = 15;

export const INKS = {
  plain: ['#1d2e37', '#ece8dd'],
  paper: ['#e9eeed', '#111a1f'],
  surface: ['#fffefb', '#18242b'],
  well: ['#eff1ee', '#101a1f'],
} satisfies Record<string, Ink>;

export const cssColor = (ink: Ink | undefined) => (ink ? `light-dark(${ink})` : 'none');

/** Replaces what an SVG holds with some marks, the first lowest. */
export function drawMarks(svg: Svg, marks: readonly Mark[]): void {
  svg.clear();
  for (const { name, polygons, fill, line, label } of marks) {
    const d = polygonData(polygons);
    if (!d) continue;
    const group = svg.group();
    const style = `fill: ${cssColor(fill)}; stroke: ${cssColor(line?.ink)}`;
    group.path().attr({ class: name, d, style, 'stroke-width': line?.width });
    if (!label) continue;
    const [x, y] = label.at;
    const textStyle = `fill: ${cssColor(label.ink)}; font-size: ${LABEL_PIXELS}px`;
    group.plain(label.text).attr({ class: 'tag', x, y, style: textStyle });
  }
}
