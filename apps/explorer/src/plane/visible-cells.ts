import type { Plate, TileSvg } from '../drawing/tile-svg.js';
import type { Camera } from '../scene/camera.js';
import { lookOf, type Settings } from '../tiles/settings.js';
import type { Detail, ShownTiling } from '../tiles/shown-tiling.js';
import { cellLayers, contentOf } from './cell-layers.js';
import { cellsInView } from './detail.js';

// While the plane moves, a frame starts no new cell after this long.
const FRAME_BUDGET_MILLISECONDS = 5;

/** Keeps in the SVG just the cells that are in view. */
export class VisibleCells {
  readonly #plates = new Map<string, Plate>();
  #look = '';

  constructor(
    readonly tiling: ShownTiling,
    readonly tileSvg: TileSvg,
  ) {}

  /** Returns false if cells are left for the next frame. A new picture is always drawn whole. */
  draw(camera: Camera, detail: Detail, settings: Settings): boolean {
    const started = performance.now();
    this.#resetFor(detail, settings);
    const cells = cellsInView(camera, detail);
    for (const [key, plate] of this.#plates) {
      if (cells.delete(key)) continue;
      this.tileSvg.remove(plate);
      this.#plates.delete(key);
    }
    const deadline = this.#plates.size > 0 ? started + FRAME_BUDGET_MILLISECONDS : Infinity;
    for (const [key, cell] of cells) {
      const layers = cellLayers(this.tiling, cell, detail, settings);
      this.#plates.set(key, this.tileSvg.add(layers, [cell.x, cell.y]));
      cells.delete(key);
      if (performance.now() > deadline) break;
    }
    this.tileSvg.aim(camera);
    return cells.size === 0;
  }

  #resetFor(detail: Detail, settings: Settings): void {
    const look = `${detail.level} ${lookOf(settings)}`;
    if (look === this.#look) return;
    this.#look = look;
    this.#plates.clear();
    this.tileSvg.reset(contentOf(this.tiling, detail, settings));
  }
}
