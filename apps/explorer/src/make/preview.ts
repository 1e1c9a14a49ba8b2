import { type Layer, tracePolygon } from '@hatfield/draw';
import type { LayoutWarning } from '@hatfield/draw/fabricate';
import type { Point, Rect } from '@hatfield/tiling';
import { rectCorners } from '@hatfield/tiling/internal';
import { button, note } from '../controls/layout.js';
import { TileSvg } from '../drawing/tile-svg.js';
import { type Fit, fitOf, framed, WHOLE } from '../scene/framing.js';
import type { Caption, Scene } from '../scene/scene.js';
import { element } from '../shell/element.js';
import { capitalized, sentenceOf } from '../shell/format.js';
import { reasonOf } from '../shell/link.js';
import type { Store } from '../shell/store.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { WorkerFailure } from '../workers/ask-worker.js';
import { Latest } from '../workers/latest.js';
import { replayLayer } from './jobs/recorded-layer.js';
import { type Result, runJob } from './jobs/run-job.js';
import { type Order, orderOf } from './order.js';
import { SheetBar } from './sheet-bar.js';
import { shoppingList } from './shopping-list.js';
import { type MakeState, SUBJECT_NAMES } from './state.js';

// Long enough that dragging a slider starts no worker at each step.
const SETTLE_MILLISECONDS = 60;
// In pixels a tile unit. Here a tile's outline is about one pixel wide.
const PIXEL_WIDE_LINE_ZOOM = 10;

function sheetLayer(page: Rect): Layer {
  const corners = rectCorners(page);
  return {
    name: 'sheet',
    stroke: 'none',
    strokeWidth: 0,
    shapes: () => [
      { classes: ['sheet'], fill: 'white', trace: (context) => tracePolygon(corners, context) },
    ],
  };
}

function titleOf({ name, cluster, symbol }: ShownTiling, state: MakeState): string {
  const { from, kind, level, sheet } = state;
  if (from === 'supertile') return `The ${symbol(kind)} ${cluster} at level ${level}`;
  const place = from === 'plane' ? `on ${sheet || 'a sheet'}` : `in ${SUBJECT_NAMES[from]}`;
  return `${capitalized(name)}s ${place}`;
}

/** The pieces on the stage, with their report, or the reason why there are none. */
export class Preview {
  /** The tiles to buy, for the panel. */
  readonly purchase = element('div', { class: 'control-group' });
  readonly #problem = element('p', { class: 'stage-problem card', role: 'alert', hidden: true });
  readonly #latest: Latest;
  readonly #tileSvg: TileSvg;
  readonly #bar: SheetBar;
  #drawings: Result<'preview'>['drawings'] = [];
  #captionBottom = 0;
  /** Where the search for few slivers put the tiling of the job on the screen. */
  #placement: Point | undefined;

  constructor(
    readonly tiling: ShownTiling,
    readonly scene: Scene,
    readonly store: Store<MakeState>,
    closed: AbortSignal,
  ) {
    this.#latest = new Latest(closed, SETTLE_MILLISECONDS);
    this.#tileSvg = new TileSvg(scene.artwork);
    this.#bar = new SheetBar(scene, store, () => this.#paint());
    scene.stage.append(this.#problem);
    scene.onResize(() => this.#paint(), closed);
    store.watch(() => {
      this.#request();
      this.#aim();
    });
  }

  get fit(): Fit {
    const { size, margins } = this.scene;
    const bounds = this.#drawings[this.#bar.index]?.bounds ?? { x: 0, y: 0, width: 1, height: 1 };
    return fitOf(bounds, size, { ...margins, top: Math.max(margins.top, this.#captionBottom) });
  }

  /** The job on the screen. It does not search for its placement again. */
  get order(): Order {
    const order = orderOf(this.tiling, this.store.state);
    if (!this.#placement) return order;
    return { ...order, options: { ...order.options, avoidSlivers: false, shift: this.#placement } };
  }

  #aim(): void {
    const camera = framed(this.fit, this.store.state);
    this.#tileSvg.aim(camera);
    this.#tileSvg.svg.node.classList.toggle('magnified', camera.zoom > PIXEL_WIDE_LINE_ZOOM);
  }

  #request(): void {
    const { tiling, scene } = this;
    const { state } = this.store;
    const title = titleOf(tiling, state);
    const work = async (signal: AbortSignal) => {
      const order = orderOf(tiling, state);
      const { drawings, report, toBuy, warnings, placement } = await runJob(
        'preview',
        order,
        signal,
      );
      this.#placement = placement;
      const notes = [...warnings.map(({ message }) => sentenceOf(message)), ...order.notes];
      this.purchase.replaceChildren(...shoppingList(toBuy));
      this.#problem.hidden = true;
      this.#show({ title, detail: report, notes }, drawings, warnings);
    };
    const job = JSON.stringify({ ...state, ...WHOLE, height: '' });
    if (!this.#latest.request(job, work, (error) => this.#fail(title, error))) return;
    this.#placement = undefined;
    if (this.#drawings.length === 0)
      scene.setCaption({ title, detail: 'Laying out the pieces…', notes: [] });
    scene.stage.ariaBusy = 'true';
  }

  #show(
    caption: Caption,
    drawings: Result<'preview'>['drawings'],
    warnings: LayoutWarning[],
  ): void {
    this.scene.stage.ariaBusy = null;
    this.scene.setCaption(caption);
    this.#drawings = drawings;
    this.#bar.show(
      drawings.map(({ name }) => name),
      warnings,
    );
    this.#paint();
  }

  #paint(): void {
    this.#captionBottom = this.scene.measureCaption();
    this.#tileSvg.reset({});
    const drawing = this.#drawings[this.#bar.index];
    if (!drawing) return;
    const { layers, page, bounds } = drawing;
    const sheet = page ? [sheetLayer(page)] : [];
    this.#tileSvg.add([...sheet, ...layers.map(replayLayer)], [bounds.x, bounds.y]);
    this.#aim();
  }

  #fail(title: string, error: unknown): void {
    this.#show({ title, detail: 'Nothing can be made yet.', notes: [] }, [], []);
    this.purchase.replaceChildren(note('Nothing yet.'));
    this.#problem.hidden = false;
    this.#problem.textContent = `${sentenceOf(reasonOf(error))} `;
    if (error instanceof WorkerFailure)
      this.#problem.append(button('Try again', () => this.#request()));
  }
}
