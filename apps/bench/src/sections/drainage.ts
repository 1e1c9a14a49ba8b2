import { measureIsotropy } from '@hatfield/analysis';
import { createWaveNoise2D, fractal } from '@hatfield/classic-noise';
import { erode } from '@hatfield/terrain';
import { hollowShare } from '@hatfield/test-support/hollows';
import { figure, table } from '../table.js';

const SEEDS = [1, 2, 3];
const GRID = { width: 512, height: 512, step: 1 / 32 };

const waves = (seed: number, octaves: number) =>
  fractal(createWaveNoise2D({ seed, frequency: 1 / 7 }), { octaves });
const percent = (share: number) => (share < 1e-4 ? 'under 0.01%' : figure(100 * share, '%'));

const GROUNDS = [
  { name: 'A fractal of eight octaves', seaLevel: 0, isEroded: false },
  { name: 'Eroded land', seaLevel: 0, isEroded: true },
  { name: 'A fractal with no sea', seaLevel: -1, isEroded: false },
  { name: 'Eroded land with no sea', seaLevel: -1, isEroded: true },
];

const row = table('Drainage', 'Ground', 'Hollows', 'Coast kept');
for (const { name, seaLevel, isEroded } of GROUNDS) {
  let [hollows, kept] = [0, 1];
  for (const seed of SEEDS) {
    const ground = isEroded ? erode(waves(seed, 3), { spacing: 1, seaLevel }) : waves(seed, 8);
    const [base, heights] = [waves(seed, 3), ground].map((noise) => noise.fill(GRID));
    const same = heights.filter((height, at) => height > seaLevel === base[at] > seaLevel);
    hollows = Math.max(hollows, hollowShare(heights, seaLevel));
    kept = Math.min(kept, same.length / heights.length);
  }
  row(name, percent(hollows), isEroded && seaLevel > -1 ? percent(kept) : '');
}

console.log();
const lattice = table('Lattice', 'Base', 'Anisotropy', 'Imprint in the slopes', 'Its wavelength');
for (const [name, base] of Object.entries({ 'Wave noise': waves(1, 3), Flat: () => 0.3 })) {
  // At this wavelength the spectrum holds the rivers' lattice, and those of the streams that are left.
  const land = erode(base, { spacing: 1, footprint: 1 / 8 });
  const { anisotropy, ripples } = measureIsotropy(land, { wavelength: 1.25, windows: 24 });
  const { amplitude, frequency } = ripples.slope;
  const wavelength = figure(1 / Math.hypot(...frequency), ' spacings');
  lattice(name, anisotropy.toFixed(2), amplitude.toFixed(2), wavelength);
}
