import type { Fields } from './fields.js';
import type { Store } from './store.js';

/** What the shell lends to a view while it is open. */
export interface ViewHost<State> {
  /** For the picture. It is positioned, and its size does not depend on its content. */
  stage: HTMLElement;
  /** For the controls: beside the stage, or below it on a phone. */
  panel: HTMLElement;
  store: Store<State>;
  /** Aborted when the view closes. The shell removes both elements; stop everything else on this. */
  signal: AbortSignal;
  /** Closes the view and opens another in the same tab, as one step of the history. */
  reopen(view: View, state: object): void;
}

/** One tab of the explorer. */
export interface View<State extends object = object> {
  /** The view's keys in the link, which are all of its state. The key `view` is the shell's. */
  fields: Fields<State>;
  /** Builds the view. Draw in `store.watch`, which is called at once and after every change. */
  mount(host: ViewHost<State>): void;
}
