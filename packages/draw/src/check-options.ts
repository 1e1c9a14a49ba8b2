import { mustBe, warn } from './checks.js';
import type { Layer } from './layers/layer.js';

const LINES = ['stroke', 'strokeWidth'];
const COLORS = ['coloring', 'fill', 'palette', 'level'];
const FORM = ['shape', 'curve', 'depth', 'tile'];
const DRAWING = ['layers', ...COLORS, ...FORM, ...LINES, 'arcs', 'motif', 'mirroredMotif', 'spill'];

/** The options of the functions that make layers. */
const LAYER_OPTIONS = {
  drawing: DRAWING,
  spectres: [...COLORS, 'curve', 'depth', ...LINES],
  supertiles: ['level', 'curve', 'depth', ...LINES],
  hats: [...COLORS, 'shape', ...LINES],
  lines: LINES,
  tileLines: [...FORM, ...LINES],
  metatiles: ['level', ...LINES],
  numbers: ['over'],
  kiteColors: ['palette'],
  arcs: ['pairs', 'palette', ...FORM, ...LINES],
  strands: ['pairs', 'palette', ...LINES],
};

const OPTION_NAMES = {
  ...LAYER_OPTIONS,
  // biome-ignore format: by subject
  layout: [
    'tiles', 'supertile', 'regions', 'inside', 'clip', 'edge', 'sheet', 'margin', 'gap', 'kerf',
    'joinSlivers', 'picture', 'avoidSlivers', 'shift', 'labels', 'split', 'frame', ...DRAWING,
  ],
  mosaic: ['area', 'palette', ...FORM],
  pointColors: ['palette', ...FORM],
  template: ['edge', ...FORM],
  read: ['wasm'],
  svg: ['edge', 'onProgress', 'origin', 'page', 'title', 'width'],
  dxf: ['edge', 'onProgress', 'origin', 'page', 'fills'],
  solids: ['edge', 'onProgress', 'origin', 'height'],
  png: ['edge', 'onProgress', 'origin', 'page', 'width', 'font', 'wasm'],
  data: ['edge', 'onProgress', 'shape', 'curve', 'depth', 'tile', 'outlines'],
};

/** The `typeof` of the options that no later check looks at. */
const OPTION_TYPES: Readonly<Record<string, string>> = {
  over: 'function',
  onProgress: 'function',
  title: 'string',
  fills: 'boolean',
  outlines: 'boolean',
  inside: 'boolean',
  clip: 'boolean',
  spill: 'boolean',
  joinSlivers: 'boolean',
  avoidSlivers: 'boolean',
  labels: 'boolean',
  split: 'boolean',
};

/** The members of a `Layout` that are no options. */
const RESULTS = ['patch', 'placement', 'report', 'warnings', 'pieces', 'sheets', 'frames', 'plan'];

/** One object may serve a drawing and its exports, and a `SavedPatch` or a `Layout` may be that object. */
function isKnown(name: string, subject: string): boolean {
  // Given to a layer, it is a slip for `strokeWidth`, and not the width of a PNG.
  if (name === 'width')
    return ['drawing', 'layout', 'svg', 'dxf', 'solids', 'data'].includes(subject);
  if (RESULTS.includes(name)) return true;
  // Only `layOut` honours its own options, so elsewhere they are refused.
  return Object.entries(OPTION_NAMES).some(
    ([key, names]) => key !== 'layout' && names.includes(name),
  );
}

/** Whether an option is given, and shapes layers. A `Layout`'s `layers` are a result. */
function isForLayers(name: string, options: object): boolean {
  if (name === 'tile' || (name === 'layers' && 'patch' in options)) return false;
  const isGiven = Reflect.get(options, name) !== undefined;
  return isGiven && Object.values(LAYER_OPTIONS).some((names) => names.includes(name));
}

/** Their layers may have been made with the same object, so `warnOfLayerOptions` decides. */
const LAYER_EXPORTERS = ['svg', 'dxf', 'solids', 'png'];

/** The options that describe a drawing, without the others. */
export function drawingOptionsIn<Options extends object>(options: Options): Partial<Options> {
  const entries = Object.entries(options).filter(([name]) => DRAWING.includes(name));
  return Object.fromEntries(entries) as Partial<Options>;
}

/** Throws unless `options` is an object without a misspelt name or a value of the wrong type. */
export function checkOptions(options: object, subject: keyof typeof OPTION_NAMES): void {
  const names = OPTION_NAMES[subject];
  if (typeof options !== 'object' || options === null || Array.isArray(options))
    throw new TypeError(mustBe('options', `an object { ${names.join(', ')} }`, options));
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      if (!isKnown(name, subject))
        throw new TypeError(mustBe('an option', `one of ${names.join(', ')}`, name));
      if (isForLayers(name, options) && !LAYER_EXPORTERS.includes(subject))
        warn(`the option ${name} has no effect on a function that takes only ${names.join(', ')}`);
      continue;
    }
    const type = OPTION_TYPES[name];
    if (type && value !== undefined && typeof value !== type)
      throw new TypeError(mustBe(name, `a ${type}`, value));
  }
}

/** Lets a layer remember its options, for `warnOfLayerOptions`. */
export function madeWith(options: object, layer: Layer): Layer {
  return { ...layer, madeWith: { ...options } };
}

/** Warns of an option of layers that an exporter is given, unless the layers were made with it. */
export function warnOfLayerOptions(layers: readonly Layer[], options: object): void {
  for (const [name, value] of Object.entries(options)) {
    if (!isForLayers(name, options)) continue;
    const isSame = (used: unknown) =>
      used === value ||
      (typeof used === 'object' && JSON.stringify(used) === JSON.stringify(value));
    if (!layers.some((layer) => isSame(layer.madeWith?.[name])))
      warn(`the option ${name} has no effect on an exporter; give it where the layers are made`);
  }
}
