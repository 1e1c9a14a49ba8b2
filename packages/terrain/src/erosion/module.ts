import { lazyPrivateModule, type SimdModule } from '@hatfield/noise-core/internal';
import { wasm } from '../generated/erosion.js';
import type { Lookup } from './cache.js';
import { MEMORY_BYTES } from './layout.js';

/** The module that all lands share, with views of its whole memory. */
export interface ErosionModule extends Pick<SimdModule, 'key' | 'axes' | 'values'> {
  readonly floats: Float32Array;
  readonly doubles: Float64Array;
  readonly run: {
    chooseChannels(bytes: number, rise: number): void;
    forgetPlots(): void;
    measureGround(count: number, scale: number, octaves: number, cells: number): void;
  };
  /** Where `measureGround` gets its valleys. */
  plots?: Lookup;
}

let module: ErosionModule | undefined;

function loadPlot(i: number, j: number, address: number): number {
  const { plots, floats } = module as Required<ErosionModule>;
  const valleys = plots(i, j);
  floats.set(valleys, address / floats.BYTES_PER_ELEMENT);
  return valleys.byteLength;
}

const start = /* @__PURE__ */ lazyPrivateModule(
  wasm,
  undefined,
  { plots: { loadPlot } },
  MEMORY_BYTES,
);

/** Compiles the module when first asked. Undefined where WebAssembly cannot run. */
export function erosionModule(): ErosionModule | undefined {
  const started = module ? undefined : start();
  if (started) {
    const { key, axes, values, exports } = started;
    const [floats, doubles] = [new Float32Array(values.buffer), new Float64Array(values.buffer)];
    module = {
      key,
      axes,
      values,
      floats,
      doubles,
      run: exports as unknown as ErosionModule['run'],
    };
  }
  return module;
}
