import { type Figure, type Label, type Layer, type Stamp, svgPathData } from '@hatfield/draw';
import type { Point } from '@hatfield/tiling';
import { create, type G } from '@svgdotjs/svg.js';
import type { Stamps } from './stamps.js';

/** Takes a layer's point to other coordinates, y still up. */
export type Placement = (x: number, y: number) => Point;

// Half a digit's height. `dominant-baseline` rounds to whole units, which is more than a digit here.
const BASELINE_DROP = 0.36;

function placedStamp(stamp: Stamp, place: Placement): Stamp {
  const [a, b, c, d, e, f] = stamp.matrix;
  const [x, y] = place(e, f);
  const [across, up] = [place(e + a, f + b), place(e + c, f + d)];
  return { ...stamp, matrix: [across[0] - x, across[1] - y, up[0] - x, up[1] - y, x, y] };
}

/** A figure with each of its points put in another place. */
export function placedFigure(figure: Figure, place: Placement): Figure {
  const { label, stamp } = figure;
  return {
    ...figure,
    label: label && { ...label, at: place(...label.at) },
    stamp: stamp && placedStamp(stamp, place),
    trace: (context) =>
      figure.trace({
        moveTo: (x, y) => context.moveTo(...place(x, y)),
        lineTo: (x, y) => context.lineTo(...place(x, y)),
        bezierCurveTo:
          context.bezierCurveTo &&
          ((x1, y1, x2, y2, x, y) =>
            context.bezierCurveTo?.(...place(x1, y1), ...place(x2, y2), ...place(x, y))),
        closePath: () => context.closePath(),
      }),
  };
}

// A bare node, since svg.js would parse each path again and wrap each node in an object.
function pathNode({ classes, fill }: Figure, data: string): SVGElement {
  const node = create('path') as SVGElement;
  node.setAttribute('class', classes.join(' '));
  node.setAttribute('fill', fill);
  node.setAttribute('d', data);
  return node;
}

function addLabel(group: G, { text, at: [x, y], size, color }: Label): void {
  const node = create('text') as SVGElement;
  const attributes = {
    class: 'number',
    x,
    y: BASELINE_DROP * size - y,
    fill: color,
    'font-size': size,
  };
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.textContent = text;
  group.node.append(node);
}

/** Fills a group with a layer's figures: an element for each tile, or else one path for each colour. */
export function paintLayer(group: G, layer: Layer, place: Placement, stamps: Stamps): void {
  const merged = new Map<string, { look: Figure; data: string }>();
  for (const figure of layer.shapes()) {
    const item = placedFigure(figure, place);
    if (item.label) addLabel(group, item.label);
    else if (item.stamp) group.node.append(stamps.copyOf(item, item.stamp));
    else if (layer.isTiles) group.node.append(pathNode(item, svgPathData(item)));
    else {
      const path = merged.get(item.fill) ?? {
        look: { ...item, classes: [item.classes[0]] },
        data: '',
      };
      path.data += svgPathData(item);
      merged.set(item.fill, path);
    }
  }
  // Bare lines go last, so that no merged fill hides them.
  const paths = [...merged.values()].sort(
    (a, b) => +(a.look.fill === 'none') - +(b.look.fill === 'none'),
  );
  for (const { look, data } of paths) group.node.append(pathNode(look, data));
}
