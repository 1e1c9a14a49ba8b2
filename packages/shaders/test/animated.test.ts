import { createNoise, loopFrames } from '@hatfield/render';
import { createRecipeShader } from '@hatfield/shaders';
import { lacksBrowser } from '@hatfield/test-support/browser';
import { describe, expect, test } from 'vitest';
import { LANGUAGES, openGpu, scatter } from './gpu.js';

const fractal = { octaves: 2 };
const RECIPE = {
  noise: { type: 'perlin' },
  fractal,
  layers: { waves: { noise: { type: 'wave', phase: 1 }, fractal } },
  transforms: [{ type: 'mix', with: 'waves' }, { type: 'turn' }, { type: 'warp', by: 'waves' }],
};

test('a recipe that cannot be animated says why', () => {
  const animate = (recipe) => () =>
    createRecipeShader(recipe, { language: 'glsl', animated: true });
  expect(animate({ noise: { type: 'perlin' } })).toThrow('perlin noise has no phase');
  expect(animate({ fractal, transforms: [{ type: 'equalize' }] })).toThrow('is fitted');
});

describe.skipIf(lacksBrowser('animated shaders'))('in Chromium', () => {
  const gpu = openGpu();

  test.each(LANGUAGES)('the phase gives a frame of the loop in %s', async (language) => {
    const points = scatter(32, 5);
    const value = `noiseValue(p, ${4.5 * Math.PI})`;
    const results = await gpu.run({
      language,
      shader: createRecipeShader(RECIPE, { language, animated: true }),
      probes: {
        glsl: `uvec4 probe(vec2 p) { float v = ${value}; return floatBitsToUint(vec4(v, v, v, v)); }`,
        wgsl: `fn probe(p: vec2f) -> vec4u { return bitcast<vec4u>(vec4f(${value})); }`,
      },
      rows: [{ points }],
    });
    const quarter = createNoise(loopFrames(RECIPE, 4)[1]);
    const values = new Float32Array(results);
    for (const [at, [x, y]] of points.entries())
      expect(values[4 * at]).toBeCloseTo(quarter(x, y), 3);
  });
});
