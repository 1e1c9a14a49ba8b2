import { createLayers, type Layer, layerBounds, svgPathData } from '@hatfield/draw';
import { growRect } from '@hatfield/tiling/internal';
import { SVG } from '@svgdotjs/svg.js';
import { section } from '../controls/layout.js';
import { element } from '../shell/element.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';

const LINE_ROOM = 0.1;

function portraitOf(layers: Layer[], label: string): SVGElement {
  const { x, y, width, height } = growRect(layerBounds(layers), LINE_ROOM);
  const svg = SVG()
    .viewbox(x, -y - height, width, height)
    .attr({ role: 'img', 'aria-label': label });
  for (const { shapes, stroke, strokeWidth } of layers) {
    for (const figure of shapes()) {
      const d = svgPathData(figure, [0, 0]);
      svg.path().attr({ d, stroke, fill: figure.fill, 'stroke-width': strokeWidth });
    }
  }
  return svg.node;
}

/** One tile on its own, for a reader who has never seen it. */
export function tileSection({ name, words, portrait, fromId, tiling }: ShownTiling): HTMLElement {
  const layers = createLayers([fromId(portrait.id)], { tile: tiling, layers: portrait.layers });
  const picture = portraitOf(layers, `One ${name}`);
  return section(
    `This is the ${name}`,
    element('div', { class: 'portrait' }, picture, element('p', {}, words.tile)),
  );
}
