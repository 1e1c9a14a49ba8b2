import { UNSKEW_HEAD } from '@hatfield/noise-core/assembly/constants';
import { XS_AT, YS_AT } from '@hatfield/noise-core/assembly/sweep';
import { CELLS, PLANE_REACH_SQUARED, SCALE_2D, UNSKEW_2D } from '../../src/simplex-noise/constants';
import { addDisc, startDiscs } from '../simplex/disc';
import { REACH } from '../simplex/sweep';
import { COMPONENT_BITS, COMPONENT_SIZE, GRADIENTS_AT, ORDER_AT } from './tables';

// @inline
function cellOf(index: f64): i32 {
  return <i32>(<i64>index) & (CELLS - 1);
}

// @inline
function component(gradient: i32, axis: i32): f32 {
  const bits = (gradient << (24 + 2 * axis)) & COMPONENT_BITS;
  return reinterpret<f32>(bits) * <f32>(SCALE_2D / COMPONENT_SIZE);
}

/** Fills a block of the plane, where each vertex adds its kernel to the samples that it covers. */
export function sweepPlane(width: i32, height: i32, stepX: f64, stepY: f64): void {
  startDiscs(width, height, stepX, stepY, 1, 1);
  const left = load<f64>(XS_AT) - REACH;
  const bottom = load<f64>(YS_AT) - REACH;
  const right = load<f64>(XS_AT + 8 * (width - 1)) + REACH;
  const top = load<f64>(YS_AT + 8 * (height - 1)) + REACH;
  // The vertices with i + j = diagonal lie where x + y = diagonal · spacing.
  const spacing = 1 - 2 * UNSKEW_2D;
  for (
    let diagonal = ceil((left + bottom) / spacing);
    diagonal * spacing <= right + top;
    diagonal++
  ) {
    const head = diagonal * UNSKEW_HEAD;
    const tail = diagonal * (UNSKEW_HEAD - UNSKEW_2D);
    const unskew = head - tail;
    const last = min(right + unskew, diagonal - bottom - unskew);
    for (let i = ceil(max(left + unskew, diagonal - top - unskew)); i <= last; i++) {
      const j = diagonal - i;
      const gradient = <i32>load<u8>(cellOf(i) + <i32>load<u8>(cellOf(j), ORDER_AT), GRADIENTS_AT);
      const slopeX = component(gradient, 0);
      const slopeY = component(gradient, 1);
      addDisc(i - head, j - head, tail, <f32>PLANE_REACH_SQUARED, 0, slopeX, slopeY);
    }
  }
}
