import { type Recipe, TRANSFORMS } from '@hatfield/render';
import type { Point } from '@hatfield/tiling';
import { type G, SVG } from '@svgdotjs/svg.js';
import { listOf } from '../stage/caption.js';
import type { OverlayName } from '../state.js';
import { toNoise, type Viewport } from '../viewport.js';
import type { Figure } from './figure.js';
import { latticeFigure } from './lattice-figure.js';
import { tilingFigure } from './tiling-figure.js';

const TILING = ['kites', 'kernels', 'hats', 'sites'] as const;
const LATTICE = ['lattice', 'kernels', 'gradients', 'sites'] as const;

/** The kinds whose first octave can be drawn, each with its layers from the bottom up. */
export const DRAWN_KINDS = {
  perlin: LATTICE,
  simplex: LATTICE,
  kite: TILING,
  hat: TILING,
  isotropic: TILING,
} satisfies Record<string, readonly OverlayName[]>;

export type DrawnKind = keyof typeof DRAWN_KINDS;

export function drawnKindOf({ noise }: Recipe): DrawnKind | undefined {
  return noise.type in DRAWN_KINDS ? (noise.type as DrawnKind) : undefined;
}

/** Each line lies on a wider, light one, so that it shows on any colour. */
function addLines(parent: G, classes: string, d: string): void {
  if (d === '') return;
  const group = parent.group().addClass(classes);
  for (const part of ['casing', 'line']) group.element('path').attr({ class: part, d });
}

/** What a noise's first octave is built from, laid over its picture. */
export class Overlay {
  readonly svg = SVG().attr({ class: 'noise-overlay', 'aria-hidden': 'true' });
  readonly #layers = this.svg.group();
  readonly #pointed = this.svg.group();
  #probe: { figure: Figure; viewport: Viewport } | undefined;

  /** Returns what the caption should say of it. */
  draw(recipe: Recipe, viewport: Viewport, chosen: readonly OverlayName[]): string[] {
    this.#layers.clear();
    this.#probe = undefined;
    const kind = drawnKindOf(recipe);
    const wanted = kind ? DRAWN_KINDS[kind].filter((name) => chosen.includes(name)) : [];
    if (!kind) return chosen.length > 0 ? ['No lines are drawn for this kind of noise.'] : [];
    if (wanted.length === 0) return [];
    const figure =
      kind === 'perlin' || kind === 'simplex'
        ? latticeFigure(kind, recipe, viewport)
        : tilingFigure(kind, viewport);
    if (!figure) return ['Nothing is laid over the map this far out.'];
    const missing: OverlayName[] = [];
    for (const name of wanted) {
      const layer = figure.layers[name];
      if (!layer || figure.span > layer.widest) {
        missing.push(name);
        continue;
      }
      for (const path of layer.paths()) addLines(this.#layers, ...path);
      if (name === 'sites' || name === 'kernels') this.#probe = { figure, viewport };
    }
    const move = recipe.transforms.find(({ type }) => 'movesPoints' in TRANSFORMS[type]);
    return [
      missing.length > 0 && `Zoom in to see the ${listOf(missing)}.`,
      move !== undefined && `The ${move.type} moves the noise away from these lines.`,
    ].filter((note) => note !== false);
  }

  /** Marks the kernels that reach a point of the pane. */
  point(at: Point | undefined): void {
    this.#pointed.clear();
    if (!at || !this.#probe) return;
    const { figure, viewport } = this.#probe;
    for (const path of figure.reaching(toNoise(viewport, at))) addLines(this.#pointed, ...path);
  }
}
