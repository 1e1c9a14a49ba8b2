import { createTiling } from '../../src/index.js';

const HEIGHT = Math.sqrt(3);
const named = { id: (tile) => tile.join('_'), fromId: (id) => id.split('_').map(Number) };

/** Triangles with sides of 2. Six meet at a corner, and those that point down are mirrored. */
export const triangles = createTiling({
  ...named,
  name: 'triangle',
  at(x, y) {
    const [u, v] = [(x - y / HEIGHT) / 2, y / HEIGHT];
    const [i, j] = [Math.floor(u), Math.floor(v)];
    return [i, j, Number(u - i + v - j > 1)];
  },
  color: ([, , isDown]) => isDown,
  baseOutline: () => [
    [0, 0],
    [2, 0],
    [1, HEIGHT],
  ],
  matrix: ([i, j, isDown]) => [1, 0, 0, isDown ? -1 : 1, 2 * i + j + isDown, (j + isDown) * HEIGHT],
});
