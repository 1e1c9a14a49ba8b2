import { svgMatrix } from '../../exporters/svg/stamps.js';
import { xmlAttributes } from '../../exporters/svg/xml.js';
import type { Motif } from '../../layers/stamp.js';
import { GUIDE_COLOR } from '../motif.js';
import type { FileContent } from './file-content.js';
import { isVisible, shapesOf } from './svg-shapes.js';
import { readSvg, type SvgElement } from './svg-tree.js';

/** Editors add a number to an id when they save, as in `guide_1_` and `guide-2`. */
const GUIDE_ID = /^guide[\d_-]*$/i;
const EMBEDDED_PICTURE = /^data:image\/(png|jpe?g|gif);base64,[\w+/=\s]*$/;

function isWanted({ name, attributes }: SvgElement): boolean {
  if (name === 'image') return EMBEDDED_PICTURE.test(attributes['xlink:href'] ?? '');
  const isGuideLine = attributes.stroke === GUIDE_COLOR && attributes.fill === 'none';
  return !GUIDE_ID.test(attributes.id ?? '') && !isGuideLine;
}

function wantedOf(elements: SvgElement[]): SvgElement[] {
  return elements
    .filter(isWanted)
    .map((element) => ({ ...element, children: wantedOf(element.children) }))
    .filter(({ name, children }) => children.length > 0 || !['g', 'defs'].includes(name));
}

/** Writes elements with ids of our own, so that no name of the user's reaches the output. */
function markupOf(elements: SvgElement[]): string {
  const names = new Map<string, string>();
  function renamed(name: string): string {
    if (!names.has(name)) names.set(name, `art-${names.size + 1}`);
    return names.get(name) as string;
  }
  function cleaned(key: string, value: string, isDefinition: boolean): string | undefined {
    if (key === 'id') return isDefinition ? renamed(value) : undefined;
    if (key === 'result' || (/^in2?$/.test(key) && names.has(value))) return renamed(value);
    if (key.endsWith('href'))
      return EMBEDDED_PICTURE.test(value) ? value : `#${renamed(value.slice(1))}`;
    return value.replace(/url\(#(.*?)\)(?= url\(#|$)/gs, (_, id) => `url(#${renamed(id)})`);
  }
  function write({ name, attributes, children }: SvgElement, parent?: string): string {
    const pairs = Object.entries(attributes).map(([key, value = '']) => [
      key,
      cleaned(key, value, parent === 'defs'),
    ]);
    const start = `<${name}${xmlAttributes(Object.fromEntries(pairs))}`;
    const inside = children.map((child) => write(child, name)).join('');
    return inside ? `${start}>${inside}</${name}>` : `${start}/>`;
  }
  return elements.map((element) => write(element)).join('');
}

/** Needs resvg to be started. */
export function parseMotif(content: FileContent): Motif {
  const tree = readSvg(content);
  const { width, height, toPage, warnings } = tree;
  const children = wantedOf(tree.children);
  const shapes = shapesOf({ ...tree, children }).filter(isVisible);
  const markup = `<g transform="${svgMatrix(toPage)}">${markupOf(children)}</g>`;
  const isEmpty = shapes.length === 0 && !markup.includes('<image ');
  if (isEmpty && shapesOf(tree).length === 0)
    throw new RangeError(`the motif is empty: ${warnings[0] ?? 'the file has no shape'}`);
  if (isEmpty) warnings.push('there is only the guide; draw on a layer of your own');
  return { width, height, markup, shapes, warnings };
}
