import {
  COLORINGS,
  type ColoringName,
  createLayers,
  hatLayer,
  kiteLayer,
  LAYERS,
  type Layer,
  type LayerName,
  metatileLayer,
  SPECTRE_COLORINGS,
  type SpectreColoringName,
  tracePolygon,
} from '@hatfield/draw';
import { kiteOutline } from '@hatfield/kite-grid';
import {
  hatKites,
  hatsInCircle,
  hatsInPolygon,
  metatileOutline,
  type Point,
  spectreSupertile,
  supertile,
  supertileMetatile,
  TILE_SHAPES,
} from '@hatfield/tiling';
import { drawingPanel, type Panel } from './panel.js';

const KINDS = ['H', 'T', 'P', 'F'] as const;

/** A hat and a mirrored one, with their numbered kites. */
export function hatsWithKites(): Panel[] {
  const cluster = [...supertile('H', 0)].filter(({ turn }) => turn === 0);
  return cluster.map((hat) =>
    drawingPanel(
      hat.mirrored ? 'A mirrored hat' : 'A hat',
      createLayers([hat], { layers: ['hats', 'kites', 'numbers'] }),
    ),
  );
}

/** The four metatiles of level 0. */
export function metatiles(): Panel[] {
  return KINDS.map((kind) =>
    drawingPanel(kind, createLayers(supertile(kind, 0), { layers: ['hats', 'metatiles'] })),
  );
}

/** The H supertile as it grows, with the outlines of its children. */
export function substitution(): Panel[] {
  return [1, 2, 3].map((level) => {
    const hats = supertile('H', level);
    const children = metatileLayer(hats, { level: level - 1, strokeWidth: 0.15 * 2 ** level });
    return drawingPanel(`Level ${level}: ${hats.size} hats`, [hatLayer(hats), children]);
  });
}

function outlineLayer(outlines: Point[][], strokeWidth: number): Layer {
  return {
    name: 'outlines',
    stroke: '#a8402c',
    strokeWidth,
    shapes: () =>
      outlines.map((corners) => ({
        classes: ['outline'],
        fill: 'none',
        trace: (context) => tracePolygon(corners, context),
      })),
  };
}

/** A supertile in its outline, without and with the hats that it shares. */
export function borders(): Panel[] {
  const outline = outlineLayer([metatileOutline(supertileMetatile('H', 2))], 0.6);
  return [false, true].map((border) => {
    const hats = supertile('H', 2, { border });
    return drawingPanel(`border: ${border}, ${hats.size} hats`, [hatLayer(hats), outline]);
  });
}

/** The hats that overlap a triangle, and those that lie inside it. */
export function regions(): Panel[] {
  // biome-ignore format: one polygon a line
  const triangle: Point[] = [[0, 0], [40, 0], [20, 30]];
  return [false, true].map((inside) =>
    drawingPanel(`inside: ${inside}`, [
      hatLayer(hatsInPolygon(triangle, { inside })),
      outlineLayer([triangle], 0.4),
    ]),
  );
}

/** Some hats, and the same hats with the kites and hexagons that lie under them. */
export function kiteGrid(): Panel[] {
  const hats = supertile('H', 0);
  const hexagon = (i: number, j: number) =>
    [0, 1, 2, 3, 4, 5].map((d) => kiteOutline({ i, j, d }, { units: 'tile' })[2]);
  const under = [...hats].flatMap(hatKites).map(({ i, j }) => hexagon(i, j));
  return [
    drawingPanel('Hats and their kites', [hatLayer(hats), kiteLayer(hats)]),
    drawingPanel('The hexagons under them', [
      hatLayer(hats),
      kiteLayer(hats),
      outlineLayer(under, 0.1),
    ]),
  ];
}

/** One patch in each named Tile(a,b). */
export function shapes(): Panel[] {
  return Object.entries(TILE_SHAPES).map(([name, shape]) =>
    drawingPanel(name, createLayers(supertile('H', 1), { shape })),
  );
}

/** Each layer, over the hats unless it is for cutting. */
export function layers(): Panel[] {
  return (Object.keys(LAYERS) as LayerName[]).map((name) => {
    const hats = supertile('H', name === 'numbers' ? 0 : 1);
    return drawingPanel(
      name,
      createLayers(hats, { layers: name === 'cuts' ? [name] : ['hats', name] }),
    );
  });
}

/** One patch in each colouring. */
export function colorings(): Panel[] {
  return (Object.keys(COLORINGS) as ColoringName[]).map((coloring) =>
    drawingPanel(coloring, createLayers(supertile('H', 2), { coloring, level: 1 })),
  );
}

/** Some spectres in each colouring. */
export function spectreColorings(): Panel[] {
  return (Object.keys(SPECTRE_COLORINGS) as SpectreColoringName[]).map((coloring) =>
    drawingPanel(coloring, createLayers(spectreSupertile('Delta', 2), { coloring, level: 1 })),
  );
}

/** Some spectres with each built-in curve, and with a profile. */
export function spectreCurves(): Panel[] {
  const tooth = (s: number) => Math.max(0, 0.25 - Math.abs(s - 0.5));
  return Object.entries({ bump: 'bump', wave: 'wave', tab: 'tab', tooth } as const).map(
    ([name, curve]) => drawingPanel(name, createLayers(spectreSupertile('Delta', 1), { curve })),
  );
}

/** The hats round points ever farther out. */
export function plane(): Panel[] {
  return [0, 1e5, 1e10].map((x) =>
    drawingPanel(`x = ${x.toLocaleString('en')}`, [
      hatLayer(hatsInCircle({ x, y: 0, radius: 14 })),
    ]),
  );
}
