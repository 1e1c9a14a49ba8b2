import { checkInteger, checkPositive, checkPowerOfTwo } from '../checks.js';
import { createGridSampler, squareGrid } from '../field/sampling.js';
import { cellOf, createPlanePower } from '../fourier/plane-power.js';
import type { GridMap } from '../types.js';
import { COST, type FieldOf, type Study, type Tally } from './study.js';

/**
 * The square, from the origin, whose 2D spectrum is averaged over seeds. Moduli are divided by the
 * number of samples, with no window. A spectrum of over 300² cells is averaged in blocks.
 */
export interface SpectrumSettings {
  /** How many seeds are averaged. Default 16, or 100 with `full`. */
  seeds: number;
  /** The samples along a side: a power of two. Default 512, or 2048 with `full`. */
  size: number;
  /** The length of a side. Default 25, or 100 with `full`, scaled to the features. */
  extent: number;
}

const MAX_SIZE = 4096;
const MAX_CELLS = 300;

/** Frequencies are averaged in blocks of an odd size, which keeps 0 in the middle of one. */
function blocksOf(size: number) {
  const block = Math.ceil(size / MAX_CELLS) | 1;
  const cells = (Math.floor((size - 1) / block) - 1) | 1;
  return { block, cells, reach: (cells * block - 1) / 2 };
}

function createAdder({ size, extent }: SpectrumSettings, fieldOf: FieldOf) {
  const { block, cells, reach } = blocksOf(size);
  const sampleGrid = createGridSampler(size);
  const planePower = createPlanePower(size);
  return ({ sums: [moduli] }: Tally, round: number) => {
    const power = planePower(sampleGrid(fieldOf(round), 0, 0, extent / size));
    for (let u = -reach; u <= reach; u++) {
      const column = Math.floor((u + reach) / block);
      for (let v = -reach; v <= reach; v++) {
        const row = Math.floor((v + reach) / block);
        moduli[row * cells + column] += Math.sqrt(power[cellOf(size, u, v)]);
      }
    }
  };
}

/** The mean modulus of the DFT over size², with no window, over cycles per unit. */
export function spectrumStudy(settings: SpectrumSettings): Study<GridMap> {
  const size = checkPowerOfTwo('spectrum.size', settings.size, MAX_SIZE);
  const { block, cells } = blocksOf(size);
  const step = block / checkPositive('spectrum.extent', settings.extent);
  const lowest = (-(cells - 1) / 2) * step;
  return {
    rounds: checkInteger('spectrum.seeds', settings.seeds, 1),
    roundCost: COST.seed + size * size * (1 + COST.transformedSample),
    sumLengths: [cells * cells],
    createAdder: (fieldOf) => createAdder(settings, fieldOf),
    finish: ({ rounds, sums: [moduli] }) => ({
      ...squareGrid(cells, lowest, lowest, step),
      values: moduli.map((total) => total / (rounds * (size * block) ** 2)),
    }),
  };
}
