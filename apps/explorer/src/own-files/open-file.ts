import { askWorker } from '../workers/ask-worker.js';
import type { JOBS } from './jobs.js';
import { MOTIFS, OUTLINES, PHOTOGRAPHS } from './shelves.js';

/** What a file is for. Each is also the key that holds the file's name. */
export type Use = 'picture' | 'outline' | 'motif' | 'mirrored';

type Jobs = typeof JOBS;

function runJob<Name extends keyof Jobs>(name: Name, file: File) {
  const startWorker = () => new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  return askWorker<Awaited<ReturnType<Jobs[Name]>>>(startWorker, { name, input: file }, {});
}

/** An SVG with the template's guide is a motif, any other is an outline, and the rest are photographs. */
export async function likelyUse(file: File): Promise<Use> {
  if (file.type !== 'image/svg+xml' && !/\.svgz?$/i.test(file.name)) return 'picture';
  return (await runJob('isOnTemplate', file)) ? 'motif' : 'outline';
}

/** Reads a file and shelves it. Returns its name on the shelf. */
export async function openFile(file: File, use: Use): Promise<string> {
  if (file.size === 0) throw new Error('the file is empty');
  if (use === 'outline') return OUTLINES.keep(file.name, await runJob('outline', file));
  if (use !== 'picture') return MOTIFS.keep(file.name, await runJob('motif', file));
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error('it is damaged, or is no photograph that this browser reads, such as a JPEG');
  });
  const { width, height } = bitmap;
  bitmap.close();
  // A copy, since a file that changes on the disk can no longer be read.
  const copy = new Blob([await file.arrayBuffer()]);
  return PHOTOGRAPHS.keep(file.name, { file: copy, width, height });
}
