import type { RenderOptions } from '@hatfield/render';

/** Holds a worker between jobs that come in quick succession. Its owner ends it. */
export interface Berth {
  worker?: Worker;
}

/** How to follow and stop a job, and where its worker may stay afterwards. */
export interface JobOptions extends Omit<RenderOptions, 'pool'> {
  berth?: Berth;
}

/** A worker did not load, or broke down. Unlike a job's own error, it may not happen again. */
export class WorkerFailure extends Error {}

interface JobRequest {
  name: string;
  input: unknown;
}

/**
 * Runs a job in a new worker, or the berth's, and once more if the worker fails. Aborting ends the
 * worker, wherever it has got to.
 */
export async function askWorker<Result>(
  startWorker: () => Worker,
  request: JobRequest,
  options: JobOptions,
): Promise<Result> {
  try {
    return await askOnce(startWorker, request, options);
  } catch (error) {
    if (error instanceof WorkerFailure) return askOnce(startWorker, request, options);
    throw error;
  }
}

async function askOnce<Result>(
  startWorker: () => Worker,
  request: JobRequest,
  { signal, onProgress, berth }: JobOptions,
): Promise<Result> {
  signal?.throwIfAborted();
  const worker = berth?.worker ?? startWorker();
  if (berth) berth.worker = undefined;
  // A signal may outlive many jobs.
  const ended = new AbortController();
  try {
    const result = await new Promise<Result>((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason), { signal: ended.signal });
      worker.onerror = ({ message }) =>
        reject(new WorkerFailure(message ?? 'a part of the page did not load'));
      worker.onmessage = ({ data }) => {
        if ('done' in data) onProgress?.(data.done);
        else if ('error' in data) reject(data.error);
        else resolve(data.result);
      };
      worker.postMessage(request);
    });
    if (berth && !signal?.aborted) berth.worker ??= worker;
    return result;
  } finally {
    ended.abort();
    if (berth?.worker !== worker) worker.terminate();
  }
}
