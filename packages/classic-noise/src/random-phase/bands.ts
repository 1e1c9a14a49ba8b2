import { mix, rejectOption } from '@hatfield/noise-core/internal';
import { highFraction, lowFraction } from '../common/hash-fractions.js';
import type { Density } from '../common/spectrum.js';

/** A ring of the spectrum, about an octave wide, which gets a lattice of its own. */
export interface Band {
  /** The band's share of all the power. */
  readonly share: number;
  readonly meanFrequency: number;
  /** BAND_VECTORS wave vectors as x, y pairs, in order of angle, each with an equal part of the power. */
  readonly vectors: Float64Array;
}

/** Wave vectors in a band. */
export const BAND_VECTORS = 2048;

const OCTAVES = 16;
const RINGS = 32;
const SECTORS = 90;
/** The lowest octaves share one band while together they hold less than this part of the power. */
const MERGED_SHARE = 0.01;
/** A band with less would change the values by under a thousandth of their spread. */
const NEGLIGIBLE_SHARE = 1e-6;

/** The power between two frequencies, in each sector of directions. */
interface Ring {
  readonly inner: number;
  readonly outer: number;
  readonly powers: Float64Array;
  readonly total: number;
}

const powerOf = (rings: Ring[]) => rings.reduce((sum, { total }) => sum + total, 0);

function measureRings({ power, knots }: Density, low: number, high: number): Ring[] {
  const even = Array.from({ length: RINGS + 1 }, (_, at) => low + ((high - low) * at) / RINGS);
  const edges = [...even, ...knots.filter((knot) => knot > low && knot < high)].sort(
    (a, b) => a - b,
  );
  return edges.slice(1).map((outer, at) => {
    const inner = edges[at];
    const powers = new Float64Array(SECTORS).map(
      (_, sector) =>
        power((inner + outer) / 2, (Math.PI * (sector + 0.5)) / SECTORS) *
        (outer ** 2 - inner ** 2),
    );
    return { inner, outer, powers, total: powers.reduce((sum, part) => sum + part) };
  });
}

/** Walks the sectors, and places a vector each time that another equal part of the power has gone by. */
function toBand(rings: Ring[], allPower: number): Band {
  const total = powerOf(rings);
  const vectors = new Float64Array(2 * BAND_VECTORS);
  let [count, passed, frequencies] = [0, 0, 0];
  for (let sector = 0; sector < SECTORS; sector++) {
    for (const { inner, outer, powers } of rings) {
      passed += (powers[sector] / total) * BAND_VECTORS;
      // The jitter keeps the sectors from all picking the same rings.
      for (; count < BAND_VECTORS && count + highFraction(mix(~count)) < passed; count++) {
        const frequency = inner + (outer - inner) * highFraction(mix(count));
        const angle = (Math.PI * (sector + lowFraction(mix(count)))) / SECTORS;
        vectors.set([frequency * Math.cos(angle), frequency * Math.sin(angle)], 2 * count);
        frequencies += frequency;
      }
    }
  }
  return { share: total / allPower, meanFrequency: frequencies / count, vectors };
}

/** Cuts a spectrum into bands, from its top down. */
export function splitIntoBands(density: Density): Band[] {
  const octaves = Array.from({ length: OCTAVES }, (_, index) => {
    const high = density.top / 2 ** index;
    return measureRings(density, index === OCTAVES - 1 ? 0 : high / 2, high);
  });
  const allPower = powerOf(octaves.flat());
  if (allPower === 0)
    rejectOption(`the spectrum's power up to frequency ${density.top}`, 'above 0', allPower);
  const separate = octaves.filter(
    (_, index) => powerOf(octaves.slice(index).flat()) >= MERGED_SHARE * allPower,
  );
  return [...separate, octaves.slice(separate.length).flat()]
    .filter((rings) => powerOf(rings) / allPower >= NEGLIGIBLE_SHARE)
    .map((rings) => toBand(rings, allPower));
}
