import {
  type Figure,
  type Motif,
  type Stamp,
  svgDefinition,
  svgPathData,
  svgTransform,
} from '@hatfield/draw';
import { create, namespaces, type Svg } from '@svgdotjs/svg.js';
import { uniqueId } from '../controls/control.js';

function svgNode(tag: string, attributes: Record<string, string>, ...children: Node[]) {
  const node = create(tag) as SVGElement;
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** The motifs of one picture. Each is put into the SVG once, and its copies point to it. */
export class Stamps {
  readonly #ids = new Map<Motif, string>();

  constructor(readonly svg: Svg) {}

  /** The element that shows a figure's stamp. */
  copyOf(figure: Figure, stamp: Stamp): SVGElement {
    const href = `#${this.#idOf(stamp)}`;
    const copy = svgNode('use', { class: 'motif', href, transform: svgTransform(stamp) });
    if (!stamp.isTrimmed) return copy;
    const id = uniqueId();
    const outline = svgNode('path', { 'clip-rule': 'evenodd', d: svgPathData(figure) });
    return svgNode('g', { 'clip-path': `url(#${id})` }, svgNode('clipPath', { id }, outline), copy);
  }

  #idOf({ design }: Stamp): string {
    const known = this.#ids.get(design.motif);
    if (known) return known;
    const id = uniqueId();
    // The library wrote this markup from what resvg left of the file, which has no scripts or links.
    const markup = `<svg xmlns="${namespaces.svg}">${svgDefinition(design, id)}</svg>`;
    const { documentElement } = new DOMParser().parseFromString(markup, 'image/svg+xml');
    this.svg.node.prepend(...documentElement.children);
    this.#ids.set(design.motif, id);
    return id;
  }
}
