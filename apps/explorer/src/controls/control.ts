import type { Change } from '../shell/change.js';

/** A labelled input. It is blank until `show` is called, which never calls `onChange`. */
export interface Control<Value> {
  element: HTMLElement;
  show(value: Value): void;
}

/** What every control takes. */
export interface ControlOptions<Value> {
  label: string;
  /** A tooltip. */
  hint?: string;
  /** Hand `change` on to `store.set`, so that a drag is one step of the history. */
  onChange(value: Value, change: Change): void;
}

let count = 0;

/** An id that no other element has. */
export function uniqueId(): string {
  return `control-${++count}`;
}

/** Gives the `Change` for an input that is dragged: each press of a pointer or key starts a new step for Back. */
export function dragsOf(input: HTMLElement): () => Change {
  let gesture = uniqueId();
  const start = () => {
    gesture = uniqueId();
  };
  input.addEventListener('pointerdown', start);
  input.addEventListener('keydown', ({ repeat }) => repeat || start());
  input.addEventListener('blur', start);
  return () => ({ gesture });
}
