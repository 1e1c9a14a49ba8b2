import type { Point } from '@hatfield/tiling';
import { SVG, type Svg } from '@svgdotjs/svg.js';
import type { Shot } from '../drawing/shot.js';
import { TileSvg } from '../drawing/tile-svg.js';
import { Inspector } from '../inspector/inspector.js';
import { type Camera, toScreen } from '../scene/camera.js';
import { type Fit, fitOf, framed, isWhole } from '../scene/framing.js';
import { drawMarks } from '../scene/marks.js';
import type { Scene } from '../scene/scene.js';
import { prefersStillness } from '../shell/element.js';
import type { Store } from '../shell/store.js';
import { lookOf } from '../tiles/settings.js';
import type { ShownTiling, Tile } from '../tiles/shown-tiling.js';
import { type Drawing, describeStage, drawingOf } from './drawing.js';
import { type Family, familyOf } from './family.js';
import { marksOf, type Outlines, outlinesOf } from './outlines.js';
import { playSplits } from './split-animation.js';
import { stagesOf } from './stages.js';
import type { IterationsState } from './state.js';

const GLIDE = { duration: 650, easing: 'cubic-bezier(0.3, 0, 0.1, 1)' };

const familyKey = ({ kind, level, border }: IterationsState) => `${kind} ${level} ${border}`;
const drawingKey = (state: IterationsState) =>
  `${familyKey(state)} ${state.splits} ${lookOf(state)}`;

/** The supertile on the stage. */
export class Picture {
  readonly inspector: Inspector;
  readonly #tileSvg: TileSvg;
  readonly #animation: Svg;
  readonly #markSvg: Svg;
  #state: IterationsState | undefined;
  #stopAnimation: (() => void) | undefined;
  // Set by the first `draw`, which the constructor calls.
  family!: Family;
  drawing!: Drawing;
  camera!: Camera;
  #outlines!: Outlines;

  constructor(
    readonly tiling: ShownTiling,
    readonly scene: Scene,
    readonly store: Store<IterationsState>,
  ) {
    const overlay = (name: string) =>
      SVG().addTo(scene.artwork).addClass(name).attr('aria-hidden', 'true');
    this.#tileSvg = new TileSvg(scene.artwork);
    this.#animation = overlay('splitting');
    this.inspector = new Inspector(tiling, scene, store);
    this.#markSvg = overlay('marks');
    store.watch(() => this.draw());
  }

  get isPlaying(): boolean {
    return this.#stopAnimation !== undefined;
  }

  get fit(): Fit {
    return fitOf(this.family.bounds, this.scene.size, this.scene.margins);
  }

  /** Empty while clusters stand in for them. */
  get shownTiles(): Tile[] {
    return (this.drawing.showsTiles && this.family.tiles) || [];
  }

  /** Ends the animation, and gives what is then on the screen. */
  shoot(): Shot {
    this.stop();
    const { camera, drawing } = this;
    const marks = marksOf(this.family, this.#outlines, camera);
    return { ...drawing, camera, marks, isWhole: isWhole(this.store.state) };
  }

  /** Brings the picture up to date, and redoes only what has changed. */
  draw(): void {
    this.stop();
    const [{ state }, previous, before] = [this.store, this.#state, this.camera];
    this.#state = state;
    if (!previous || familyKey(state) !== familyKey(previous))
      this.family = familyOf(this.tiling, state);
    this.camera = framed(this.fit, state);
    const isNew = !previous || drawingKey(state) !== drawingKey(previous);
    if (isNew) {
      this.drawing = drawingOf(this.family, state);
      this.#tileSvg.reset(this.drawing.content);
      this.#tileSvg.add(this.drawing.layers, [this.camera.x, this.camera.y]);
    }
    if (isNew || state.marks !== previous.marks)
      this.#outlines = outlinesOf(this.family, state, this.drawing.showsTiles);
    this.#tileSvg.aim(this.camera);
    this.#annotate();
    if (previous?.kind === state.kind && Math.abs(previous.level - state.level) === 1)
      this.#glide(before);
  }

  /** Plays the splits from the whole cluster down. `onEnd` is called however it ends. */
  play(onEnd: () => void): void {
    const { family, scene, camera } = this;
    scene.artwork.classList.add('playing');
    this.inspector.update(undefined);
    this.#stopAnimation = playSplits(this.#animation, {
      stages: stagesOf(family, this.store.state, camera),
      onStage: (splits) => this.#caption(splits, []),
      onEnd: () => {
        this.#stopAnimation = undefined;
        scene.artwork.classList.remove('playing');
        this.#annotate();
        onEnd();
      },
    });
  }

  stop(): void {
    this.#stopAnimation?.();
  }

  #caption(splits: number, notes: string[]): void {
    const { kind, level } = this.family.root;
    const title = `The ${this.tiling.symbol(kind)} ${this.tiling.cluster} at level ${level}`;
    this.scene.setCaption({ title, detail: describeStage(this.family, splits), notes });
  }

  #annotate(): void {
    const { family, camera, drawing } = this;
    const { state } = this.store;
    const { showsTiles } = drawing;
    this.#tileSvg.noteFill(state, showsTiles);
    this.#caption(Math.min(state.splits, family.splits), [
      ...drawing.notes,
      ...this.#outlines.notes,
    ]);
    const parentsOf = (tile: Tile) => this.tiling.parents(tile, family.root.level + 1);
    this.inspector.update(showsTiles ? { camera, shows: family.holds, parentsOf } : undefined);
    drawMarks(this.#markSvg, marksOf(family, this.#outlines, camera));
  }

  /** Zooms from the last level's scale. A supertile that is a child of the next stays in place. */
  #glide(before: Camera): void {
    if (prefersStillness()) return;
    const { camera } = this;
    const nests = this.tiling.nestedKinds.includes(this.family.root.kind);
    const middle: Point = [camera.width / 2, camera.height / 2];
    const [left, top] = nests ? toScreen(before, [camera.x, camera.y]) : middle;
    const from = `translate(${left - middle[0]}px, ${top - middle[1]}px) scale(${before.zoom / camera.zoom})`;
    this.scene.artwork.animate({ transform: [from, 'none'] }, GLIDE);
  }
}
