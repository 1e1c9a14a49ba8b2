import { createNoise, createNoise3D, NOISE_KINDS, PRESETS, TRANSFORMS } from '@hatfield/render';
import {
  createRecipeShader,
  SHADER_LANGUAGES,
  SHADER_NOISE_TYPES,
  SHADER_NOISE_TYPES_3D,
} from '@hatfield/shaders';
import { lacksBrowser } from '@hatfield/test-support/browser';
import { describe, expect, test } from 'vitest';
import { EFFORT, LANGUAGES, openGpu, report, scatter } from './gpu.js';
import { randomRecipes } from './random-recipe.js';

const TYPES = [...SHADER_NOISE_TYPES, ...SHADER_NOISE_TYPES_3D];
const TOLERANCE = 1e-3;
const GLSL = { language: 'glsl' };

function probesOf(dimensions) {
  const result = dimensions === 2 ? 'landGradient(p), 0.0' : 'landGradient(p)';
  return {
    glsl: `uvec4 probe(vec${dimensions} p) { return floatBitsToUint(vec4(${result})); }`,
    wgsl: `fn probe(p: vec${dimensions}f) -> vec4u { return bitcast<vec4u>(vec4f(${result})); }`,
  };
}

const few = (type, own = {}) => ({ noise: { type, ...own }, fractal: { octaves: 2 } });
const other = { other: { ...few('value'), frequency: 0.7 } };

/** Each transform with its defaults, three or four to a recipe, since compiling is what takes time. */
const DEFAULTS = [0, 1, 2, 3, 4].map((group) => ({
  ...few('simplex'),
  layers: other,
  transforms: Object.entries(TRANSFORMS)
    .filter(([type]) => type !== 'erode')
    .filter((_, at) => at % 5 === group)
    .map(([type, { options }]) => ({ type, ...(options.with && { with: 'other' }) })),
}));

const CASES = {
  ...Object.fromEntries(
    Object.entries(PRESETS)
      .filter(([, { recipe }]) => !recipe.transforms?.some(({ type }) => type === 'erode'))
      .map(([name, { recipe }]) => [name, [recipe]]),
  ),
  ...Object.fromEntries(
    DEFAULTS.map((recipe) => [recipe.transforms.map(({ type }) => type), [recipe]]),
  ),
  ...Object.fromEntries(
    randomRecipes(6 * EFFORT).map((recipe, at) => [`random recipe ${at}`, [recipe]]),
  ),
  'every noise that tiles': [
    {
      ...few('simplex'),
      layers: Object.fromEntries(
        TYPES.filter((type) => NOISE_KINDS[type].tiles).map((type) => [type, few(type)]),
      ),
      transforms: TYPES.filter((type) => NOISE_KINDS[type].tiles).map((type) => ({
        type: 'mix',
        with: type,
        amount: 0.2,
      })),
      view: { period: [700, 450] },
    },
    { origin: [-123_456.7, 9e8] },
  ],
  'a period along one axis': [{ ...few('simplex'), view: { period: [500, Infinity] } }],
  'hard steps': [
    {
      ...few('perlin'),
      layers: other,
      transforms: [
        { type: 'terraces', smoothness: 0 },
        { type: 'select', with: 'other', by: 'main', smoothness: 0 },
        { type: 'falloff', radius: [2, 400], smoothness: 0, outline: 'square' },
      ],
    },
  ],
  'an equalized sea': [
    { ...few('perlin'), transforms: [{ type: 'cut-off' }, { type: 'equalize' }] },
  ],
  'a footprint': [
    { noise: { type: 'wave' }, fractal: { octaves: 30, footprint: 4, mode: 'ridged' } },
  ],
  'octaves that have all faded': [
    {
      noise: { type: 'value' },
      fractal: { footprint: 1000, mode: 'turbulence' },
      view: { scale: 1 },
    },
  ],
  'warps by warped layers and by slices': [
    {
      ...few('value-3d', { z: 0.4 }),
      layers: {
        same: few('value-3d'),
        finer: { ...few('value-3d'), frequency: 1.3 },
        bent: {
          ...few('perlin'),
          transforms: [
            { type: 'warp', by: 'finer', strength: 0.1 },
            { type: 'warp', by: 'same', strength: 0.1 },
          ],
        },
      },
      transforms: ['same', 'bent'].map((by) => ({ type: 'warp', by, strength: 0.1 })),
    },
  ],
  'a flat recipe in space': [
    { ...few('perlin-3d', { z: 2 }), transforms: [{ type: 'warp' }, { type: 'turn' }] },
    { dimensions: 3 },
  ],
  'an island, far away and in pixels': [
    {
      ...few('kite'),
      transforms: [
        { type: 'falloff', radius: 6 },
        { type: 'turn' },
        { type: 'shift', by: [4e9, -2e9] },
      ],
    },
    { frequency: 0.01, origin: [2e11, -1e11] },
  ],
  'a changing seed, phase and origin': [
    {
      ...few('wave'),
      layers: other,
      transforms: [
        { type: 'warp' },
        { type: 'max', with: 'other' },
        { type: 'falloff', radius: 3 },
      ],
    },
    { uniform: true, seed: 5 },
    [{}, { seed: 'next', phase: 2 }, { origin: [3, 1] }, { origin: [2 ** 32 * 6, 0] }],
  ],
};

describe.skipIf(lacksBrowser('the shaders of recipes'))('in Chromium', () => {
  const gpu = openGpu();

  describe.each(LANGUAGES)('%s', (language) => {
    test.each(Object.keys(CASES))('gives the values and slopes of the CPU for %s', async (name) => {
      const [recipe, options = {}, states = [undefined]] = CASES[name];
      const { dimensions = recipe.view?.projection ? 3 : 2, frequency = 1 } = options;
      const points = [4, 1000].flatMap((radius) => scatter(256, radius / frequency, 0, dimensions));
      const results = await gpu.run({
        language,
        shader: createRecipeShader(recipe, { language, name: 'land', ...options }),
        probes: probesOf(dimensions),
        rows: states.map((state) => ({ state, points })),
      });
      const samples = states.flatMap((state, row) => {
        const {
          origin = [0, 0, 0],
          seed = recipe.noise.seed,
          phase = recipe.noise.phase,
        } = { ...options, ...state };
        const changed = { ...recipe, noise: { ...recipe.noise, seed, ...(phase && { phase }) } };
        const noise = (dimensions === 2 ? createNoise : createNoise3D)(changed);
        return points.map((point, column) => {
          const found = new Float32Array(results, 16 * (row * points.length + column), 4);
          const [value, ...slopes] = noise.gradient(
            ...point.map((part, axis) => (origin[axis] + part) * frequency),
          );
          const miss = Math.hypot(
            ...slopes.map((slope, axis) => found[axis + 1] / frequency - slope),
          );
          return { error: Math.abs(found[0] - value), miss, slope: Math.hypot(...slopes) };
        });
      });
      const error = Math.max(...samples.map((sample) => sample.error));
      const steepest = Math.max(...samples.map((sample) => sample.slope));
      const wrongSlopes = samples.filter(({ miss }) => !(miss <= TOLERANCE * steepest)).length;
      report(`${language} ${name}: ${error.toExponential(1)}, ${wrongSlopes} slopes`);
      expect(error).toBeLessThan(TOLERANCE);
      // A point within rounding of a crease may get the slope of the other side.
      expect(wrongSlopes).toBeLessThanOrEqual(samples.length / 100);
    });
  });
});

describe('createRecipeShader', () => {
  test.each(SHADER_LANGUAGES)('writes every transform in %s', (language) => {
    for (const recipe of DEFAULTS) {
      expect(createRecipeShader(recipe, { language }).source).toContain(' noiseValue(');
    }
  });

  test('writes a layer once, however often it is used', () => {
    const recipe = {
      ...few('perlin'),
      layers: other,
      transforms: [
        { type: 'warp', by: 'other' },
        { type: 'select', with: 'other', by: 'other' },
      ],
    };
    const { source } = createRecipeShader(recipe, { language: 'wgsl' });
    expect(source.match(/^fn noise_fractal\d/gm)).toHaveLength(2);
    expect(source.match(/noise_valueNoise\(/g)).toHaveLength(2);
  });

  test("keeps the user's texts out of the source", () => {
    const recipe = {
      noise: { type: 'perlin', seed: '*/\n#error secret' },
      layers: { secret: {} },
      transforms: [{ type: 'add', with: 'secret' }],
    };
    expect(createRecipeShader(recipe, GLSL).source).not.toContain('secret');
    expect(() => createRecipeShader(recipe, { ...GLSL, name: 'a(){}' })).toThrow(/^name must be/);
  });

  test.each(Object.keys(NOISE_KINDS).filter((type) => !TYPES.includes(type)))(
    'refuses %s noise by name, but not in a layer that nothing reads',
    (type) => {
      const layers = { odd: { noise: { type } } };
      for (const recipe of [
        { noise: { type } },
        { layers, transforms: [{ type: 'add', with: 'odd' }] },
      ]) {
        expect(() => createRecipeShader(recipe, GLSL)).toThrow(`${type} noise has no shader form`);
      }
      expect(createRecipeShader({ layers }, GLSL).source).toBe(createRecipeShader({}, GLSL).source);
    },
  );

  test.each([
    [PRESETS.valleys.recipe, {}, /erode has no shader form/],
    [{ noise: { type: 'perlin', gradients: 'list' } }, {}, /no shader form with gradients "list"/],
    [
      { fractal: { octaves: 22 } },
      {},
      /too fine for a shader: its finest octave fits 2097152 times/,
    ],
    [{ transforms: [{ type: 'stretch', by: 1e-6 }] }, {}, /too fine for a shader/],
    [{ transforms: [{ type: 'falloff', radius: 1e-8 }] }, {}, /a falloff's radius/],
    [{ ...few('sine'), transforms: [{ type: 'warp', strength: 1e6 }] }, {}, /furthest move/],
    [{ ...few('value'), view: { period: [1e9, 1], scale: 1 } }, {}, /period is too long/],
    [{ transforms: [{ type: 'contrast', amount: -1 }] }, {}, /amount must be/],
    [{}, { dimensions: 4 }, /dimensions must be/],
    [{}, { dimensions: 3 }, /hat noise has only two dimensions/],
    [{}, { origin: [0, 0, 0] }, /origin must be \[x, y\]/],
    [{}, { type: 'hat' }, /each key of options/],
    [few('value'), { phase: 1 }, /phase/],
  ])('refuses %j with %j', (recipe, options, message) => {
    expect(() => createRecipeShader(recipe, { ...GLSL, ...options })).toThrow(message);
  });

  test('refuses a new seed for a curve that was fitted to the old one', () => {
    const recipe = { ...few('perlin'), transforms: [{ type: 'equalize' }] };
    const shader = createRecipeShader(recipe, { ...GLSL, uniform: true });
    expect(() => shader.uniformData({ seed: 2 })).toThrow(/fitted/);
    expect(shader.uniformData({ origin: [1, 1] })).not.toEqual(shader.uniformData());
  });
});
