export { fillBatch, fillGradients } from '../perlin/fill-batch';
export { fillBlock } from '../perlin/fill-block';
