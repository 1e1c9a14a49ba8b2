import type { LayoutWarning } from '@hatfield/draw/fabricate';
import { button } from '../controls/layout.js';
import type { Scene } from '../scene/scene.js';
import { element } from '../shell/element.js';
import { capitalized } from '../shell/format.js';
import type { Store } from '../shell/store.js';
import type { MakeState } from './state.js';

/** The toolbar of Make: it turns from the plan to each sheet, and offers what mends a warning. */
export class SheetBar {
  readonly #readout = element('output');
  readonly #pager: HTMLElement[];
  #names: readonly string[] = [];
  /** The place of the drawing that is shown. */
  index = 0;

  constructor(
    readonly scene: Scene,
    readonly store: Store<MakeState>,
    onTurn: () => void,
  ) {
    const step = (text: string, label: string, sign: number) => {
      const turn = () => {
        this.#turnTo((this.index + sign + this.#names.length) % this.#names.length);
        onTurn();
      };
      return button(text, turn, { 'aria-label': label, class: 'button step' });
    };
    this.#pager = [step('‹', 'Previous sheet', -1), this.#readout, step('›', 'Next sheet', 1)];
    this.show([], []);
  }

  /** Takes the names of a job's drawings, and its warnings. */
  show(names: readonly string[], warnings: readonly LayoutWarning[]): void {
    this.#turnTo(Math.max(0, names.indexOf(this.#names[this.index])), names);
    const offers = warnings.flatMap(({ remedy }) => this.#offer(remedy) ?? []).slice(0, 1);
    const { toolbar, picture } = this.scene;
    // The focus would be lost with the button that has it.
    if (toolbar.contains(document.activeElement)) picture.focus({ preventScroll: true });
    toolbar.replaceChildren(...(names.length > 1 ? this.#pager : []), ...offers);
    toolbar.hidden = !toolbar.hasChildNodes();
  }

  #turnTo(index: number, names = this.#names): void {
    [this.index, this.#names] = [index, names];
    this.#readout.textContent = names[index] ? capitalized(names[index]) : '';
  }

  #offer(remedy: LayoutWarning['remedy']): HTMLElement | undefined {
    const offer = (label: string, changes: Partial<MakeState>) =>
      button(label, () => this.store.set(changes), { class: 'button primary' });
    if (remedy === 'avoidSlivers') return offer('Avoid slivers', { avoid: true });
    if (remedy !== 'split') return undefined;
    // A full sheet overflows only for a kerf, which costs it its frame.
    const isFullSheet = this.store.state.from === 'plane';
    return offer(isFullSheet ? 'Keep it whole, with its frame' : 'Use more sheets', {
      split: true,
    });
  }
}
