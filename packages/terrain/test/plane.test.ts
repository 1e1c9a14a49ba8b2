import { expect, test } from 'vitest';
import { checkRect } from '../src/plane.js';

test('a bad rectangle is refused by the name of its fault', () => {
  const rect = { x: 0, y: 0, width: 1, height: 1 };
  expect(checkRect(rect)).toBe(rect);
  expect(() => checkRect({ ...rect, y: NaN })).toThrow(/rect.y must be a finite number, got NaN/);
  expect(() => checkRect({ ...rect, width: -1 })).toThrow(/rect.width must be at least 0, got -1/);
  expect(() => checkRect([0, 0, 1, 1])).toThrow(/rect must be an object/);
});
