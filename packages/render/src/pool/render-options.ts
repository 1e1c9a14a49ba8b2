import { rejectOption } from '@hatfield/noise-core/internal';
import { checkKeys } from '../checks/check-keys.js';
import type { RenderOptions } from './types.js';

/** Returns `options` if they are sound. `ownKeys` are those that the caller adds. */
export function checkRenderOptions<Options extends RenderOptions>(
  options: Options,
  ownKeys: readonly string[] = [],
): Options {
  checkKeys('options', options, ['pool', 'signal', 'onProgress', 'deflate', ...ownKeys]);
  const { pool, signal, onProgress, deflate } = options;
  if (pool && typeof pool.run !== 'function') rejectOption('pool', 'from createPool', pool);
  if (signal && typeof signal.throwIfAborted !== 'function') {
    rejectOption('signal', 'an AbortSignal', signal);
  }
  for (const [name, callback] of Object.entries({ onProgress, deflate })) {
    if (callback && typeof callback !== 'function') rejectOption(name, 'a function', callback);
  }
  return options;
}
