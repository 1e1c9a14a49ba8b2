import { WorkerFailure } from './ask-worker.js';

/** One job at a time. Asking for another cancels the last, and asking for the same does nothing unless its worker failed. */
export class Latest {
  #key: string | undefined;
  #stopper = new AbortController();

  /** `delay` is how many milliseconds a request must stand before its work starts. */
  constructor(
    closed: AbortSignal,
    readonly delay: number,
  ) {
    closed.addEventListener('abort', () => this.cancel());
  }

  cancel(): void {
    this.#stopper.abort();
    this.#key = undefined;
  }

  /** Returns whether the request is new. A cancelled job's failure is dropped. */
  request(
    key: string,
    work: (signal: AbortSignal) => Promise<void>,
    onError: (error: unknown) => void,
  ): boolean {
    if (key === this.#key) return false;
    this.cancel();
    this.#key = key;
    this.#stopper = new AbortController();
    const { signal } = this.#stopper;
    const fail = (error: unknown) => {
      if (signal.aborted) return;
      if (error instanceof WorkerFailure) this.#key = undefined;
      onError(error);
    };
    const start = () => work(signal).catch(fail);
    const timer = setTimeout(start, this.delay);
    signal.addEventListener('abort', () => clearTimeout(timer));
    return true;
  }
}
