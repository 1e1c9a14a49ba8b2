import type { Layer, TileForm } from '@hatfield/draw';
import { type Point, planeMatrix, TILE_SHAPES, type TileShape } from '@hatfield/tiling';
import { encloses, sidesOf } from '@hatfield/tiling/internal';
import { type Settings, SHAPE_ANGLES, shapeName } from './settings.js';
import type { Cluster, ShownTiling, Tile } from './shown-tiling.js';

// No reshaped tile strays farther than this many neighbours from its plain one.
const RINGS_TO_SEARCH = 2;
// A higher cluster is shown so small that its curves stray by under a pixel or two.
const HIGHEST_CURVED_LEVEL = 3;

/** The shape at an angle. Like the named ones, it has a shorter edge of 1 from hat to turtle. */
export function shapeAt(angle: number): TileShape {
  const name = shapeName(angle);
  if (name) return TILE_SHAPES[name];
  const [a, b] = [Math.sin((angle * Math.PI) / 180), Math.cos((angle * Math.PI) / 180)];
  const isPastNamed = angle < SHAPE_ANGLES.hat || angle > SHAPE_ANGLES.turtle;
  const unit = isPastNamed ? Math.max(a, b) : Math.min(a, b);
  return { a: a / unit, b: b / unit };
}

/** Takes the points of a Tile(a,b) tiling back to the hats' plane, so that a morph stays in place. */
export function toHatPlane(shape: TileShape = TILE_SHAPES.hat): (x: number, y: number) => Point {
  const [re, im] = planeMatrix(shape);
  const norm = re * re + im * im;
  return (x, y) => [(re * x + im * y) / norm, (re * y - im * x) / norm];
}

/** The tile and its form, as the drawing library takes them. */
export function formOf({ name, formOptions }: ShownTiling, settings: Settings): TileForm {
  const { shape, curve, depth } = settings;
  return {
    tile: name,
    ...(formOptions.includes('shape') && { shape: shapeAt(shape) }),
    ...(curve !== 'straight' && { curve, depth }),
  };
}

/** Whether a layer can be drawn in the chosen shape. */
export const fitsShape = ({ layers }: ShownTiling, name: string, { shape }: Settings) =>
  layers[name].anyShape || shape === SHAPE_ANGLES.hat;

/** The figures of a layer where the explorer shows them, with their curves as short lines. */
function polygonsOf([layer]: Layer[], { shape }: TileForm): Point[][] {
  const place = toHatPlane(shape);
  return Array.from(layer.shapes(), (figure) => {
    const corners: Point[] = [];
    const add = (x: number, y: number) => corners.push(place(x, y));
    figure.trace({ moveTo: add, lineTo: add, closePath() {} });
    return corners;
  });
}

/** The corners of some tiles where the explorer shows them. */
export function shownOutlines(tiling: ShownTiling, tiles: readonly Tile[], settings: Settings) {
  const form = formOf(tiling, settings);
  return polygonsOf(tiling.layers[`${tiling.name}s`].create(tiles, { ...form, levels: [] }), form);
}

/** The tile that is shown at a point. */
export function tileShownAt(tiling: ShownTiling, point: Point, settings: Settings): Tile {
  const plain = tiling.at(...point);
  const covers = (tile: Tile) =>
    encloses(sidesOf(shownOutlines(tiling, [tile], settings)[0]), point);
  return covers(plain)
    ? plain
    : (tiling.rings(plain, RINGS_TO_SEARCH).flat().find(covers) ?? plain);
}

/** A cluster's outline, to lay over the tiles as they are shown. Empty if none fits them. */
export function outlineOverTiles(tiling: ShownTiling, cluster: Cluster, settings: Settings) {
  const name = `${tiling.cluster}s`;
  if (!fitsShape(tiling, name, settings)) return [];
  if (settings.curve === 'straight' || cluster.level > HIGHEST_CURVED_LEVEL)
    return tiling.clusterOutline(cluster);
  const form = { ...formOf(tiling, settings), levels: [cluster.level] };
  return polygonsOf(tiling.layers[name].create(tiling.clusterTiles(cluster), form), form)[0];
}
