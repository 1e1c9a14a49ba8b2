import { checkTiles } from '../../checks.js';
import { packRuns, RUN_LENGTH } from '../../patch/pack-runs.js';
import { checkKind, checkPlacement } from '../checks.js';
import { ORIGIN, stepsApart } from '../position.js';
import type { Spectre, SpectrePatch } from '../types.js';
import { copySpectres, PackedSpectres, writeSpectre } from './packed-spectres.js';

/** A generator may hand over the same object each time. Adding 0 turns −0 into 0. */
function checkedCopy(spectre: Spectre): Spectre {
  checkPlacement(spectre);
  checkKind('spectre.kind', spectre.kind);
  const [a, b, c, d] = spectre.position;
  return { position: [a + 0, b + 0, c + 0, d + 0], turn: spectre.turn, kind: spectre.kind };
}

function packRun(run: readonly Spectre[]): PackedSpectres {
  const origin = run[0]?.position ?? ORIGIN;
  const reach = run.reduce((most, { position }) => Math.max(most, stepsApart(position, origin)), 0);
  const patch = new PackedSpectres(run.length, origin, reach);
  for (const [index, spectre] of run.entries()) writeSpectre(patch, index, spectre);
  return patch;
}

/** Checks and packs any spectres, however far apart. Their order and any repeats are kept. */
export function createSpectrePatch(spectres: Iterable<Spectre>): SpectrePatch {
  checkTiles('spectres', spectres);
  if (spectres instanceof PackedSpectres) return spectres;
  const { runs, size } = packRuns('spectres', spectres, checkedCopy, packRun);
  const { origin } = runs[0];
  const reach = runs.reduce(
    (most, run) => Math.max(most, stepsApart(run.origin, origin) + run.reach),
    0,
  );
  const whole = new PackedSpectres(size, origin, reach);
  for (const [index, run] of runs.entries())
    copySpectres(whole, index * RUN_LENGTH, run, run.origin);
  return whole;
}
