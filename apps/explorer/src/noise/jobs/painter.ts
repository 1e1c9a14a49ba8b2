import { type Layer, type Pixels, type Recipe, toRgba } from '@hatfield/render';
import { createPool } from '@hatfield/render/browser';
import { costOf } from '../cost.js';

/** What can be painted of a recipe. */
export type PictureLayer = Exclude<Layer, 'heights'>;

// In pixels times cost. A strip cannot be stopped, so each is kept to a few dozen milliseconds.
const STRIP_WORK = 500_000;
const STRIP_ROWS = { min: 4, max: 64 };
const PATIENCE_MILLISECONDS = 20_000;
const TOO_SLOW = 'it takes too long here; the command “hatfield noise” can draw it';

/**
 * Paints recipes on canvases with the pool. It hands out the strips itself, since `renderStrips`
 * would also build the noise on the page's thread, and some recipes take seconds to build.
 */
export class Painter {
  #pool = createPool();

  constructor(closed: AbortSignal) {
    closed.addEventListener('abort', () => this.#pool.close());
  }

  /** Stops the workers in the middle of whatever they are doing. */
  restart(): void {
    this.#pool.close();
    this.#pool = createPool();
  }

  /** Sizes the canvas at once, and fills it strip by strip. */
  async paint(
    canvas: HTMLCanvasElement,
    recipe: Recipe,
    signal: AbortSignal,
    layer: PictureLayer = 'colors',
  ): Promise<void> {
    const { width, height } = recipe.view;
    const context = Object.assign(canvas, { width, height }).getContext('2d');
    const affordable = Math.floor(STRIP_WORK / costOf(recipe) / width);
    const rows = Math.max(STRIP_ROWS.min, Math.min(STRIP_ROWS.max, affordable));
    const pool = this.#pool;
    let isStalled = false;
    let timer = 0;
    const watch = () => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        isStalled = true;
        this.restart();
      }, PATIENCE_MILLISECONDS);
    };
    let next = 0;
    // One strip in hand for each worker, so that other pictures get their turns.
    const work = async () => {
      while (next < height) {
        const [top, count] = [next, Math.min(rows, height - next)];
        next += rows;
        watch();
        const run = () => pool.run({ recipe, layer, top, count }, signal);
        // The pool replaces a worker that has failed, so a second try may succeed.
        const strip = (await run().catch(run)) as Pixels;
        signal.throwIfAborted();
        const rgba = toRgba(strip, strip.length === width * count ? 1 : 3);
        context?.putImageData(new ImageData(rgba, width), 0, top);
      }
    };
    try {
      await Promise.all(Array.from({ length: pool.size }, work));
    } catch (error) {
      if (isStalled) throw new Error(TOO_SLOW);
      if (pool === this.#pool || signal.aborted) throw error;
    } finally {
      next = height;
      clearTimeout(timer);
    }
    // The workers were stopped on another picture's account.
    if (pool !== this.#pool) await this.paint(canvas, recipe, signal, layer);
  }
}
