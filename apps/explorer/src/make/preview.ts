import { type Layer, tracePolygon } from '@hatfield/draw';
import type { Rect } from '@hatfield/tiling';
import { rectCorners } from '@hatfield/tiling/internal';
import { button } from '../controls/layout.js';
import { TileSvg } from '../drawing/tile-svg.js';
import { type Fit, fitOf, framed } from '../scene/framing.js';
import type { Scene } from '../scene/scene.js';
import { element } from '../shell/element.js';
import { capitalized, formatCount } from '../shell/format.js';
import { reasonOf } from '../shell/link.js';
import type { Store } from '../shell/store.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { WorkerFailure } from '../workers/ask-worker.js';
import { Latest } from '../workers/latest.js';
import { replayLayer } from './jobs/recorded-layer.js';
import { type Result, runJob } from './jobs/run-job.js';
import { orderOf } from './order.js';
import type { MakeState } from './state.js';

// Long enough that dragging a slider starts no worker at each step.
const SETTLE_MILLISECONDS = 60;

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
  return `${capitalized(name)}s on ${sheet || 'a sheet'}`;
}

function overflowNotes(
  tiling: ShownTiling,
  { from, kind, level }: MakeState,
  used: number,
): string[] {
  if (from !== 'supertile') return [];
  const all = tiling.supertileSize(kind, level, { border: false });
  return used < all
    ? [`The sheet holds only ${used} of its ${formatCount(all, tiling.name)}.`]
    : [];
}

/** The pieces on the stage, with their report, or the reason why there are none. */
export class Preview {
  readonly #problem = element('p', { class: 'stage-problem card', role: 'alert', hidden: true });
  readonly #latest: Latest;
  readonly #tileSvg: TileSvg;
  #bounds: Rect = { x: 0, y: 0, width: 1, height: 1 };

  constructor(
    readonly tiling: ShownTiling,
    readonly scene: Scene,
    readonly store: Store<MakeState>,
    closed: AbortSignal,
  ) {
    this.#latest = new Latest(closed, SETTLE_MILLISECONDS);
    this.#tileSvg = new TileSvg(scene.artwork);
    scene.stage.append(this.#problem);
    scene.onResize(() => this.#aim(), closed);
    store.watch(() => {
      this.#request();
      this.#aim();
    });
  }

  get fit(): Fit {
    return fitOf(this.#bounds, this.scene.size, this.scene.margins);
  }

  #aim(): void {
    this.#tileSvg.aim(framed(this.fit, this.store.state));
  }

  #request(): void {
    const { tiling, scene } = this;
    const { state } = this.store;
    const title = titleOf(tiling, state);
    const fail = (error: unknown) => this.#fail(title, error);
    try {
      const order = orderOf(tiling, state);
      const work = async (signal: AbortSignal) => {
        const result = await runJob('preview', { ...order, height: state.height }, signal);
        scene.setCaption({
          title,
          detail: result.report,
          notes: [...order.notes, ...overflowNotes(tiling, state, result.tileCount)],
        });
        this.#show(result);
      };
      if (this.#latest.request(JSON.stringify(order), work, fail)) scene.stage.ariaBusy = 'true';
    } catch (error) {
      this.#latest.cancel();
      fail(error);
    }
  }

  #show({ layers, page, bounds }: Result<'preview'>): void {
    const [tileSvg, { stage }] = [this.#tileSvg, this.scene];
    this.#bounds = bounds;
    this.#problem.hidden = true;
    stage.ariaBusy = null;
    tileSvg.reset({});
    const sheet = page ? [sheetLayer(page)] : [];
    tileSvg.add([...sheet, ...layers.map(replayLayer)], [bounds.x, bounds.y]);
    this.#aim();
  }

  #fail(title: string, error: unknown): void {
    const { scene } = this;
    scene.stage.ariaBusy = null;
    this.#tileSvg.reset({});
    scene.setCaption({ title, detail: 'Nothing can be made yet.', notes: [] });
    this.#problem.hidden = false;
    this.#problem.textContent = `${capitalized(reasonOf(error))}. `;
    if (error instanceof WorkerFailure)
      this.#problem.append(button('Try again', () => this.#request()));
  }
}
