import { createNoise, type Recipe } from '@hatfield/render';
import { COORDINATE_LIMIT, type Point } from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import { between, polygonData } from '../../scene/polygon.js';
import { cornersOf, toPane, type Viewport } from '../viewport.js';
import type { Figure, Path } from './figure.js';
import { LATTICES, type Lattice, type LatticeNoise, placeLattice } from './lattices.js';

/** In edges of the lattice. */
const ARROW_LENGTH = 0.42;
/** In arrow lengths. */
const BARB = { length: 0.22, width: 0.11 };

const plus = ([i, j]: Point, [di, dj]: Point): Point => [i + di, j + dj];

/** Every site in the bounds of some points, and those next to them. */
function sitesRound(points: Point[]): Point[] {
  const { x, y, width, height } = rectAround(points);
  const along = (start: number, length: number) =>
    Array.from({ length: Math.ceil(length) + 2 }, (_, step) => Math.floor(start) + step);
  return along(x, width).flatMap((i) => along(y, height).map((j): Point => [i, j]));
}

function arrowData(from: Point, angle: number, length: number): string {
  const [dx, dy] = [length * Math.cos(angle), length * Math.sin(angle)];
  const tip = plus(from, [dx, dy]);
  const neck = between(tip, from, BARB.length);
  const [left, right] = [BARB.width, -BARB.width].map((side) =>
    plus(neck, [-dy * side, dx * side]),
  );
  return `M${from}L${tip}M${left}L${tip}L${right}`;
}

/** At a site only its own kernel slopes, so the noise's gradient there is the site's. */
function gradientReader({ noise, view }: Recipe) {
  // The blend does not choose the gradients, but a linear one has a crease at each site.
  const smooth = noise.smoothstep === undefined ? noise : { ...noise, smoothstep: 2 };
  return createNoise({ noise: smooth, fractal: { octaves: 1 }, view }).gradient;
}

/** The lattice, gradients and kernels of Perlin or simplex noise. There is none very far out. */
export function latticeFigure(
  type: LatticeNoise,
  recipe: Recipe,
  viewport: Viewport,
): Figure | undefined {
  const { edges, rim, reaches }: Lattice = LATTICES[type];
  const { fromLattice, toLattice } = placeLattice(type, recipe.view);
  const corners = cornersOf(viewport).map(toLattice);
  if (corners.flat().some((value) => Math.abs(value) > COORDINATE_LIMIT)) return undefined;
  const place = (site: Point) => toPane(viewport, fromLattice(site));
  const forAll = (dataOf: (site: Point) => string) => sitesRound(corners).map(dataOf).join('');
  const kernelData = (site: Point) => polygonData([rim.map((step) => place(plus(site, step)))]);
  const edgeData = (site: Point) =>
    edges.map((step) => `M${place(site)}L${place(plus(site, step))}`).join('');

  function arrows(): Path[] {
    const gradientAt = gradientReader(recipe);
    const shortest = Math.min(...edges.map((step) => Math.hypot(...fromLattice(step))));
    const data = forAll((site) => {
      const [, dx, dy] = gradientAt(...fromLattice(site));
      return arrowData(place(site), Math.atan2(dy, dx), ARROW_LENGTH * shortest * viewport.scale);
    });
    return [['gradients', data]];
  }
  function kernels(): Path[] {
    const [i, j] = toLattice(viewport.middle).map(Math.round);
    // Perlin's kernels end on the lattice's lines, so only a shaded one shows their size.
    const example: Path = ['example', kernelData([i, j])];
    return type === 'perlin' ? [example] : [['kernels corner', forAll(kernelData)], example];
  }
  function reaching(point: Point): Path[] {
    const at = toLattice(point);
    const sites = sitesRound([at]).filter(([i, j]) => reaches([at[0] - i, at[1] - j]));
    return [
      ...sites.map((site): Path => ['pointed corner', kernelData(site)]),
      ['offsets', sites.map((site) => `M${place(site)}L${place(at)}`).join('')],
    ];
  }

  const { width, height } = rectAround(corners);
  return {
    span: Math.max(width, height),
    layers: {
      lattice: { widest: 64, paths: () => [['lattice', forAll(edgeData)]] },
      kernels: { widest: 24, paths: kernels },
      gradients: { widest: 40, paths: arrows },
      sites: { widest: 40, paths: () => [['sites corner', forAll((site) => `M${place(site)}h0`)]] },
    },
    reaching,
  };
}
