export { fillBatch, fillGradients } from '../wave/fill-batch';
export { fillBlock } from '../wave/fill-block';
