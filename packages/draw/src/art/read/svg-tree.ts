import type { Matrix } from '@hatfield/tiling';
import { Resvg } from '@resvg/resvg-wasm';
import { decodeText } from '../../exporters/decode-text.js';
import { checkFile, type FileContent } from './file-content.js';
import { completeRoot, numbersIn, ROOT } from './svg-root.js';

export interface SvgElement {
  name: string;
  attributes: Record<string, string | undefined>;
  children: SvgElement[];
}

/** A user's SVG, reduced to groups with matrices and to paths with absolute commands. */
export interface SvgTree {
  children: SvgElement[];
  /** The page, in pixels of CSS. */
  width: number;
  height: number;
  /** Takes the file's own coordinates onto the page. */
  toPage: Matrix;
  /** Whether the file gives its page in millimetres, inches or the like. */
  hasRealSize: boolean;
  warnings: string[];
}

const MOST_MEGABYTES = 16;
/** Copies by `use` can make a small file huge. */
const MOST_REDUCED_CHARACTERS = 2 ** 25;
const PIXELS_PER_INCH = 96;
const GZIP_START = '\x1f';

const TAG = /<(\/?)(\w+)((?:\s+[\w:-]+="[^"]*")*)\s*(\/?)>/g;
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g;
const LEFT_OUT: [RegExp, string][] = [
  [/<(\w+:)?(text|flowRoot)[\s>]/, 'text is left out; convert it to paths'],
  [
    /<(\w+:)?(image|use|feImage)\s[^<>]*href\s*=\s*["'](?!\s*(#|data:image\/(png|jpe?g|gif)))/,
    'a linked file is left out; embed it, as paths or as a PNG or JPEG',
  ],
];

/** Reads what resvg writes, which has no text, comments or entities. */
function parseReduced(text: string): SvgElement {
  const open: SvgElement[] = [{ name: '', attributes: {}, children: [] }];
  for (const [, isEnd, name, list, isEmpty] of text.matchAll(TAG)) {
    if (isEnd) {
      open.pop();
      continue;
    }
    const pairs = Array.from(list.matchAll(ATTRIBUTE), ([, key, value]) => [key, value]);
    const element = { name, attributes: Object.fromEntries(pairs), children: [] };
    open[open.length - 1].children.push(element);
    if (!isEmpty) open.push(element);
  }
  return open[0].children[0];
}

/** resvg applies style sheets, copies and units, drops scripts and handlers, and cannot open a link. */
function reduce(text: string): string {
  let renderer: InstanceType<typeof Resvg> | undefined;
  try {
    renderer = new Resvg(text, { dpi: PIXELS_PER_INCH, font: { fontBuffers: [] } });
    return renderer.toString();
  } catch (cause) {
    const reason = String((cause as Error).message).replace(/^SVG data parsing failed cause /, '');
    throw new SyntaxError(`the SVG cannot be read: ${reason.replace(/\p{Cc}/gu, ' ')}`, { cause });
  } finally {
    renderer?.free();
  }
}

function pageMatrix(
  { viewBox, preserveAspectRatio = '' }: SvgElement['attributes'],
  page: number[],
) {
  const [x, y, ...box] = numbersIn(viewBox);
  const scales = page.map((side, axis) => side / box[axis]);
  if (!preserveAspectRatio.includes('none'))
    scales.fill(Math[preserveAspectRatio.includes('slice') ? 'max' : 'min'](...scales));
  const [left, top] = ['x', 'Y'].map((name, axis) => {
    const is = (end: string) => Number(preserveAspectRatio.includes(name + end));
    return ((page[axis] - box[axis] * scales[axis]) * (1 - is('Min') + is('Max'))) / 2;
  });
  return [scales[0], 0, 0, scales[1], left - x * scales[0], top - y * scales[1]] satisfies Matrix;
}

function withoutComments(text: string): string {
  const [first, ...rest] = text.split('<!--');
  return first + rest.map((part) => part.slice(part.indexOf('-->') + 1)).join('');
}

/** Needs resvg to be started. `prepare` may change the text before resvg reads it. */
export function readSvg(content: FileContent, prepare = (text: string) => text): SvgTree {
  checkFile(content, MOST_MEGABYTES);
  const text = decodeText(content).trim();
  if (text === '') throw new SyntaxError('the file is empty');
  if (text.startsWith(GZIP_START))
    throw new SyntaxError('the file is compressed; save it as a plain SVG');
  const tags = withoutComments(text);
  const [root] = ROOT.exec(tags) ?? [];
  if (!root) throw new SyntaxError('the file is not an SVG');
  const { tag, hasRealSize } = completeRoot(root);
  const reduced = reduce(prepare(text.replace(root, () => tag)));
  if (reduced.length > MOST_REDUCED_CHARACTERS)
    throw new RangeError('the SVG is too large once its copies are made; simplify it');
  const { attributes, children } = parseReduced(reduced);
  const [width, height] = [attributes.width, attributes.height].map(Number);
  return {
    children,
    width,
    height,
    toPage: pageMatrix(attributes, [width, height]),
    hasRealSize,
    warnings: LEFT_OUT.flatMap(([pattern, warning]) => (pattern.test(tags) ? [warning] : [])),
  };
}
