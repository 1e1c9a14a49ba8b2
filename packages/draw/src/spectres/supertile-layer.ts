import { MAX_MESH_SIZE, type Spectre, spectreMesh, spectreParent } from '@hatfield/tiling';
import { checkOptions, madeWith } from '../check-options.js';
import type { Layer } from '../layers/layer.js';
import { levelStyle } from '../layers/level-style.js';
import { type LineStyle, lineStyle } from '../layers/line-style.js';
import { once } from '../layers/once.js';
import { meshPaths } from '../paths/mesh-paths.js';
import { checkSize } from '../pieces/check-tiles.js';
import { type Pieces, ringAround } from '../pieces/pieces.js';
import type { SpectreForm } from './curves.js';
import { checkSupertileLevel, type SpectreList, spectrePieces } from './spectre-pieces.js';

/** Which borders `supertileLayer` draws. By default each level has a colour and a width of its own. */
export interface SupertileLayerOptions extends LineStyle, SpectreForm {
  /** From 0 to 28. Default 0. */
  level?: number;
}

/** The spectres round the patch need room in the mesh too. */
export const MOST_UNDER_SUPERTILES = MAX_MESH_SIZE / 2;
const BASE_WIDTH = 0.16;

/** A number for each spectre's parent. */
function parentNumbers(spectres: readonly Spectre[], level: number): Uint32Array {
  const numbers = new Map<string, number>();
  return Uint32Array.from(spectres, (spectre) => {
    const { position, turn } = spectreParent(spectre, level);
    const name = `${position} ${turn}`;
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return numbers.get(name) ?? 0;
  });
}

/** The whole outline of a high parent has too many corners, so only the patch's edges are looked at. */
function borders(pieces: Pieces<Spectre>, level: number) {
  const seen = pieces.createSet();
  const own = [...pieces.tiles].filter((spectre) => seen.add(spectre));
  const all = own.concat(ringAround(pieces, own, seen));
  const parents = parentNumbers(all, level);
  const mesh = spectreMesh(all);
  // An edge's left tile is the first to have it, so it is the patch's if either is.
  const edges = mesh.edges.filter((_, end) => {
    const [left, right] = [mesh.edgeTiles[end & ~1], mesh.edgeTiles[end | 1]];
    return left < own.length && parents[left] !== parents[right];
  });
  return meshPaths(mesh, edges, pieces.curve);
}

/**
 * Draws the edges that part two supertiles of spectres, each once, with the class `supertile`.
 * @param spectres A patch or an array of up to 2²² spectres.
 * @param options The level of the supertiles, the curve, and the style of the lines.
 */
export function supertileLayer(spectres: SpectreList, options: SupertileLayerOptions = {}): Layer {
  checkOptions(options, 'supertiles');
  const { level = 0 } = options;
  checkSupertileLevel(level);
  const pieces = spectrePieces(spectres, options);
  checkSize(pieces, MOST_UNDER_SUPERTILES, 'supertiles');
  const figures = once(() => borders(pieces, level));
  return madeWith(options, {
    name: `supertiles-${level}`,
    ...lineStyle(options, levelStyle(level, BASE_WIDTH)),
    shapes: () => figures()(['supertile']),
  });
}
