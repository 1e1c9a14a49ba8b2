import { askWorker } from '../../workers/ask-worker.js';
import type { JOBS } from './jobs.js';

type Jobs = typeof JOBS;
export type Result<Name extends keyof Jobs> = Awaited<ReturnType<Jobs[Name]>>;

/** Runs a job in a new worker, so that a large layout never holds up the page. */
export function runJob<Name extends keyof Jobs>(
  name: Name,
  input: Parameters<Jobs[Name]>[0],
  signal?: AbortSignal,
): Promise<Result<Name>> {
  const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return askWorker(startWorker, { name, input }, { signal });
}
