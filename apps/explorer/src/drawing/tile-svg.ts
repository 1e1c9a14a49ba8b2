import type { Layer } from '@hatfield/draw';
import { type Point, TILE_SHAPES, type TileShape } from '@hatfield/tiling';
import { type G, SVG, type Svg } from '@svgdotjs/svg.js';
import { type Camera, toPlane, toScreen } from '../scene/camera.js';
import { toHatPlane } from '../tiles/form.js';
import type { Settings } from '../tiles/settings.js';
import { paintLayer } from './paint-layer.js';
import { Stamps } from './stamps.js';

/** What the SVG shows: tiles, in a shape if they are hats, or clusters some times their size. */
export interface Content {
  shape?: TileShape;
  unit?: number;
}

/** A part of the picture, measured from a point of its own, since SVG holds only float32. */
export interface Plate {
  origin: Point;
  groups: G[];
}

// Closer than this, in pixels a unit, lines stop getting thicker.
const THICKEST_LINE_ZOOM = 15;
// Slid farther than this, in pixels, the SVG is laid out afresh.
const MAX_SLIDE = 2000;

/** The share of their width that lines keep at a zoom. */
export const lineThinning = (zoom: number) => Math.min(1, THICKEST_LINE_ZOOM / zoom);

/** The SVG that holds the tiles. A pan slides it whole, so only new plates need painting. */
export class TileSvg {
  readonly svg: Svg;
  readonly #layers = new Map<string, { group: G; strokeWidth: number }>();
  readonly #plates = new Set<Plate>();
  #stamps: Stamps;
  #laidFor: Camera | undefined;
  #shape: TileShape = TILE_SHAPES.hat;
  /** Tile units in one unit of a plate. */
  #unit = 1;

  constructor(parent: HTMLElement) {
    this.svg = SVG().addTo(parent).addClass('tile-svg').attr('aria-hidden', 'true');
    this.#stamps = new Stamps(this.svg);
  }

  /** Empties the SVG, ready for new plates. */
  reset({ shape = TILE_SHAPES.hat, unit = 1 }: Content): void {
    this.svg.node.replaceChildren();
    this.#stamps = new Stamps(this.svg);
    this.#layers.clear();
    this.#plates.clear();
    this.#laidFor = undefined;
    this.#shape = shape;
    this.#unit = unit;
  }

  add(layers: readonly Layer[], origin: Point): Plate {
    const unmorph = toHatPlane(this.#shape);
    const unit = this.#unit;
    const place = (x: number, y: number): Point => {
      const at = unmorph(x, y);
      return [(at[0] - origin[0]) / unit, (at[1] - origin[1]) / unit];
    };
    const groups = layers.map((layer) => {
      const group = this.#groupOf(layer).group();
      paintLayer(group, layer, place, this.#stamps);
      return group;
    });
    const plate = { origin, groups };
    this.#plates.add(plate);
    if (this.#laidFor) this.#lay(plate, this.#laidFor);
    return plate;
  }

  remove(plate: Plate): void {
    for (const group of plate.groups) group.remove();
    this.#plates.delete(plate);
  }

  /** Lines with no fill behind them need other colours on a dark page. */
  noteFill({ tile, layers, coloring, palette, motif }: Settings, showsTiles: boolean): void {
    const lacksFill = layers.includes(`${tile}s`)
      ? coloring === 'none'
      : !(palette && layers.includes('arcs'));
    const isBare = showsTiles && lacksFill && !motif;
    this.svg.node.classList.toggle('bare', isBare);
  }

  /** Moves the picture to where a camera sees it. */
  aim(camera: Camera): void {
    const laidFor = this.#laidFor ?? camera;
    const [left, top] = toScreen(camera, toPlane(laidFor, [0, 0]));
    const fits = this.#laidFor?.zoom === camera.zoom && Math.hypot(left, top) < MAX_SLIDE;
    // Whole device pixels keep the lines crisp.
    const snap = (pixels: number) => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
    this.svg.node.style.translate = fits ? `${snap(left)}px ${snap(top)}px` : '0 0';
    if (fits) return;
    this.#laidFor = camera;
    for (const plate of this.#plates) this.#lay(plate, camera);
    const thinning = lineThinning(camera.zoom * this.#unit);
    for (const { group, strokeWidth } of this.#layers.values())
      group.attr('stroke-width', strokeWidth * thinning);
  }

  #lay({ origin, groups }: Plate, camera: Camera): void {
    const transform = `translate(${toScreen(camera, origin)}) scale(${camera.zoom * this.#unit})`;
    for (const group of groups) group.node.setAttribute('transform', transform);
  }

  #groupOf({ name, stroke, strokeWidth }: Layer): G {
    // Numbers come as two layers of one name, in a dark ink and a light one.
    const key = `${name} ${stroke}`;
    const entry = this.#layers.get(key) ?? {
      group: this.svg.group().attr({ class: `layer-${name}`, stroke }),
      strokeWidth: strokeWidth / this.#unit,
    };
    this.#layers.set(key, entry);
    return entry.group;
  }
}
