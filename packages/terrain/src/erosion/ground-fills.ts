import {
  type Batch,
  BLOCK_STRIDE,
  type Block,
  type Field,
  fillBatch,
  withWorkspace,
} from '@hatfield/noise-core/internal';
import { type Ground, landHeight, seaHeight } from './ground.js';
import { STRENGTHS_AT } from './layout.js';
import { erosionModule } from './module.js';

/** A fill is refused if it needs more finest cells than both of these allow. */
const MOST_CELLS_PER_SAMPLE = 16;
const MOST_CELLS = 400_000;
/** About how many cells of network a sample needs when it lies far from all others. */
const LONE_CELLS = 2000;

let isRunning = false;

/** The heights of the valleys at a batch, or undefined if the module cannot run now. */
function measureBatch(ground: Ground, { count, axes }: Batch): Float32Array | undefined {
  const module = erosionModule();
  // A user's base may fill another land while the module waits for a plot.
  if (!module || isRunning) return undefined;
  const { key, scale, strengths } = ground.wobble;
  if (module.plots !== ground.plots) {
    module.plots = ground.plots;
    module.run.forgetPlots();
    module.key[0] = key.line;
    module.floats.set(strengths, STRENGTHS_AT / module.floats.BYTES_PER_ELEMENT);
  }
  module.axes.set(axes[0].subarray(0, count));
  module.axes.set(axes[1].subarray(0, count), BLOCK_STRIDE);
  isRunning = true;
  try {
    module.run.measureGround(count, scale, strengths.length, ground.cells);
  } finally {
    isRunning = false;
  }
  return module.values;
}

function fillGroundBatch(ground: Ground, batch: Batch): Float32Array | undefined {
  const raw = measureBatch(ground, batch);
  if (!raw) return undefined;
  const { base, seaLevel } = ground.country;
  const { count } = batch;
  return withWorkspace(({ values }) => {
    let hasSea = false;
    for (let at = 0; at < count; at++) {
      values[at] = raw[at];
      if (raw[at] < 0) hasSea = true;
    }
    const bed = hasSea ? fillBatch(base, batch) : values;
    for (let at = 0; at < count; at++) {
      const z = values[at];
      values[at] = z < 0 ? seaHeight(z, bed[at], seaLevel) : landHeight(z, seaLevel);
    }
    return values;
  });
}

function refuseCoarse({ width, height, axes }: Block, { cells, country }: Ground): void {
  const steps = [width, height].map((count, axis) =>
    count > 1 ? Math.abs(axes[axis][1] - axes[axis][0]) : 0,
  );
  const [across, along] = steps.map((step) =>
    Math.min(Math.max(step * cells, 1), Math.sqrt(LONE_CELLS)),
  );
  if (across * along <= MOST_CELLS_PER_SAMPLE || across * along * width * height <= MOST_CELLS)
    return;
  const [step, cell] = [Math.max(...steps), 1 / cells].map(
    (length) => +(length * country.spacing).toPrecision(3),
  );
  throw new RangeError(
    `the samples lie ${step} apart, but this land's finest streams only ${cell}, so nearly all of ` +
      `them would be built unseen; give erode a footprint of ${step}, a larger spacing or fewer levels`,
  );
}

/** A land's fast paths, in spacings. */
export function groundFills(ground: Ground): Pick<Field, 'fillBlock' | 'fillBatch'> {
  return {
    fillBatch: (batch) => fillGroundBatch(ground, batch),
    fillBlock(block) {
      refuseCoarse(block, ground);
      return undefined;
    },
  };
}
