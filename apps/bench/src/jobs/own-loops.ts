import type * as loops from './loops.js';

export type Loops = Omit<typeof loops, `WARP_${string}` | 'SQUEEZE'>;

let copies = 0;

/** A copy of the loops for one noise alone, since a call that has met several is slower. */
export function ownLoops(): Promise<Loops> {
  return import(`./loops.js?copy=${copies++}`);
}

/** A loop of its own that calls a noise at interleaved points. */
export async function pointLoop(dimensions: number): Promise<Loops['points2D']> {
  const { points1D, points2D, points3D, points4D } = await ownLoops();
  return [points1D, points2D, points3D, points4D][dimensions - 1];
}
