import type { Matrix, Point } from '@hatfield/tiling';
import type { Figure } from '../../layers/layer.js';
import type { Design, Stamp } from '../../layers/stamp.js';
import { traceOutline } from '../../paths/trace-curved.js';
import { svgNumber, svgPathData } from './path-data.js';
import { escapeXml } from './xml.js';

export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
/** As many as a viewer's float32 holds. */
const MATRIX_DIGITS = 7;
// The group of a motif's layer has lines of its own, which the drawing must not inherit.
const PLAIN_LINES = 'stroke-width="1" stroke-linejoin="miter" stroke-linecap="butt"';

const clipPath = (id: string, data: string) =>
  `<clipPath id="${id}"><path clip-rule="evenodd" d="${data}"/></clipPath>`;

export const svgMatrix = (matrix: Readonly<Matrix>) =>
  `matrix(${matrix.map((value) => Number(value.toPrecision(MATRIX_DIGITS))).join(' ')})`;

/** A `defs` element that holds a design under an id, for `use` elements to copy. */
export function svgDefinition({ motif, placement, window }: Design, id: string): string {
  const [a, b, c, d, e, f] = placement;
  const name = escapeXml(id);
  const outline =
    window && svgPathData({ trace: (pen) => traceOutline(window.corners, window.curve, pen) });
  return [
    `<defs xmlns:xlink="${XLINK_NAMESPACE}">${outline ? clipPath(`${name}-tile`, outline) : ''}`,
    `<g id="${name}"${outline ? ` clip-path="url(#${name}-tile)"` : ''} ${PLAIN_LINES}>`,
    `<g transform="${svgMatrix([a, -b, c, -d, e, -f])}">`,
    motif.markup.replaceAll('art-', () => `${name}-`),
    '</g></g></defs>',
  ].join('\n');
}

/** The `transform` of a stamp's `use` element, measured from `origin` as in {@link svgPathData}. */
export function svgTransform({ matrix: [a, b, c, d, e, f] }: Stamp, origin: Point = [0, 0]) {
  return svgMatrix([a, -b, -c, d, svgNumber(e - origin[0]), svgNumber(origin[1] - f)]);
}

export type StampWriter = (figure: Figure, stamp: Stamp) => Generator<string>;

/** Makes a function that writes one document's stamps, and each design before its first copy. */
export function stampWriter(origin: Point): StampWriter {
  const ids = new Map<Design, string>();
  let trimmed = 0;
  return function* (figure, stamp) {
    let id = ids.get(stamp.design);
    if (!id) {
      id = `motif-${ids.size + 1}`;
      ids.set(stamp.design, id);
      yield svgDefinition(stamp.design, id);
    }
    const names = escapeXml(figure.classes.join(' '));
    const use = `<use class="${names}" xlink:href="#${id}" transform="${svgTransform(stamp, origin)}"/>`;
    if (!stamp.isTrimmed) return yield use;
    const clip = `trim-${++trimmed}`;
    yield `${clipPath(clip, svgPathData(figure, origin))}<g clip-path="url(#${clip})">${use}</g>`;
  };
}
