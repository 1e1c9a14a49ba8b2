import { checkInteger } from '../../checks.js';
import { checkClusterCount } from '../../patch/patch-size.js';
import { prepareRect } from '../../regions/prepare-polygon.js';
import type { Rect } from '../../regions/region.js';
import { boxMeets, boxOfBounds, boxWithin, growBox } from '../grid/box.js';
import { HAT_AREA } from '../selection/estimate-hats.js';
import {
  type MetatileModel,
  metatileOf,
  modelOf,
  planeRoot,
  rootAround,
} from '../substitution/metatile-model.js';
import { MAX_LEVEL, placeSupertile } from '../substitution/placement.js';
import type { Metatile } from '../types.js';
import { metatileDimensions } from './metatile-dimensions.js';
import { metatileOutline } from './metatile-outline.js';

/** The root this many levels up holds the metatiles on every side of the origin. */
const LEVELS_TO_SURROUND = 3;

/**
 * The metatiles of a level (0 to 31) whose outlines share area with a rectangle. Together they
 * cover it. The cost follows their number, however many hats they hold.
 */
export function metatilesInRect(rect: Rect, level: number): Metatile[] {
  const region = prepareRect(rect);
  const box = boxOfBounds(region.bounds);
  checkInteger('level', level, 0, MAX_LEVEL);
  const { a } = metatileDimensions(level);
  const typicalArea = modelOf(placeSupertile('F', level)).model.hatCount * HAT_AREA;
  const estimate = (region.area + (region.perimeter * a) / 2) / typicalArea;
  checkClusterCount(rect, level, estimate, 'metatiles');

  // Boxes bound hats, and no point of an outline is as far as a from its hats' box.
  const near = growBox(box, a);
  const found: Metatile[] = [];
  function descend(model: MetatileModel, m: number, n: number): void {
    if (!boxMeets(model.box, m, n, near)) return;
    if (model.level > level) {
      for (const child of model.children) descend(child.model, m + child.m, n + child.n);
      return;
    }
    const metatile = metatileOf({ model, m, n });
    if (boxWithin(model.box, m, n, box) || region.sideOf(metatileOutline(metatile)) !== 'outside')
      found.push(metatile);
  }
  const root = planeRoot(Math.max(rootAround(box).model.level + 1, level + LEVELS_TO_SURROUND));
  if (region.perimeter > 0) descend(root.model, root.m, root.n);
  return found;
}
