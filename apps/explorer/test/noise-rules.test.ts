// The explorer's three rules, in the Noise view: a download is what is on the screen, a control does
// what it shows or says why it cannot, and nothing else changes without a word.
import {
  changeRecipe,
  exportMap,
  NOISE_KINDS,
  parseRecipe,
  resolveRecipe,
  toBlob,
} from '@hatfield/render';
import { lacksBrowser } from '@hatfield/test-support/browser';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { consequencesOf } from '../src/noise/panel/consequences.js';
import { presetRecipe, readRecipe, textOf, withKind } from '../src/noise/recipes.js';
import { NOISE_FIELDS } from '../src/noise/state.js';
import { download, useExplorer } from './explorer-page.js';
import { drawn, enter, keyIn, linkOf, press, SMALL, screen, titles, unfold } from './noise-page.js';

const recipeIn = (page) => readRecipe(keyIn(page, 'recipe'));
const PERLIN = { noise: { type: 'perlin' }, fractal: { octaves: 2 } };

/** The mean difference in red between the screen and the middle of a downloaded picture that covers it. */
async function distanceFromScreen(page, label) {
  const file = PNG.sync.read((await download(page, label)).bytes);
  const { width, height, redAt } = await screen(page);
  const fit = Math.max(width / file.width, height / file.height);
  const differences = [];
  for (let y = 5; y < height; y += 13) {
    for (let x = 5; x < width; x += 13) {
      const column = Math.floor((x + 0.5 - width / 2) / fit + file.width / 2);
      const row = Math.floor((y + 0.5 - height / 2) / fit + file.height / 2);
      differences.push(Math.abs(file.data[4 * (row * file.width + column)] - redAt(x, y)));
    }
  }
  return differences.reduce((sum, each) => sum + each) / differences.length;
}

describe('a change of kind', () => {
  it('is told of whenever it ends a repeat or a planet, and only then', () => {
    const tileable = resolveRecipe({ ...PERLIN, view: { period: [1024, 1024] } });
    const planet = presetRecipe('planet');
    for (const [type, kind] of Object.entries(NOISE_KINDS)) {
      const said = (recipe) => consequencesOf(recipe, withKind(recipe, type)).join();
      expect(said(tileable).includes('no longer tileable'), type).toBe(!kind.tiles);
      expect(said(planet).includes('flat map now'), type).toBe(!('z' in kind.options));
    }
  });
});

it.each([
  ['mountains', { fractal: { octaves: 3 } }, /place of the Amplitudes/],
  ['canyon', { style: { colormap: 'fire' } }, /place of your own colours/],
  ['grey', { noise: { type: 'wave' } }, /does not take over your Smoothstep/],
  ['grey', { noise: { type: 'perlin-3d' }, view: { projection: 'cube' } }, /The Size is/],
  ['canyon', { noise: { seed: 9 }, fractal: { gain: 0.4 } }, /^$/],
])('tells what gives way in %s after %j', (name, changes, words) => {
  const recipe = presetRecipe(name);
  expect(consequencesOf(recipe, changeRecipe(recipe, changes)).join()).toMatch(words);
});

describe.skipIf(lacksBrowser("the Noise view's rules"))('the Noise view', () => {
  const open = useExplorer();

  it('saves the screen after a pan, a new size, in Normals and while playing', async () => {
    const view = { width: 480, height: 270, scale: 90 };
    const recipe = { noise: { type: 'wave' }, fractal: { octaves: 1 }, view };
    const page = await open(linkOf(recipe, '&x=730&y=-410&zoom=1.3'), SMALL);
    await unfold(page, 'Download');
    expect(await distanceFromScreen(page, 'PNG')).toBeLessThan(1.5);
    const middle = async () => {
      const saved = parseRecipe((await download(page, 'Recipe')).bytes).view;
      const sides = [saved.width, saved.height];
      return sides.map((side, axis) => (saved.origin[axis] + (side - 1) / 2) / saved.scale);
    };
    const first = await middle();
    await enter(page, 'Size', '270');
    expect(await middle()).toEqual(first.map((part) => expect.closeTo(part, 2)));
    expect(await distanceFromScreen(page, 'PNG')).toBeLessThan(2);
    await enter(page, 'Size', '480 x 270 px');
    expect(recipeIn(page).view).toMatchObject({ ...view, origin: [0, 0] });

    await press(page, 'Play');
    await page.waitForTimeout(300);
    expect(await distanceFromScreen(page, 'PNG')).toBeLessThan(1.5);
    expect(recipeIn(page).noise.phase).toBeGreaterThan(0.2);
    expect(`${(await download(page, 'GLSL')).bytes}`).toMatch(/noiseValue\(vec2 \w+, float phase/);

    await page.getByLabel('Normals', { exact: true }).check();
    expect(await distanceFromScreen(page, 'Normals')).toBeLessThan(1.5);
    expect(await distanceFromScreen(page, 'PNG')).toBeGreaterThan(10);
    await page.getByText('The PNG is the coloured map').waitFor();

    await page.getByLabel('Tileable').check();
    await page.locator('.pane').getByText('Downloads ignore the zoom').waitFor();
    await page.getByLabel('Kind', { exact: true }).selectOption('hat');
    expect(await page.textContent('.message')).toMatch(/Hat noise cannot repeat/);
  });

  it('puts a new island in the view, and mixes with the new layer', async () => {
    const page = await open(linkOf(PERLIN, '&x=9000&y=-4000&zoom=0.5'), SMALL);
    await unfold(page, 'Transforms');
    await press(page, 'Add Falloff');
    const { width, height, redAt } = await screen(page);
    expect(redAt(width / 2, height / 2)).toBeGreaterThan(40);
    const rim = [2, width - 2].flatMap((x) => [2, height - 2].map((y) => redAt(x, y)));
    expect(rim).toEqual([0, 0, 0, 0]);

    await unfold(page, 'Layers');
    await press(page, 'Add a layer');
    const unread = page.getByText('until a transform');
    await unread.waitFor();
    await page.getByRole('button', { name: 'Add Mix' }).last().click();
    expect(recipeIn(page).transforms[1]).toMatchObject({ type: 'mix', with: 'layer 1' });
    await unread.waitFor({ state: 'hidden' });

    await enter(page, 'Name', ' ');
    await page.getByText('Name must have 1 to 64 characters').waitFor();
    await enter(page.getByRole('group', { name: '1. Falloff' }), 'Radius', '0');
    expect(await page.textContent('.message')).toMatch(/Radius must .* in “1\. Falloff”/);
  });

  it('draws the map although its first worker breaks down', async () => {
    const page = await open(linkOf(PERLIN), SMALL);
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function () {
        Worker.prototype.postMessage = postMessage;
        window.hasBroken = this.dispatchEvent(new ErrorEvent('error', { message: 'broken' }));
      };
    });
    await page.reload();
    await page.waitForFunction(() => 'hasBroken' in window);
    expect((await screen(page)).shades).toBeGreaterThan(100);
    expect(await page.isVisible('.stage-problem')).toBe(false);
  });

  it("keeps the user's noise in a close-up, and a planet's shape at any size", async () => {
    const page = await open('#view=noise&recipe=perlin&beside=wave&edit=beside', {
      ...SMALL,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    await unfold(page, 'How it is built');
    await press(page, 'See how one octave is built');
    await page.getByText('No lines are drawn').waitFor();
    expect(await titles(page)).toEqual(['A · Perlin noise', 'B · Wave noise']);

    await unfold(page, 'Download');
    await press(page, 'Copy GLSL');
    await page.getByText('is on the clipboard').waitFor();
    const copied = await page.evaluate(() => navigator.clipboard.readText());
    expect(copied).toBe(`${(await download(page, 'GLSL')).bytes}`);

    await press(page, 'Planet');
    await page.getByLabel('Map', { exact: true }).check();
    await enter(page, 'Size', '512');
    expect(readRecipe(keyIn(page, 'beside')).view).toMatchObject({ width: 512, height: 256 });
  });
});

describe.skipIf(lacksBrowser('eroded land in the explorer'))('eroded land', () => {
  const open = useExplorer();

  it('is what the tab opens on, while a released link keeps its picture', async () => {
    const page = await open('#view=plane', SMALL);
    const tab = page.getByRole('link', { name: 'Noise', exact: true });
    expect(await tab.getAttribute('href')).toBe('#view=noise&recipe=valleys');
    expect(textOf(NOISE_FIELDS.recipe.initial)).toBe('hat-terrain');
  });

  it('is added at the coast, and saved as on the screen, with its river mask, lines and solid', async () => {
    const view = { width: 160, height: 120, scale: 240 };
    const recipe = { ...PERLIN, view, style: { colormap: 'valleys', seaLevel: -0.2 } };
    const page = await open(linkOf(recipe, '&mesh=128'), SMALL);
    await unfold(page, 'Download');
    // A smaller file would leave out the finest valleys of the screen.
    const pane = await page.locator('.pane').first().boundingBox();
    await enter(page, 'Size', `${Math.round(pane.width)}x${Math.round(pane.height)}`);
    await press(page, 'Download Rivers');
    await page.getByText('the map has no rivers').waitFor();
    await unfold(page, 'Transforms');
    await press(page, 'Add Erode');
    expect(recipeIn(page).transforms).toMatchObject([{ type: 'erode', seaLevel: -0.2 }]);
    await drawn(page);
    expect(await distanceFromScreen(page, 'PNG')).toBeLessThan(1.5);

    const saved = parseRecipe((await download(page, 'Recipe')).bytes);
    await enter(page, 'Contour interval', '0.1');
    await enter(page, 'SVG width', '250');
    for (const [label, format, options] of [
      ['Rivers', 'rivers'],
      ['SVG', 'svg', { interval: 0.1, printWidth: 250 }],
    ]) {
      const own = Buffer.from(
        await (await toBlob(exportMap(saved, format, options))).arrayBuffer(),
      );
      expect((await download(page, label)).bytes.equals(own), label).toBe(true);
    }
    const { name, bytes } = await download(page, 'STL');
    expect([name, bytes.length]).toEqual(['perlin-noise.stl', 84 + 50 * bytes.readUInt32LE(80)]);

    await page.getByLabel('Tileable').click();
    expect(await page.textContent('.message')).toMatch(
      /erode cannot be used in a picture that repeats/,
    );
  });
});
