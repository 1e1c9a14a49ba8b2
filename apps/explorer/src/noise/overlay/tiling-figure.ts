import {
  type KernelNoise,
  type KernelRegion,
  kernelRegions,
  kernelRegionsAt,
} from '@hatfield/hat-noise';
import { kiteOutline, noiseToTile, tileToNoise } from '@hatfield/kite-grid';
import {
  COORDINATE_LIMIT,
  type Hat,
  hatKites,
  hatOutline,
  hatsInRect,
  type Point,
} from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import { polygonData } from '../../scene/polygon.js';
import { cornersOf, toPane, type Viewport } from '../viewport.js';
import type { Figure, Path } from './figure.js';

/** Path data for a kernel's ellipse, as two arcs between the ends of its longer axis. */
function ellipseData(viewport: Viewport, { x, y, radii, angle }: KernelRegion): string {
  const [dx, dy] = [radii[0] * Math.cos(angle), radii[0] * Math.sin(angle)];
  const [from, to] = [1, -1].map((sign) => toPane(viewport, [x + sign * dx, y + sign * dy]));
  const arc = `A${radii.map((radius) => radius * viewport.scale)} ${(angle * 180) / Math.PI} 0 0 `;
  return `M${from}${arc}${to}${arc}${from}`;
}

/** The tiling and the kernels of hat, kite or isotropic noise. There is none past the plane's end. */
export function tilingFigure(noise: KernelNoise, viewport: Viewport): Figure | undefined {
  const inTiles = cornersOf(viewport).map((corner) => noiseToTile(...corner));
  if (inTiles.flat().some((value) => Math.abs(value) > COORDINATE_LIMIT)) return undefined;
  let hats: Hat[] | undefined;
  let regions: KernelRegion[] | undefined;
  const outlines = (classes: string, outlinesOf: (hat: Hat) => Point[][]) => (): Path[] => {
    hats ??= [...hatsInRect(rectAround(inTiles))];
    const placed = hats
      .flatMap(outlinesOf)
      .map((corners) => corners.map((at) => toPane(viewport, at)));
    return [[classes, polygonData(placed)]];
  };
  const bySite = (name: string, dataOf: typeof ellipseData) => () =>
    ['corner', 'extra', 'centroid'].map((kind): Path => {
      regions ??= kernelRegions(noise, rectAround(cornersOf(viewport)));
      const data = regions
        .filter(({ site }) => site === kind)
        .map((each) => dataOf(viewport, each));
      return [`${name} ${kind}`, data.join('')];
    });
  return {
    span: Math.max(viewport.width, viewport.height) / viewport.scale,
    layers: {
      kites: {
        widest: 20,
        paths: outlines('kite-lines', (hat) => hatKites(hat).map((kite) => kiteOutline(kite))),
      },
      kernels: { widest: 12, paths: bySite('kernels', ellipseData) },
      hats: {
        widest: 48,
        paths: outlines('tile-lines', (hat) => [hatOutline(hat).map((at) => tileToNoise(...at))]),
      },
      sites: {
        widest: 16,
        paths: bySite('sites', (_, { x, y }) => `M${toPane(viewport, [x, y])}h0`),
      },
    },
    reaching: (point) =>
      kernelRegionsAt(noise, ...point).map((region) => [
        `pointed ${region.site}`,
        ellipseData(viewport, region),
      ]),
  };
}
