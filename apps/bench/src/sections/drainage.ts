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

const row = table('Drainage', 'Ground', 'Hollows', 'Coast kept', 'Anisotropy', 'Imprint');
for (const { name, seaLevel, isEroded } of GROUNDS) {
  const groundOf = (seed: number, footprint = 0) =>
    isEroded ? erode(waves(seed, 3), { spacing: 1, seaLevel, footprint }) : waves(seed, 8);
  let [hollows, kept] = [0, 1];
  for (const seed of SEEDS) {
    const [base, heights] = [waves(seed, 3), groundOf(seed)].map((noise) => noise.fill(GRID));
    const same = heights.filter((height, at) => height > seaLevel === base[at] > seaLevel);
    hollows = Math.max(hollows, hollowShare(heights, seaLevel));
    kept = Math.min(kept, same.length / heights.length);
  }
  // At this wavelength the spectrum holds the rivers' lattice, and those of the streams that are left.
  const { anisotropy, ripples } = measureIsotropy(groundOf(1, 1 / 8), { wavelength: 1.25 });
  const figures = [anisotropy, ripples.slope.amplitude].map((value) => value.toFixed(2));
  row(name, percent(hollows), isEroded && seaLevel > -1 ? percent(kept) : '', ...figures);
}
