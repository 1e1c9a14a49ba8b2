// What the packages built on these noises share with them. It may change in any release.
export { crc32 } from '@hatfield/kite-grid/internal';
export { LEFT_HANDED_KITES } from '../hat/extra-sites.js';
export * from '../isotropic/constants.js';
export * from '../kite/constants.js';
