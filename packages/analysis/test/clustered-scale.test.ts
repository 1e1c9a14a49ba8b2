import { expect, test } from 'vitest';
import { measureScale } from '../src/field/field-scale.js';

test('a field that is cheaper nearby is read in few places, to the same scale', () => {
  const places = new Set();
  const waves = (x, y) => {
    places.add(`${Math.floor(x / 30)},${Math.floor(y / 30)}`);
    return Math.sin(2 * x) + Math.sin(2 * y);
  };
  const { wavelength, deviation } = measureScale(Object.assign(waves, { isCheaperNearby: true }));
  expect(wavelength).toBeCloseTo(Math.PI, 1);
  expect(deviation).toBeCloseTo(1, 1);
  expect(places.size).toBeLessThan(500);
});
