import type { Recipe } from '@hatfield/render';
import { hasPhase, mapNoises } from '@hatfield/render/internal';
import type { Store } from '../shell/store.js';
import { type NoiseState, SIDES } from './state.js';

const TURN = 2 * Math.PI;
const MILLISECONDS_A_TURN = 6000;
// As on the slider.
const PHASE_DECIMALS = 2;

function withPhases(recipe: Recipe, change: (phase: number) => number): Recipe {
  if (!hasPhase(recipe)) return recipe;
  return mapNoises(recipe, (noise) =>
    noise.phase === undefined ? noise : { ...noise, phase: change(noise.phase) },
  );
}

/** The recipe with its phase, and those of its layers, moved on by `shift`, if it has one. */
export function shifted(recipe: Recipe, shift: number): Recipe {
  return shift === 0 ? recipe : withPhases(recipe, (phase) => (phase + shift) % TURN);
}

export function canPlay(state: NoiseState): boolean {
  return SIDES.some((side) => state[side] && hasPhase(state[side]));
}

/** Turns the phase with the clock. The link and the history hear of it only when it stops. */
export class Playback {
  #start: number | undefined;

  constructor(readonly store: Store<NoiseState>) {
    store.watch((state) => {
      if (!canPlay(state)) this.#start = undefined;
    });
  }

  get isPlaying(): boolean {
    return this.#start !== undefined;
  }

  /** The radians since it started. */
  get shift(): number {
    if (this.#start === undefined) return 0;
    return (TURN * (performance.now() - this.#start)) / MILLISECONDS_A_TURN;
  }

  /** Stops on the frame that is due, if it is playing. Returns whether it was. */
  pause(): boolean {
    if (!this.isPlaying) return false;
    this.toggle();
    return true;
  }

  toggle(): void {
    const { store, shift, isPlaying } = this;
    this.#start = isPlaying ? undefined : performance.now();
    const stopped = (recipe: Recipe) =>
      withPhases(shifted(recipe, shift), (phase) => Number(phase.toFixed(PHASE_DECIMALS)));
    const { recipe, beside } = store.state;
    if (isPlaying) store.set({ recipe: stopped(recipe), beside: beside && stopped(beside) });
    // Nothing changes yet, but the panes and the button must hear.
    else store.adopt({ ...store.state });
  }
}
