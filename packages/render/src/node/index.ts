export { deflate } from './deflate.js';
export { createPool } from './pool.js';
