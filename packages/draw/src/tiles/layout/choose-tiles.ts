import {
  type Hat,
  type HatSelection,
  type Patch,
  type Point,
  planeMatrix,
  type Region,
  type Spectre,
  type SpectrePatch,
  type SpectreSelection,
  TILE_SHAPES,
  type TileLimit,
} from '@hatfield/tiling';
import { difference, offset } from '../../fabricate/geometry/clipper.js';
import { ringsOfRegion } from '../../fabricate/geometry/rim.js';
import { Stencil } from '../../fabricate/geometry/stencil.js';
import { isHatShape } from '../../hats/tile-shape.js';
import { bulgeOf } from '../../paths/edge-curve.js';
import { flatOutline } from '../../paths/trace-curved.js';
import { piecesOf, type TileForm, type TileList } from '../pieces-of.js';

/** What to choose from: a list, a supertile, or else the plane. */
export interface TileSource {
  /** Choose among these tiles. Default: the whole plane. */
  tiles?: TileList;
  /** Choose among the tiles of this supertile. Default: the whole plane. */
  supertile?: HatSelection['supertile'] | SpectreSelection['supertile'];
}

interface Choice extends TileSource {
  form: TileForm;
  regions: readonly Region[];
  inside: boolean;
  limit?: TileLimit;
}

/** Twice a hat's length. A Tile(a,b) lies nearer than this to where `planeMatrix` takes its hat. */
const SHAPE_REACH = 12;

/** A region that the plain tiles touch if their final shapes touch `region`. */
function searchRegion(region: Region, form: TileForm, reach: number): Region {
  const [re, im] = planeMatrix(form.shape ?? TILE_SHAPES.hat);
  const scale = Math.hypot(re, im);
  const back = ([x, y]: Point): Point => [
    (re * x + im * y) / scale ** 2,
    (re * y - im * x) / scale ** 2,
  ];
  if ('radius' in region) {
    const [x, y] = back([region.x, region.y]);
    return { x, y, radius: region.radius / scale + reach };
  }
  const plain = ringsOfRegion(region).map((ring) => ring.map(back));
  const rings = offset(difference(plain, []), reach);
  return rings.length === 0 ? region : { rings };
}

function select({ form, supertile, regions, inside, limit }: Choice): Patch | SpectrePatch {
  const { tiling } = piecesOf([], form);
  return tiling.select({ supertile, regions, inside, limit }) as Patch | SpectrePatch;
}

function pack(tiles: Iterable<Hat | Spectre>, form: TileForm): Patch | SpectrePatch {
  return piecesOf([], form).tiling.patch(tiles) as Patch | SpectrePatch;
}

/** The tiles whose final shape shares area with all the regions, or lies `inside` them. */
export function chooseTiles(choice: Choice): Patch | SpectrePatch {
  const { form, tiles, regions, inside } = choice;
  if (regions.length === 0) return tiles ? pack(tiles, form) : select(choice);
  const { curve, cornersOf } = piecesOf([], form);
  const reach = isHatShape(form.shape) ? bulgeOf(curve) : SHAPE_REACH;
  if (!tiles && reach === 0 && (inside || regions.length === 1)) return select(choice);

  const search = () => regions.map((region) => searchRegion(region, form, reach));
  const candidates =
    tiles ?? select({ ...choice, regions: reach > 0 ? search() : regions, inside: false });
  const stencil = new Stencil(regions);
  function* chosen() {
    for (const tile of candidates) {
      const corners = cornersOf(tile);
      const side = stencil.sideOfTile(corners, curve);
      const isTaken = () => stencil[inside ? 'holds' : 'overlaps'](flatOutline(corners, curve));
      if (side === 'across' ? isTaken() : side === 'inside') yield tile;
    }
  }
  return pack(chosen(), form);
}
