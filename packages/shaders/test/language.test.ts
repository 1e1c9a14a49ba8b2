import { PRESETS } from '@hatfield/render';
import {
  createHatShader,
  createNoiseShader,
  createRecipeShader,
  SHADER_NOISE_TYPES,
  SHADER_NOISE_TYPES_3D,
} from '@hatfield/shaders';
import { lacksBrowser } from '@hatfield/test-support/browser';
import { describe, expect, test } from 'vitest';
import { float } from '../src/language/literals.js';
import { writeSource } from '../src/language/write-source.js';
import { LANGUAGES, openGpu, scatter } from './gpu.js';
import { compileForVulkan, lacksHlslCompiler } from './hlsl.js';

const inFunction = (body) => `fn f(x: f32, n: i32) -> f32 {\n  ${body}\n}`;

describe('code outside the subset', () => {
  test.each([
    ['loop { break; }', 'expected a statement but found "loop", in: loop { break; }'],
    ['switch n { default: {} }', 'expected a statement but found "switch"'],
    ['let m = mat2x2f();', 'expected an expression but found "mat2x2f"'],
    ['let p = &x;', 'expected an expression but found "&"'],
    ['return x', 'expected ";" but found "}"'],
    ['return x + 1;', 'there is no f32 + i32, in f'],
    ['return x % 2.0;', 'there is no f32 % f32, in f'],
    ['return dpdx(x);', 'there is no function dpdx(f32), in f'],
    ['return n;', 'expected f32 but found i32, in f'],
    ['return y;', 'y is not declared, in f'],
    ['return vec2f(x).r;', 'vec2f has no member r, in f'],
    ['return f(x, n);', 'there is no function f(f32, i32), in f'],
    ['var h: f16;', 'f16'],
  ])('is refused with its cause: %s', (body, message) => {
    for (const language of ['glsl', 'hlsl', 'godot']) {
      expect(() => writeSource(inFunction(body), language, 'a')).toThrow(message);
    }
  });

  test('is refused if it changes a global, or is an entry point', () => {
    const write = (code) => () => writeSource(code, 'glsl', 'a');
    expect(write(`var<private> g: f32 = 0.0;\n${inFunction('g = x;')}`)).toThrow(
      'g is no local variable, in f',
    );
    expect(write('@fragment fn main() {}')).toThrow('but found "fragment"');
  });
});

test.each([0.1234567, 1e-20, 4294967296, 3.3e29 + 1e23, 16777215])(
  'Godot gets %d exactly, from floats that it prints whole',
  (value) => {
    const source = writeSource(inFunction(`return ${float(value)};`), 'godot', 'a');
    const [, arithmetic] = /return ([\d.*/+() ]+);/.exec(source);
    expect(arithmetic).not.toMatch(/\d{7}/);
    expect(new Function(`return ${arithmetic}`)()).toBe(Math.fround(value));
  },
);

// Forward+ and Mobile hand a shader to glslang, as GLSL for Vulkan.
describe.skipIf(lacksHlslCompiler())("Godot's source compiles for Vulkan", () => {
  const language = 'godot';
  test('for every noise and the hats', () => {
    const noises = [...SHADER_NOISE_TYPES, ...SHADER_NOISE_TYPES_3D].map((type) =>
      createNoiseShader({ language, type, fractal: { octaves: 3 } }),
    );
    const sources = [...noises, createHatShader({ language })].map(({ source }) => source);
    expect(() => compileForVulkan(sources.join(''))).not.toThrow();
  });

  test.each(['highlands', 'canyon', 'planet', 'fire'])('for the preset %s', (name) => {
    const { source } = createRecipeShader(PRESETS[name].recipe, { language });
    expect(() => compileForVulkan(source)).not.toThrow();
  });
});

/** What the languages spell differently, or what the translator has to rearrange. */
const AWKWARD = /* wgsl */ `
struct Pair { a: f32, b: f32 }
struct Nest { pair: Pair, unused: i32, count: i32 }

fn swapped(pair: Pair) -> Pair { return Pair(pair.b, pair.a); }
fn total(nest: Nest) -> f32 { return nest.pair.a - 2.0 * nest.pair.b + f32(nest.count); }

fn $Mixture(p: vec2f) -> vec4f {
  var pair = Pair(p.x, p.y);
  pair = Pair(pair.b - 1.0, pair.a);
  pair = swapped(pair);
  var count = i32(floor(p.x)) >> 1u;
  for (var at = 0; at < 3; at++) {
    let count2 = at;
    if at == 1 { continue; } else if at == 2 { let count = 7; pair.a += f32(count + count2); }
  }
  while count > 1 { count -= 2; }
  let chosen = select(p, -p.yx, p < vec2f(0.5));
  let weights = array<f32, 2>(sign(p.x) / 2.0, -(-fract(p.y)) - -p.x + -p.x);
  let bits = bitcast<f32>(bitcast<u32>(p.x) & 0x7fffffffu);
  return vec4f(total(Nest(pair, 0, count)), chosen, mix(weights[0], weights[1], 0.25) + bits);
}
`;

function mixture([x, y]) {
  let count = Math.floor(x) >> 1;
  while (count > 1) count -= 2;
  const last = 0.375 * Math.sign(x) + 0.25 * (y - Math.floor(y)) + Math.abs(x);
  return [x + 9 - 2 * (y - 1) + count, x < 0.5 ? -y : x, y < 0.5 ? -x : y, last];
}

describe.skipIf(lacksBrowser('the translator'))('in Chromium', () => {
  const gpu = openGpu();

  test.each(LANGUAGES)('awkward code keeps its meaning in %s', async (language) => {
    const points = scatter(64, 20);
    const results = await gpu.run({
      language,
      shader: { source: writeSource(AWKWARD, language, 'odd') },
      probes: {
        glsl: 'uvec4 probe(vec2 p) { return floatBitsToUint(oddMixture(p)); }',
        wgsl: 'fn probe(p: vec2f) -> vec4u { return bitcast<vec4u>(oddMixture(p)); }',
      },
      rows: [{ points }],
    });
    const expected = points.flatMap(mixture).map((value) => expect.closeTo(value, 4));
    expect([...new Float32Array(results)]).toEqual(expected);
  });
});
