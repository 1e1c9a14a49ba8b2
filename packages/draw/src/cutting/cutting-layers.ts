import { checkLayers, type Figure, type Layer } from '../layers/layer.js';
import { type Bounds, layerBounds } from '../layers/layer-bounds.js';
import { once } from '../layers/once.js';
import { withStampLines } from '../layers/stamp-lines.js';
import { graphPaths } from '../paths/mesh-paths.js';
import { operationColor } from './operation-colors.js';
import { Segments } from './segments.js';
import { withoutOverlaps } from './without-overlaps.js';

/** A layer that a user made by hand may show only by its name that it holds the tiles. */
const TILE_LAYERS = ['hats', 'spectres'];

function* figuresOf(layers: readonly Layer[]): Generator<Figure> {
  for (const layer of layers) yield* layer.shapes();
}

/** The parts of lines within a rectangle. A metatile's sides may be far longer than any sheet. */
function trimmed(lines: Segments, box: Bounds): Segments {
  const kept = new Segments();
  lines.each((x, y, endX, endY) => {
    const [dx, dy] = [endX - x, endY - y];
    let [from, to] = [0, 1];
    const narrow = (low: number, size: number, step: number) => {
      const [a, b] = [low / step, (low + size) / step];
      if (step === 0) to = low > 0 || low + size < 0 ? 0 : to;
      else [from, to] = [Math.max(from, Math.min(a, b)), Math.min(to, Math.max(a, b))];
    };
    narrow(box.x - x, box.width, dx);
    narrow(box.y - y, box.height, dy);
    if (from < to) kept.add(x + from * dx, y + from * dy, x + to * dx, y + to * dy);
  });
  return kept;
}

/** Makers of each layer's paths. Where two layers share a line, the upper one keeps it. */
function engravedPaths(layers: readonly Layer[], cuts: readonly Layer[]) {
  const box = layerBounds(cuts);
  const lines = layers.map((layer) => trimmed(Segments.of(layer.shapes()), box));
  return withoutOverlaps(lines.reverse(), Segments.of(figuresOf(cuts)))
    .reverse()
    .map((kept) => graphPaths(kept.toGraph()));
}

/**
 * Arranges layers that you stacked yourself as the operations of a cutter, with the cuts last.
 * {@link createLayers} does this for you.
 *
 * - Each line is engraved once, and none on a cut or beyond the rectangle round the cuts. A line
 *   that two layers share stays in the upper one.
 * - Dots and motifs become outlines, and the tiles keep only their fills. The borders of spectres' supertiles
 *   all lie on cuts, so that layer is empty.
 * - Each operation has its own colour, DXF colour index and Inkscape layer. Cuts are red (1). The
 *   layers before them are blue (5), green (3), magenta (6), cyan (4) and then other hues, in their
 *   order.
 * @param layers If there is no {@link cutLayer} among them, they are returned as they are.
 */
export function cuttingLayers(layers: readonly Layer[]): Layer[] {
  checkLayers(layers);
  const cuts = layers.filter(({ operation }) => operation?.kind === 'cut');
  if (cuts.length === 0) return [...layers];
  const others = layers.filter((layer) => !cuts.includes(layer)).map(withStampLines);
  const engraved = others.filter(({ name, isTiles }) => !(isTiles ?? TILE_LAYERS.includes(name)));
  const paths = once(() => engravedPaths(engraved, cuts));

  const operations = others.map((layer, place): Layer => {
    const { color, colorIndex } = operationColor(place);
    if (!engraved.includes(layer))
      return { ...layer, stroke: 'none', operation: { kind: 'fill', colorIndex } };
    return {
      ...layer,
      stroke: color,
      operation: { kind: 'engrave', colorIndex },
      *shapes() {
        let name: string | undefined;
        for (const { classes, label } of layer.shapes()) {
          name ??= classes[0];
          if (label) yield { classes, fill: 'none', label: { ...label, color }, trace() {} };
        }
        yield* paths()[engraved.indexOf(layer)](name ? [name] : []);
      },
    };
  });
  return [...operations, ...cuts];
}
