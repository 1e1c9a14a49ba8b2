import { checkPatchSize } from './patch-size.js';

/** Tiles are packed this many at a time, so that a long list is never held as objects. */
export const RUN_LENGTH = 4096;

/** Packs copies of the tiles in runs. There is always one run, if only an empty one. */
export function packRuns<Tile, Run>(
  name: string,
  tiles: Iterable<Tile>,
  copy: (tile: Tile) => Tile,
  pack: (run: Tile[]) => Run,
): { runs: Run[]; size: number } {
  if (Array.isArray(tiles)) checkPatchSize('This list', tiles.length, 'exact', name);
  const runs: Run[] = [];
  let run: Tile[] = [];
  let size = 0;
  for (const tile of tiles) {
    if (run.length === RUN_LENGTH) {
      checkPatchSize('The start of this list', size + 1, 'exact', name);
      runs.push(pack(run));
      run = [];
    }
    run.push(copy(tile));
    size++;
  }
  return { runs: [...runs, pack(run)], size };
}
