import { mustBe } from '../checks.js';
import { prepareCircle } from './prepare-circle.js';
import { prepareRect, prepareRings } from './prepare-polygon.js';
import type { PreparedRegion } from './prepared-region.js';
import { checkPolygon, checkRings, type Region } from './region.js';

export function prepareRegion(region: Region): PreparedRegion {
  if (Array.isArray(region)) {
    checkPolygon(region);
    return prepareRings([region]);
  }
  if (typeof region === 'object' && region !== null) {
    if ('radius' in region) return prepareCircle(region);
    if ('width' in region) return prepareRect(region);
    if ('rings' in region) {
      checkRings(region);
      return prepareRings(region.rings);
    }
  }
  const allowed = '{ x, y, radius }, { x, y, width, height }, { rings } or an array of [x, y]';
  throw new TypeError(mustBe('region', allowed, region));
}
