/// <reference types="node" />
import { startResvg } from '../art/read/start-resvg.js';

/** How to start resvg, which is WebAssembly. */
export interface ResvgOptions {
  /**
   * The bytes of `@resvg/resvg-wasm/index_bg.wasm`, for a program that is bundled and runs without
   * its `node_modules`. Default: that file, found from this package or from the working folder.
   */
  wasm?: Uint8Array;
}

const WASM_FILE = '@resvg/resvg-wasm/index_bg.wasm';

/** A bundler would rewrite an imported `createRequire`, and then fail on the file. */
function readWasm(): Uint8Array {
  const { createRequire } = process.getBuiltinModule('node:module');
  const fromFolder = createRequire(`${process.cwd()}/`);
  const starts = [
    () => import.meta.url,
    () => fromFolder.resolve('@hatfield/draw/package.json'),
    () => `${process.cwd()}/`,
  ];
  for (const start of starts) {
    try {
      const path = createRequire(start()).resolve(WASM_FILE);
      return process.getBuiltinModule('node:fs').readFileSync(path);
    } catch {
      // It is not installed there.
    }
  }
  throw new Error(`cannot find ${WASM_FILE}; in a bundle, give its bytes as the wasm option`);
}

/** Starts resvg once. After a failure, the next call tries again. */
export const loadResvg = ({ wasm }: ResvgOptions = {}) => startResvg(() => wasm ?? readWasm());
