import { shrunk } from '../../fabricate/parts/offset-parts.js';
import { type Job, shown } from './job.js';

const SEARCH_STEPS = 20;
/** A gap thins a knob's neck, and a kerf narrows the cut round it. Either may take this share. */
const NECK_SHARE = 0.5;

function checkNeck(job: Job): void {
  const { gap, kerf, curve } = job;
  const most = NECK_SHARE * (curve?.knob?.neck ?? Infinity);
  const [name, given, taken] = gap >= kerf - gap ? ['gap', gap, gap] : ['kerf', kerf, kerf - gap];
  if (taken <= most) return;
  throw new RangeError(
    `a ${name} of ${shown(given, job)} would break the necks of the tabs; ` +
      `use an edge of at least ${shown(taken / most, job, Math.ceil)}`,
  );
}

/** Throws for a gap or a kerf that would ruin a whole tile, and says what would do. */
export function checkAllowances(job: Job): void {
  const { form, gap, kerf, span, outline } = job;
  checkNeck(job);
  if (kerf > span)
    throw new RangeError(
      `a kerf of ${shown(kerf, job)} is wider than a ${form.tile.name}, which is ${shown(span, job)} across`,
    );
  const partsAt = (width: number) => (width > span ? 0 : shrunk([outline], width).length);
  if (partsAt(gap) === 1) return;
  let [fits, fails] = [0, Math.min(gap, span)];
  for (let step = 0; step < SEARCH_STEPS; step++) {
    const middle = (fits + fails) / 2;
    if (partsAt(middle) === 1) fits = middle;
    else fails = middle;
  }
  const harm = partsAt(gap) === 0 ? 'swallows' : 'splits';
  throw new RangeError(
    `a gap of ${shown(gap, job)} ${harm} a ${form.tile.name}; keep it under ${shown(fits, job)}, or use a longer edge`,
  );
}
