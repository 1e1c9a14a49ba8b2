import type { Recipe } from '@hatfield/render';
import { element } from '../../shell/element.js';
import { clamp } from '../../shell/fields.js';
import { Latest } from '../../workers/latest.js';
import { costOf } from '../cost.js';
import type { Painter, PictureLayer } from '../jobs/painter.js';
import { textOf } from '../recipes.js';
import { recipeFor, type Viewport, viewportOfView } from '../viewport.js';
import { type Print, placePrint } from './print.js';
import type { Status } from './status.js';

interface Order {
  recipe: Recipe;
  layer: PictureLayer;
  viewport: Viewport;
  /** A frame of an animation is drawn once, as sharply as there is time for. */
  isFrame: boolean;
}

// Work is in pixels times cost.
const DRAFT = { work: 160_000, density: 1 / 3 };
/** A draft with fewer pixels shows no rivers, so a costly one may take several times the work to have them. */
const LEGIBLE = { pixels: 20_000, work: 8 * DRAFT.work };
const SHARP = { work: 200_000_000, density: 2 };
const FRAME_MILLISECONDS = 50;
const SETTLE_MILLISECONDS = 90;
// A draft that is stale and still not done by now is not worth waiting for.
const STALE_DRAFT_MILLISECONDS = 2000;

const subjectOf = ({ recipe, layer }: Order) => `${layer} ${textOf(recipe)}`;

/** The flat picture. What is drawn follows a pan at once; then come a draft and a sharp print. */
export class NoiseMap {
  readonly element = element('div', { class: 'noise-map' });
  readonly #sharp: Latest;
  #prints: Print[] = [];
  #order: Order | undefined;
  #key = '';
  #frameWork = DRAFT.work;
  #drafting: { since: number; stopper: AbortController } | undefined;

  constructor(
    readonly painter: Painter,
    readonly status: Status,
    closed: AbortSignal,
  ) {
    this.#sharp = new Latest(closed, SETTLE_MILLISECONDS);
    closed.addEventListener('abort', () => this.stop());
  }

  stop(): void {
    this.#key = '';
    this.#order = undefined;
    this.#sharp.cancel();
    this.#drafting?.stopper.abort();
    this.#drafting = undefined;
  }

  show(order: Order): void {
    const key = subjectOf(order) + JSON.stringify([order.viewport, order.isFrame]);
    if (key === this.#key) return;
    if (this.#drafting && performance.now() - this.#drafting.since > STALE_DRAFT_MILLISECONDS) {
      this.stop();
      this.painter.restart();
    }
    this.#key = key;
    this.#order = order;
    this.#sharp.cancel();
    this.status.start();
    this.#arrange(this.#prints);
    // A draft under way is left to finish, or a steady drag would never show anything.
    if (!this.#drafting) this.#draft(this.#order);
  }

  async #draft(order: Order): Promise<void> {
    const stopper = new AbortController();
    const since = performance.now();
    this.#drafting = { since, stopper };
    const work = clamp(LEGIBLE.pixels * costOf(order.recipe), {
      min: DRAFT.work,
      max: LEGIBLE.work,
    });
    const quality = order.isFrame ? { work: this.#frameWork, density: 1 } : { ...DRAFT, work };
    const { print, done } = this.#paint(order, quality, stopper.signal);
    const failure = await done.catch((error: unknown) => ({ error }));
    if (stopper.signal.aborted || !this.#order) return;
    this.#drafting = undefined;
    if (order.isFrame) this.#keepPace(performance.now() - since);
    const isSharper = ({ text, viewport }: Print) =>
      text === print.text && viewport.scale > print.viewport.scale;
    if (!failure) this.#arrange([print, ...this.#prints.slice(1).filter(isSharper).slice(-2)]);
    if (order !== this.#order) this.#draft(this.#order);
    else if (failure) this.#fail(failure.error);
    else if (order.isFrame) this.status.finish();
    else {
      const sharpen = (signal: AbortSignal) => this.#sharpen(order, signal);
      this.#sharp.request(this.#key, sharpen, (error) => this.#fail(error));
    }
  }

  /** Goes part of the way to the work that would have taken a frame's time. */
  #keepPace(milliseconds: number): void {
    const work = this.#frameWork * (FRAME_MILLISECONDS / Math.max(1, milliseconds)) ** (1 / 4);
    this.#frameWork = clamp(work, { min: DRAFT.work, max: SHARP.work });
  }

  async #sharpen(order: Order, signal: AbortSignal): Promise<void> {
    const density = Math.min(SHARP.density, devicePixelRatio);
    const { print, done } = this.#paint(order, { ...SHARP, density }, signal);
    this.#arrange([...this.#prints, print]);
    await done;
    this.#arrange([this.#prints[0], print]);
    this.status.finish();
  }

  #fail(error: unknown): void {
    // The same order is then tried again, as a worker may only have failed to load.
    this.#key = '';
    this.#arrange([]);
    this.status.fail(error);
  }

  #paint(order: Order, most: typeof DRAFT, signal: AbortSignal) {
    const { recipe, layer, viewport } = order;
    const affordable = Math.sqrt(most.work / costOf(recipe) / viewport.width / viewport.height);
    const framed = recipeFor(recipe, viewport, Math.min(most.density, affordable));
    const canvas = element('canvas');
    const print = { canvas, text: subjectOf(order), viewport: viewportOfView(framed.view) };
    return { print, done: this.painter.paint(canvas, framed, signal, layer) };
  }

  /** Stacks prints, the first at the bottom, each where the latest order sees it. */
  #arrange(prints: Print[]): void {
    if (!this.#order) return;
    if (prints !== this.#prints)
      this.element.replaceChildren(...prints.map(({ canvas }) => canvas));
    this.#prints = prints;
    for (const print of prints) placePrint(print, subjectOf(this.#order), this.#order.viewport);
  }
}
