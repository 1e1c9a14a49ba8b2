import { scatter, worstFillError } from '@hatfield/test-support/sampling';
import { afterEach, describe, expect, test, vi } from 'vitest';

const NOISES = [
  'Hat2',
  'Kite2',
  'Isotropic2',
  'Simplex2',
  'Simplex3',
  'Simplex4',
  'Perlin2',
  'Perlin3',
  'Perlin4',
  'Value2',
  'Value3',
  'Wave2',
  'Wave3',
];
const grid = { width: 40, height: 20, x: -0.6, y: 5e9, step: 1 / 64 };

/** Fractals from fresh copies of the packages, whose kernels have not been compiled yet. */
async function freshFractals() {
  vi.resetModules();
  const all = {
    ...(await import('@hatfield/hat-noise')),
    ...(await import('@hatfield/classic-noise')),
  };
  return (name) => all.fractal(all[`create${name.slice(0, -1)}Noise${name.at(-1)}D`]({ seed: 7 }));
}

class ForbiddenModule {
  constructor() {
    throw new WebAssembly.CompileError('refused by the content security policy');
  }
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe.each([
  ['missing', undefined],
  ['forbidden', Object.create(WebAssembly, { Module: { value: ForbiddenModule } })],
])('where WebAssembly is %s', (_, standIn) => {
  test('fills work, and single calls give the same bits', async () => {
    // Short walks, near and far, so that calls both stay in a cell and leave it.
    const points = [...scatter(12, 4, 50), ...scatter(4, 4, 6e10), [0, 0, 0, 0]].flatMap((start) =>
      Array.from({ length: 40 }, (_, at) => start.with(0, start[0] + at / 64)),
    );
    const sample = (noise) => points.map((point) => noise(...point));
    const expected = NOISES.map(await freshFractals()).map(sample);
    const create = await freshFractals();
    vi.stubGlobal('WebAssembly', standIn);
    NOISES.map(create).forEach((noise, index) => {
      expect(sample(noise), NOISES[index]).toEqual(expected[index]);
      expect(worstFillError(noise, grid)).toBeLessThan(2e-5);
    });
  });
});

test('without WebAssembly, windows agree to the bit, at any steps and with any options', async () => {
  vi.resetModules();
  vi.stubGlobal('WebAssembly', undefined);
  const classic = await import('@hatfield/classic-noise');
  const { createNoise2D } = await import('@hatfield/classic-noise/simplex-noise');
  const noises = [
    createNoise2D(() => 0.37),
    ...NOISES.map(await freshFractals()),
    classic.createSimplexNoise2D({ period: 1.3 }),
    classic.createPerlinNoise2D({ period: 2, smoothstep: 1 }),
    classic.createPerlinNoise3D({ period: 1, gradients: 'permutation' }),
    classic.createWaveNoise2D({ period: 3, phase: 1 }),
    classic.createValueNoise2D({ smoothstep: 0 }),
  ];
  for (const noise of noises) {
    const whole = {
      width: 40,
      height: 6,
      x: -1.25,
      y: -0.25,
      z: 0.3,
      w: 7.7,
      step: [1 / 16, 1 / 8],
    };
    expect(worstFillError(noise, whole)).toBeLessThan(2e-5);
    const corner = noise.fill({ ...whole, width: 20, height: 1, x: 0, y: 0.375 });
    expect(corner).toEqual(noise.fill(whole).subarray(-20));
  }
});

test('otherwise every octave of a fractal fills in WebAssembly', async () => {
  const create = await freshFractals();
  const { Instance } = WebAssembly;
  let fills = 0;
  function CountingInstance(module, imports) {
    const { exports } = new Instance(module, imports);
    const counted =
      (name) =>
      (...sizes) => {
        exports[name](...sizes);
        fills++;
      };
    return {
      exports: { ...exports, fillBlock: counted('fillBlock'), fillBatch: counted('fillBatch') },
    };
  }
  vi.spyOn(WebAssembly, 'Instance').mockImplementation(CountingInstance);
  for (const name of NOISES) {
    fills = 0;
    create(name).fill({ ...grid, height: 1 });
    expect(fills, name).toBe(4);
  }
});
