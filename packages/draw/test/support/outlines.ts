// Plain geometry of closed lines, which are `{ points }` that end with their first.
import { distance, segmentsOf } from './drawing.js';

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const areaOf = ({ points }) =>
  sum(
    segmentsOf(points).map(
      ([a, b]) =>
        ((a[0] - points[0][0]) * (b[1] - a[1]) - (a[1] - points[0][1]) * (b[0] - a[0])) / 2,
    ),
  );

export function boxOf(job) {
  const points = job.flatMap((line) => line.points);
  const along = (axis) => points.map((point) => point[axis]).sort((a, b) => a - b);
  const [xs, ys] = [along(0), along(1)];
  return [xs[0], ys[0], xs.at(-1), ys.at(-1)];
}

export function distanceTo([x, y], [a, b]) {
  const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
  const share = Math.max(0, Math.min(1, ((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy)));
  return distance([x, y], [a[0] + share * dx, a[1] + share * dy]);
}

export const holds = ({ points }, [x, y]) =>
  segmentsOf(points).filter(
    ([a, b]) => a[1] > y !== b[1] > y && x < a[0] + ((y - a[1]) * (b[0] - a[0])) / (b[1] - a[1]),
  ).length %
    2 ===
  1;

/** The least distance between two outlines, or 0 if one reaches into another. */
export function clearanceOf(job) {
  const boxes = job.map((line) => boxOf([line]));
  let least = Infinity;
  job.forEach((one, i) => {
    const sides = segmentsOf(one.points);
    const [left, bottom, right, top] = boxes[i];
    for (const point of job.flatMap((other) => (other === one ? [] : other.points))) {
      if (
        point[0] < left - 2 ||
        point[0] > right + 2 ||
        point[1] < bottom - 2 ||
        point[1] > top + 2
      )
        continue;
      least = Math.min(
        least,
        holds(one, point) ? 0 : Math.min(...sides.map((side) => distanceTo(point, side))),
      );
    }
  });
  return least;
}
