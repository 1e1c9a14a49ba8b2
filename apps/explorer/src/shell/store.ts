import type { Control, ControlOptions } from '../controls/control.js';
import type { Change } from './change.js';

type Watcher<State> = (state: State, previous: State | undefined) => void;

/** A view's state, kept in step with the link. */
export interface Store<State> {
  readonly state: State;
  /** Changes some keys, writes the link, and tells the watchers. */
  set(changes: Partial<State>, change?: Change): void;
  /** Takes a state that came from the link. */
  adopt(state: State): void;
  /** Calls `watcher` now, with no previous state, and after every change. */
  watch(watcher: Watcher<State>): void;
  /** Calls `watcher` now, and whenever one key is set. It also hears of a value that is set again, which clears refused text. */
  watchKey<Key extends keyof State>(key: Key, watcher: (value: State[Key]) => void): void;
  /**
   * Builds a control that shows and sets one key: `store.control('border', toggle, { label })`.
   * A generic builder needs its type, as in `menu<ColoringName>`.
   */
  control<Key extends keyof State, Options extends ControlOptions<State[Key]>>(
    key: Key,
    build: (options: Options) => Control<State[Key]>,
    options: NoInfer<Omit<Options, 'onChange'>>,
  ): HTMLElement;
}

/** `record` hears of each change that did not come from the link. */
export function createStore<State>(
  initial: State,
  record: (state: State, change: Change) => void,
): Store<State> {
  let current = initial;
  const watchers: ((previous: State, changes: Partial<State>) => void)[] = [];
  function apply(changes: Partial<State>): void {
    const previous = current;
    current = { ...current, ...changes };
    for (const watcher of watchers) watcher(previous, changes);
  }
  const store: Store<State> = {
    get state() {
      return current;
    },
    set(changes, change = {}) {
      record({ ...current, ...changes }, change);
      apply(changes);
    },
    adopt: apply,
    watch(watcher) {
      watchers.push((previous) => watcher(current, previous));
      watcher(current, undefined);
    },
    watchKey(key, watcher) {
      watchers.push((_, changes) => key in changes && watcher(current[key]));
      watcher(current[key]);
    },
    control(key, build, options) {
      const onChange = (value: unknown, change: Change) =>
        store.set({ [key]: value } as Partial<State>, change);
      const control = build({ ...options, onChange } as unknown as Parameters<typeof build>[0]);
      store.watchKey(key, control.show);
      return control.element;
    },
  };
  return store;
}
