import type { Recipe } from '@hatfield/render';
import type { Size } from '../../scene/camera.js';
import type { Change } from '../../shell/change.js';
import { reasonOf } from '../../shell/link.js';
import { notify, warn } from '../../shell/messages.js';
import type { Store } from '../../shell/store.js';
import { admit, withKind } from '../recipes.js';
import { inScreenWords } from '../stage/caption.js';
import { editedRecipe, editedSide, editedSides, type NoiseState } from '../state.js';
import { type Viewport, viewportOf } from '../viewport.js';
import { consequencesOf } from './consequences.js';

/** The recipe that the controls act on. */
export class Editor {
  #refusal: HTMLElement | undefined;

  constructor(
    readonly store: Store<NoiseState>,
    readonly paneSize: () => Size,
  ) {}

  get recipe(): Recipe {
    return editedRecipe(this.store.state);
  }

  /** The part of a recipe's noise that its pane shows. */
  shownPart(recipe: Recipe): Viewport {
    return viewportOf(recipe, this.store.state, this.paneSize());
  }

  /**
   * Changes each recipe that the controls act on, and `more` in the same step, and says what else
   * had to give way. If `make` throws, the reason is shown and the controls go back.
   */
  edit(
    make: (recipe: Recipe) => Recipe,
    change: Change = {},
    more: Partial<NoiseState> = {},
  ): void {
    const before = this.store.state;
    this.#apply(make, change, more);
    const after = this.store.state;
    const sentences = editedSides(before).flatMap((side) =>
      consequencesOf(before[side] ?? before.recipe, after[side] ?? after.recipe),
    );
    if (sentences.length > 0) notify([...new Set(sentences)].join(' '));
  }

  #apply(make: (recipe: Recipe) => Recipe, change: Change, more: Partial<NoiseState>): void {
    const { state } = this.store;
    let changes = { ...more };
    this.#refusal?.remove();
    try {
      for (const side of editedSides(state))
        changes[side] = admit(make(state[side] ?? state.recipe));
    } catch (error) {
      this.#refusal = warn(`The recipe stays as it was: ${inScreenWords(reasonOf(error))}.`);
      changes = { [editedSide(state)]: { ...this.recipe } };
    }
    this.store.set(changes, change);
  }

  /** Starts again from another recipe. Two that are edited together keep their kinds, if they can. */
  replace(recipe: Recipe, more: Partial<NoiseState>): void {
    const isAlone = editedSides(this.store.state).length === 1;
    const fitted = ({ noise }: Recipe) => {
      const other = withKind(recipe, noise.type);
      return other.view.projection === recipe.view.projection ? other : recipe;
    };
    // A close-up ends here: its lines go, and a side that is not replaced gets its recipe back.
    const { state } = this.store;
    const own = state.kept ?? state;
    const beside = state.beside && (own.beside ?? state.beside);
    const restored = { recipe: own.recipe, beside, overlay: own.overlay, kept: undefined };
    this.#apply(isAlone ? () => recipe : fitted, {}, { ...more, ...restored });
  }

  /** Calls `watcher` now, and whenever the recipe changes. */
  watch(watcher: (recipe: Recipe) => void): void {
    this.store.watch((state, previous) => {
      if (!previous || editedRecipe(state) !== editedRecipe(previous)) watcher(editedRecipe(state));
    });
  }
}
