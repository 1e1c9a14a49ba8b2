import type { Point } from '@hatfield/tiling';
import { SVG, type Svg } from '@svgdotjs/svg.js';
import { type Camera, toPlane, toScreen } from '../scene/camera.js';
import type { Scene } from '../scene/scene.js';
import type { Change } from '../shell/change.js';
import { element } from '../shell/element.js';
import type { Store } from '../shell/store.js';
import { tileShownAt } from '../tiles/form.js';
import { lookOf, type Settings } from '../tiles/settings.js';
import type { Cluster, ShownTiling, Tile } from '../tiles/shown-tiling.js';
import { describeTile } from './describe-tile.js';
import { drawHighlight, type Highlight, highlightOf } from './highlight.js';

/** The picture that is being pointed at. */
export interface Inspected {
  camera: Camera;
  shows(tile: Tile): boolean;
  parentsOf(tile: Tile): Cluster[];
}

// A tile this close to the right edge, in pixels, could be under the card.
const CARD_CLEARANCE = 330;

/** Lights up the tile under the pointer, or the chosen one, and describes it on a card. */
export class Inspector {
  readonly #card = element('div', { class: 'card inspector', hidden: true });
  readonly #overlay: Svg;
  #inspected: Inspected | undefined;
  #pointed: Tile | undefined;
  #describedKey = '';
  #highlight: Highlight = {};

  constructor(
    readonly tiling: ShownTiling,
    readonly scene: Scene,
    readonly store: Store<Settings>,
  ) {
    this.#overlay = SVG().addTo(scene.artwork).addClass('highlight').attr('aria-hidden', 'true');
    scene.stage.after(this.#card);
    scene.picture.addEventListener('pointermove', (event) => {
      const isHover = event.pointerType !== 'touch' && event.buttons === 0;
      this.#point(isHover ? this.tileAt(scene.pointOf(event)) : undefined);
    });
    scene.picture.addEventListener('pointerleave', () => this.#point(undefined));
    for (const part of [scene.stage, this.#card])
      part.addEventListener('keydown', ({ key }) => key === 'Escape' && this.#chooseOnCard(''));
  }

  /** The tile in the link, if the picture shows it. */
  get chosen(): Tile | undefined {
    const id = this.store.state[this.tiling.name];
    const tile = id ? this.tiling.fromId(id) : undefined;
    return tile && this.#inspected?.shows(tile) ? tile : undefined;
  }

  /** The tile at a pixel of the picture, if one is shown there. */
  tileAt(pixel: Point): Tile | undefined {
    const inspected = this.#inspected;
    if (!inspected) return undefined;
    const tile = tileShownAt(this.tiling, toPlane(inspected.camera, pixel), this.store.state);
    return inspected.shows(tile) ? tile : undefined;
  }

  /** Puts a tile in the link, or takes it out if it is there. */
  toggle(tile: Tile | undefined): void {
    const id = tile ? this.tiling.id(tile) : '';
    this.choose(id === this.store.state[this.tiling.name] ? '' : id);
  }

  choose(id: string, change?: Change): void {
    this.#pointed = undefined;
    this.#card.ariaLive = 'polite';
    this.store.set({ [this.tiling.name]: id }, change);
    // On a phone the card is in the page, which may have been scrolled past it.
    if (id) requestAnimationFrame(() => this.#card.scrollIntoView({ block: 'nearest' }));
  }

  /** Call after each redraw, with nothing if no tiles are shown. */
  update(inspected: Inspected | undefined): void {
    this.#inspected = inspected;
    this.#pointed = undefined;
    this.#show();
  }

  #chooseOnCard(id: string): void {
    // The card's buttons are about to go, and the focus would be lost with them.
    if (this.#card.contains(document.activeElement))
      this.scene.picture.focus({ preventScroll: true });
    this.choose(id);
  }

  #point(tile: Tile | undefined): void {
    const [id, lastId] = [tile, this.#pointed].map((each) => each && this.tiling.id(each));
    if (id === lastId) return;
    this.#pointed = tile;
    this.#card.ariaLive = 'off';
    this.#show();
  }

  #show(): void {
    const { chosen, tiling } = this;
    const tile = chosen ?? this.#pointed;
    this.#overlay.clear();
    this.#card.hidden = !tile;
    this.#card.classList.toggle('pinned', chosen !== undefined);
    if (!tile || !this.#inspected) return;
    const { camera, parentsOf } = this.#inspected;
    const parents = parentsOf(tile);
    const [left] = toScreen(camera, tiling.centroid(tile));
    this.#card.classList.toggle('leftward', left > camera.width - CARD_CLEARANCE);
    const { state } = this.store;
    const key = `${tiling.id(tile)} ${parents.length} ${lookOf(state)}`;
    if (key !== this.#describedKey) {
      this.#describedKey = key;
      this.#highlight = highlightOf(tiling, tile, parents, state);
      const choose = (id: string) => this.#chooseOnCard(id);
      this.#card.replaceChildren(...describeTile(tiling, tile, parents, choose));
    }
    drawHighlight(this.#overlay, this.#highlight, camera);
  }
}
