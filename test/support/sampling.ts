/** Points spread evenly within ±reach, by an additive recurrence on square roots of primes. */
export function scatter(count, dimensions, reach) {
  const steps = [2, 3, 5, 7].slice(0, dimensions).map(Math.sqrt);
  return Array.from({ length: count }, (_, index) =>
    steps.map((step) => reach * (2 * ((0.123 + index * index * step) % 1) - 1)),
  );
}

export function mean(values) {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function covariance(first, second) {
  return mean(Array.from(first, (value, at) => value * second[at])) - mean(first) * mean(second);
}

/** The standard deviation. */
export function spread(values) {
  return Math.sqrt(covariance(values, values));
}

export function correlation(first, second) {
  return covariance(first, second) / (spread(first) * spread(second));
}

/** The points of a grid, in the order of a fill. */
export function gridPoints(grid, dimensions) {
  const { width, height, depth = 1, x = 0, y = 0, z = 0, w = 0, step = 1 } = grid;
  const [stepX, stepY, stepZ = 0] = Array.isArray(step) ? step : [step, step, step];
  const length = width * (dimensions > 1 ? height : 1) * (dimensions > 2 ? depth : 1);
  return Array.from({ length }, (_, at) => {
    const row = Math.floor(at / width);
    const slice = Math.floor(row / height);
    const point = [x + (at % width) * stepX, y + (row % height) * stepY, z + slice * stepZ, w];
    return point.slice(0, dimensions);
  });
}

/** The largest difference between a fill and single calls. NaN if either gives one. */
export function worstFillError(noise, grid) {
  const values = noise.fill(grid);
  const points = gridPoints(grid, noise.length);
  if (values.length !== points.length) return NaN;
  return points.reduce(
    (worst, point, at) => Math.max(worst, Math.abs(values[at] - noise(...point))),
    0,
  );
}
