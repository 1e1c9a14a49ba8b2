import { readFileSync } from 'node:fs';
import * as classic from '@hatfield/classic-noise';
import * as hat from '@hatfield/hat-noise';
import * as terrain from '@hatfield/terrain';
import { describe, expect, it } from 'vitest';
import * as render from '../src/index.js';
import { fileOf, largestGap } from './support.js';

const { changeRecipe, createNoise, NOISE_KINDS, PRESETS, TRANSFORMS } = render;
const { parseRecipe, recipeToCode, resolveRecipe, stringifyRecipe } = render;
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const text = fixture('recipe-v1.json');
const TYPES = Object.keys(NOISE_KINDS);

describe('version 1', () => {
  it('reads and writes back its fixture', () => {
    expect(JSON.parse(stringifyRecipe(parseRecipe(text)))).toEqual(JSON.parse(text));
  });

  it('means these calls', () => {
    const sum = hat.fractal(hat.createHatNoise2D({ seed: 'Zoë' }), { octaves: 3, gain: 0.4 });
    const expected = hat.contrast(hat.cutOff(sum, { level: -0.1 }), { amount: 1.5 });
    const grid = { width: 9, height: 9, step: 0.13 };
    expect(createNoise(parseRecipe(text)).fill(grid)).toEqual(expected.fill(grid));
  });

  it('keeps its defaults', () => {
    for (const recipe of JSON.parse(fixture('defaults-v1.json'))) {
      const transforms = recipe.transforms.map(({ type }) => ({ type }));
      expect(resolveRecipe({ noise: { type: recipe.noise.type }, transforms })).toEqual(recipe);
    }
  });
});

describe('version 2', () => {
  const planet = fixture('recipe-v2.json');

  it('reads and writes back its fixture, and gives the same map', async () => {
    expect(JSON.parse(stringifyRecipe(parseRecipe(planet)))).toEqual(JSON.parse(planet));
    const corners = (await render.fillMap(parseRecipe(planet))).filter((_, at) => at % 4 === 0);
    expect(
      largestGap(corners, [0.22294, 0.39672, 0.19941, -0.00766, 0.2549, 0.05974]),
    ).toBeLessThan(1e-4);
  });

  it.each([
    [{ noise: { type: 'wave' } }, 2],
    [{ noise: { type: 'perlin-3d' }, view: { projection: 'sphere' } }, 2],
    [{ noise: { type: 'perlin' }, view: { period: [512, Infinity] } }, 2],
    [{ style: { colormap: 'planet' } }, 2],
    [{ noise: { type: 'perlin' }, view: { period: [512, 512] } }, 1],
    [{ version: 2, view: { projection: 'flat' } }, 1],
  ])('is used only where it is needed: %j is version %i', (recipe, version) => {
    expect(JSON.parse(stringifyRecipe(recipe)).version).toBe(version);
  });
});

describe('parseRecipe', () => {
  const utf16 = (source) => Buffer.from(source, 'utf16le');
  it.each([
    ['text with a BOM', `\uFEFF${text}`],
    ['UTF-8 with a BOM and CRLF', Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 LE', utf16(`\uFEFF${text}`)],
    ['UTF-16 BE', utf16(`\uFEFF${text}`).swap16()],
    ['UTF-16 without a BOM', new Uint8Array(utf16(text)).buffer],
  ])('reads %s the same', (_, source) => expect(parseRecipe(source)).toEqual(JSON.parse(text)));

  it.each([
    ['"fractal": {"octavs": 3}', /fractal has an unknown key "octavs"; the nearest is "octaves"/],
    ['"veiw": {}', /"veiw"; the nearest is "view"/],
    ['"style": {"colourMap": "grey"}', /nearest is "colormap"/],
    ['"noise": {"__proto__": {}}', /unknown key "__proto__"/],
    ['"noise": {"type": "constructor"}', /noise.type must be one of "hat".*got "constructor"/],
    ['"noise": null', /noise must be an object, got null/],
    ['"noise": {"seed": {}}', /noise.seed must be a finite number or a text/],
    ['"fractal": {"octaves": "3"}', /fractal.octaves must be a finite number, got "3"/],
    ['"fractal": {"octaves": 1e9}', /octaves.*1 to 32/],
    ['"fractal": {"amplitudes": [1], "gain": 1}', /gain must be left out/],
    ['"transforms": [{"type": "absolute", "a": 1}]', /transforms\[0\].*"a"; it takes none/],
    ['"transforms": [{"type": "cut-off", "level": 2}]', /level.*-1 to 1, got 2/],
    [`"transforms": [${Array(17).fill('{"type": "absolute"}')}]`, /at most 16/],
    [`"transforms": ${'['.repeat(9999)}${']'.repeat(9999)}`, /transforms\[0\] must be an object/],
    ['"view": {"origin": 3}', /origin must be two numbers/],
    ['"view": {"period": [64, 64]}', /hat tiling never repeats.*types that tile.*simplex/],
    ['"version": 4, "more": 1', /version must be 1 to 3.*got 4/],
    [`"noise": {"seed": "${'x'.repeat(70_000)}"}`, /at most 65536 bytes/],
    [',', /must be JSON/],
  ])('refuses bad recipe %#', (part, message) => {
    expect(() => parseRecipe(`{"version": 1, ${part}}`)).toThrow(message);
  });

  it('guesses neither a version nor a code page', () => {
    expect(() => parseRecipe('{}')).toThrow(/state its version/);
    expect(() => parseRecipe(Buffer.from(text, 'latin1'))).toThrow(/UTF-8 or UTF-16/);
  });
});

it('accepts both ends of every slider, and every choice', () => {
  const settingsOf = (specs) =>
    Object.entries(specs).flatMap(([name, { type, slider, choices = [] }]) =>
      (type === 'number' ? [slider.min, slider.max] : choices).map((value) => ({ [name]: value })),
    );
  const rows = (table) =>
    Object.entries(table).flatMap(([type, { options }]) =>
      settingsOf(options).map((setting) => ({ type, ...setting })),
    );
  const recipes = [
    ...rows(NOISE_KINDS).map((noise) => ({ noise })),
    ...rows(TRANSFORMS).map((step) => ({ transforms: [step] })),
    ...settingsOf(render.FRACTAL_OPTIONS).map((fractal) => ({ fractal })),
    ...settingsOf(render.STYLE_OPTIONS).map((style) => ({ style })),
  ];
  for (const recipe of recipes)
    expect(Math.abs(createNoise(recipe)(0.3, 0.7))).toBeLessThanOrEqual(1);
});

it('cuts slices at z and w', () => {
  const cut = createNoise({
    noise: { type: 'simplex-4d', z: 0.7, w: -2.1 },
    fractal: { octaves: 1 },
  });
  const whole = classic.createSimplexNoise4D();
  const grid = { width: 5, height: 4, step: 0.3 };
  expect(cut.fill(grid)).toEqual(whole.fill({ ...grid, z: 0.7, w: -2.1 }));
  expect(cut.gradient(0.2, 0.4)).toEqual(whole.gradient(0.2, 0.4, 0.7, -2.1).slice(0, 3));
});

describe('changeRecipe', () => {
  it("gives a new type its own defaults, or else the old one's feature size", () => {
    for (const type of TYPES) {
      expect(changeRecipe({}, { noise: { type } })).toEqual(resolveRecipe({ noise: { type } }));
    }
    const base = { noise: { type: 'simplex', seed: 3 }, view: { scale: 40 } };
    const { noise, view } = changeRecipe(base, { noise: { type: 'hat' } });
    expect(noise).toMatchObject({ type: 'hat', seed: 3 });
    expect(view.scale * NOISE_KINDS.hat.featureSize).toBe(40 * NOISE_KINDS.simplex.featureSize);
  });

  it('swaps between amplitudes and octaves', () => {
    const listed = changeRecipe({}, { fractal: { amplitudes: [3, 1] } });
    expect(listed.fractal).not.toHaveProperty('octaves');
    const { fractal } = changeRecipe(listed, { fractal: { gain: 0.3 } });
    expect(fractal).toEqual(resolveRecipe({ fractal: { octaves: 2, gain: 0.3 } }).fractal);
  });

  it('gives a new colour map its own shading', () => {
    const base = { style: { colormap: 'terrain', shading: 3 } };
    expect(changeRecipe(base, { style: { colormap: 'terrain' } }).style.shading).toBe(3);
    expect(changeRecipe(base, { style: { colormap: 'grey' } }).style.shading).toBe(0);
  });
});

describe('recipeToCode', () => {
  const AsyncFunction = (async () => {}).constructor;
  const packages = {
    'classic-noise': classic,
    'hat-noise': hat,
    'noise-core': hat,
    render,
    terrain,
  };

  /** Runs the program, and returns the file that it writes. */
  async function run(code) {
    let written = Buffer.of();
    const writeFile = async (_, chunks) => {
      written = await fileOf(chunks);
    };
    const load = (name) => packages[name.replace('@hatfield/', '')] ?? { writeFile };
    const body = code.replace(/^import (.*) from (.*);$/gm, 'const $1 = load($2);');
    await new AsyncFunction('load', body)(load);
    return written;
  }

  const seed = "'\"`\\'\n\u2028</script>$& */";
  it.each([
    ...Object.entries(PRESETS).map(([name, { recipe }]) => [name, recipe]),
    ...TYPES.map((type) => [type, { noise: { type, seed }, transforms: [{ type: 'warp' }] }]),
    ['a 4D planet', { noise: { type: 'perlin-4d', z: 1, w: 2 }, view: { projection: 'sphere' } }],
    ...Object.keys(TRANSFORMS).map((type) => [
      `the transform ${type}`,
      { fractal: { octaves: 1, footprint: 2 }, transforms: [{ type }, { type: 'sine' }] },
    ]),
  ])('writes a program that makes the same picture: %s', async (_, base) => {
    const recipe = changeRecipe(base, { view: { width: 12, height: 9, scale: 21.5 } });
    const code = recipeToCode(recipe);
    expect(code).not.toContain('</');
    expect(await run(code)).toEqual(await fileOf(render.exportMap(recipe, 'png')));
  });
});
