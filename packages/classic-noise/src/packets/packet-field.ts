import {
  BLOCK_STRIDE,
  type Block,
  coarseness,
  type Evaluate,
  type Field,
} from '@hatfield/noise-core/internal';
import { limit, limitRows } from '../common/limiter.js';
import { Neighborhood, type SiteGrid, visitCells } from '../common/site-grid.js';
import { cosTurns } from './cosine.js';
import { PacketCanvas } from './packet-canvas.js';
import { AMPLITUDE, PACKET_LENGTH, PHASE, WAVE_X, WAVE_Y } from './packet-layout.js';

/** A grid whose sites are packets. */
export interface PacketGrid extends SiteGrid {
  /** Half the side of a window, in cells. */
  readonly radius: number;
}

/** In cells. At coarser steps a packet covers too few samples to repay its set-up. */
const MAX_SPLAT_STEP = 1.5;

/** Makes the function that adds a grid's value to `out[0]`, and as many derivatives as asked. */
function packetAdder(siteGrid: PacketGrid) {
  const neighborhood = new Neighborhood(siteGrid);
  const { sites, place } = neighborhood;
  const { radius, cellsPerUnit } = siteGrid;
  const cosine = new Float64Array(1);
  // A function of its own: V8 may leave one that also gathers half optimised, boxing its numbers.
  const addPackets = (end: number, out: Float64Array, derivatives: number): void => {
    const narrowness = 1 / (radius * radius);
    let sum = 0;
    for (let at = 0; at < end; at += PACKET_LENGTH) {
      const dx = place[0] - sites[at];
      const dy = place[1] - sites[at + 1];
      const insideX = 1 - dx * dx * narrowness;
      const insideY = 1 - dy * dy * narrowness;
      if (insideX <= 0 || insideY <= 0) continue;
      const inside = insideX * insideY;
      const cube = sites[at + AMPLITUDE] * inside * inside * inside;
      const turns = sites[at + PHASE] + dx * sites[at + WAVE_X] + dy * sites[at + WAVE_Y];
      cosine[0] = turns;
      cosTurns(cosine, 0);
      const wave = cube * cosine[0];
      sum += inside * wave;
      if (derivatives === 0) continue;
      cosine[0] = turns + 0.25;
      cosTurns(cosine, 0);
      const byWindow = -8 * narrowness * wave;
      const byWave = 2 * Math.PI * inside * cube * cosine[0];
      out[1] += cellsPerUnit * (byWindow * dx * insideY + byWave * sites[at + WAVE_X]);
      out[2] += cellsPerUnit * (byWindow * dy * insideX + byWave * sites[at + WAVE_Y]);
    }
    out[0] += sum;
  };
  return (point: Float64Array, out: Float64Array, derivatives: number): void =>
    addPackets(neighborhood.gather(point), out, derivatives);
}

function addPointByPoint(add: ReturnType<typeof packetAdder>, block: Block, values: Float32Array) {
  const [point, sum] = [new Float64Array(2), new Float64Array(1)];
  for (let row = 0; row < block.height; row++) {
    point[1] = block.axes[1][row];
    for (let column = 0; column < block.width; column++) {
      point[0] = block.axes[0][column];
      sum[0] = 0;
      add(point, sum, 0);
      values[row * BLOCK_STRIDE + column] += sum[0];
    }
  }
}

/** The limited sum of grids of packets. */
export function packetField(siteGrids: readonly PacketGrid[]): Field {
  const adders = siteGrids.map(packetAdder);
  const evaluator =
    (derivatives: number): Evaluate =>
    (point, out) => {
      for (let at = 0; at <= derivatives; at++) out[at] = 0;
      for (let index = 0; index < adders.length; index++) adders[index](point, out, derivatives);
      limit(out, derivatives);
    };
  return {
    dimensions: 2,
    value: evaluator(0),
    gradient: evaluator(2),
    fillBlock(block) {
      const canvas = PacketCanvas.open(block);
      if (!canvas) return undefined;
      siteGrids.forEach((siteGrid, index) => {
        if (coarseness(block) * siteGrid.cellsPerUnit <= MAX_SPLAT_STEP) {
          canvas.setScale(siteGrid.cellsPerUnit);
          visitCells(siteGrid, block, canvas.packets, (end) => canvas.add(end, siteGrid.radius));
        } else addPointByPoint(adders[index], block, canvas.values);
      });
      return limitRows(canvas.values, block);
    },
  };
}
