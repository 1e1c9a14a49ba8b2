import { DIRECTIONS_AT, ROW_BYTES, VALUES_AT } from '@hatfield/noise-core/assembly/constants';
import { directionOffsets } from '@hatfield/noise-core/assembly/hash';
import { lanesOf } from '@hatfield/noise-core/assembly/lanes';
import { REACH } from '../../src/isotropic/constants';
import { findHexagons, hexagonI, hexagonJ, nextHexagon, startSweep } from '../grid/hexagon-sweep';
import { wideIndex } from '../grid/labels';
import { sumWaves } from '../isotropic/wave-batch';
import { POWER_AT, splatWave } from '../isotropic/wave-splat';
import {
  anchorTurn,
  CENTROIDS_AT,
  NO_ANCHOR,
  normalize,
  waveHash,
  waveStarts,
} from '../isotropic/waves';

function addHat(i: f64, j: f64): void {
  const turn = anchorTurn(wideIndex(i), wideIndex(j));
  if (turn === NO_ANCHOR) return;
  const hash = waveHash(lanesOf(i), lanesOf(j));
  const direction = i32x4.extract_lane(directionOffsets(hash), 0);
  splatWave(
    load<f64>(16 * turn, CENTROIDS_AT),
    load<f64>(16 * turn, CENTROIDS_AT + 8),
    load<f32>(direction, DIRECTIONS_AT),
    load<f32>(direction, DIRECTIONS_AT + 4),
    f32x4.extract_lane(waveStarts(hash), 0),
  );
}

export function fillBlock(width: i32, height: i32, stepX: f64, stepY: f64): void {
  const end = height * ROW_BYTES;
  for (let row = 0; row < end; row += ROW_BYTES)
    memory.fill(POWER_AT + row, 0, (4 * width + 15) & -16);
  startSweep(width, height, stepX, stepY);
  findHexagons(REACH, REACH);
  while (nextHexagon()) addHat(hexagonI, hexagonJ);
  for (let row = 0; row < end; row += ROW_BYTES)
    normalize(4 * width, VALUES_AT + row, POWER_AT + row);
}

export function fillBatch(count: i32, axesAt: i32): void {
  sumWaves(4 * count, axesAt);
}
