// What Hatfield's own packages share. It may change in any release.
export { COORDINATE_LIMIT } from '@hatfield/tiling/internal';
export * from '../kit/index.js';
export { crc32 } from '../lookup/crc32.js';
