// What the shaders, the command and the explorer share with this package. It may change in any release.
export { resolveStyle } from '../paint/style.js';
export { buildNoise, hasRivers } from '../recipe/build-noise.js';
export { hasPhase, mapNoises, usedLayersOf } from '../recipe/layer-graph.js';
export { checkHasPhase } from '../recipe/loop-frames.js';
export { riverFault } from '../recipe/river-fault.js';
export type { LibraryFunction } from '../tables/library-function.js';
