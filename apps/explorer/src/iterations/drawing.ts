import type { Layer } from '@hatfield/draw';
import { layersOfTiles, paler } from '../drawing/layers.js';
import { highestLevelShown, showable, unseenOnStandIns } from '../drawing/showable.js';
import { standInLayer } from '../drawing/stand-ins.js';
import type { Content } from '../drawing/tile-svg.js';
import { formatCount } from '../shell/format.js';
import { formOf } from '../tiles/form.js';
import type { Family } from './family.js';
import type { IterationsState } from './state.js';

/** One stage of a family's splitting, ready to be shown. */
export interface Drawing {
  showsTiles: boolean;
  content: Content;
  layers: Layer[];
  notes: string[];
}

const KITES_PER_HAT = 8;

function withShared(layer: Layer, isShared: (index: number) => boolean): Layer {
  const shapes = () =>
    [...layer.shapes()].map((item, index) =>
      isShared(index)
        ? { ...item, fill: paler(item.fill), classes: [...item.classes, 'shared'] }
        : item,
    );
  return { ...layer, shapes };
}

/** What there is after some splits, such as "10 metatiles of level 1". */
export function describeStage({ tiling, generations, tileCount }: Family, splits: number): string {
  const clusters = generations[splits];
  if (!clusters) return formatCount(tileCount, tiling.name);
  return `${formatCount(clusters.length, tiling.cluster)} of level ${clusters[0].level}`;
}

export function drawingOf(family: Family, state: IterationsState): Drawing {
  const { tiling, tiles, generations, finest, owns } = family;
  if (tiles && state.splits >= family.splits) {
    const { settings, notes } = showable(tiling, state, tiles.length);
    const isShared = (index: number) => state.border && !owns(tiling.parent(tiles[index], 0));
    const figuresPerTile = { [`${tiling.name}s`]: 1, 'kite-colors': KITES_PER_HAT };
    const layers = layersOfTiles(tiling, tiles, settings).map((layer) => {
      const figures = figuresPerTile[layer.name];
      if (!figures) return layer;
      return withShared(layer, (index) => isShared(Math.floor(index / figures)));
    });
    if (state.border && !tiles.some((_, index) => isShared(index)))
      notes.push('It shares no tiles with its neighbours.');
    return { showsTiles: true, content: formOf(tiling, state), layers, notes };
  }
  const clusters = generations[Math.min(state.splits, family.splits)];
  const { level } = clusters[0];
  const standIns = standInLayer(tiling, clusters, state, level, finest);
  const remedy = tiles
    ? 'Split it all the way'
    : `Go down to level ${highestLevelShown(tiling, state)}`;
  return {
    showsTiles: false,
    content: { unit: tiling.inflation ** level },
    layers: [withShared(standIns, (index) => !owns(clusters[index]))],
    notes: [
      ...(tiles ? [] : [`They stand in for ${formatCount(family.tileCount, tiling.name)}.`]),
      ...unseenOnStandIns(tiling, state, remedy),
    ],
  };
}
