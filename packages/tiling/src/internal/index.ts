// What the other packages share, without loading the tilings. It may change in any release.
export { distance, transformed } from '../geometry/point.js';
export {
  centroidOf,
  distanceToSegment,
  encloses,
  leftness,
  moved,
  type Segment,
  sidesOf,
  signedArea,
  totalLength,
  withoutRepeats,
} from '../geometry/polygon.js';
export { growRect, rectAround, rectCorners, rectsMeet } from '../geometry/rect.js';
export { cancelSides } from '../regions/cancel-sides.js';
export { COORDINATE_LIMIT } from '../regions/coordinate-limit.js';
export { prepareRegion } from '../regions/prepare-region.js';
export { isRect } from '../regions/region.js';
