import {
  deriveKey,
  FIRST_NESTED_OCTAVE,
  type FractalPlan,
  weighOctaves,
} from '@hatfield/noise-core/internal';
import { octaveSumCode, octaveTerms } from '../code/octave-sum.js';
import { spaceOf } from '../code/space.js';
import { octaveKey } from '../state.js';
import { callHere, checkFineness, type Part } from './part.js';
import type { Source } from './source.js';

/** The sum of a noise's octaves, each in a record. */
export function fractalPart(source: Source, plan: FractalPlan): Part {
  const { frequency, phase, lattice } = source;
  const space = spaceOf(lattice.density.length);
  const { base, shown } = weighOctaves(plan);
  // No table may be empty, even if every octave has faded.
  const kept = shown.length > 0 ? shown : [{ index: 0, scale: 1, kept: 0 }];
  const octaves = octaveTerms(source, kept);
  const finest = Math.max(...octaves.flatMap(({ paces }) => paces));
  return {
    space,
    frequency,
    kind: 'fractal',
    inputs: [],
    recordCount: octaves.length,
    records({ copies, origin, zoom }) {
      checkFineness('its finest octave', zoom * finest);
      const key = copies.reduce(
        (of, copy) => deriveKey(of, FIRST_NESTED_OCTAVE + copy),
        source.key,
      );
      return octaves.map(({ index, lattice }) => ({
        lattice,
        key: octaveKey(key, index),
        phase,
        origin,
      }));
    },
    write(name) {
      const spot = callHere(space, `findSpot${space.tag}`, 'octave');
      const { table, body } = octaveSumCode(
        space,
        { mode: plan.mode, base, terms: octaves },
        { table: `${name}Weights`, spot, noise: source.call },
      );
      return { needs: `${source.code}\n${table}`, body };
    },
  };
}
