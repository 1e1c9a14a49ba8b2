import { askWorker, type Berth } from '../../workers/ask-worker.js';
import type { JOBS } from './jobs.js';

type Jobs = typeof JOBS;
export type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

// A worker that has run before has its code compiled, and is much quicker.
const berth: Berth = {};

/** Ends the worker that waits for the next job. */
export function dismissWorker(): void {
  berth.worker?.terminate();
  berth.worker = undefined;
}

/** Runs a job in a worker, so that a large layout never holds up the page. */
export function runJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  signal?: AbortSignal,
): Promise<Result<Name>> {
  const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return askWorker(startWorker, { name, input }, { signal, berth });
}
