import { initWasm } from '@resvg/resvg-wasm';

/** resvg's WebAssembly file: its bytes, its address, or the response to a fetch of it. */
export type ResvgSource = string | object;

let starting: Promise<void> | undefined;

/** Starts resvg once. After a failure, the next call tries again. */
export function startResvg(getSource: () => ResvgSource): Promise<void> {
  if (starting) return starting;
  const source = Promise.resolve().then(getSource);
  // The caller may have started resvg already, and then nobody waits for the file.
  source.catch(() => {});
  starting = initWasm(source).catch((error: Error) => {
    if (error.message.startsWith('Already initialized')) return;
    starting = undefined;
    throw error;
  });
  return starting;
}
