import { join } from 'node:path';
import { lacksBrowser, launchBrowser, serveFolder } from '@hatfield/test-support/browser';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { base } from '../.vitepress/base.js';
import { APP } from '../src/folders.js';

describe.skipIf(lacksBrowser('the search'))('the search of the built site', () => {
  let site: Awaited<ReturnType<typeof serveFolder>>;
  let browser: Awaited<ReturnType<typeof launchBrowser>>;
  beforeAll(async () => {
    [site, browser] = await Promise.all([
      serveFolder(join(APP, 'dist'), { base }),
      launchBrowser(),
    ]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  async function firstResult(words: string) {
    const page = await browser.newPage();
    await page.goto(`${site.url}install.html`, { waitUntil: 'networkidle' });
    await page.click('#local-search button');
    await page.fill('#localsearch-input', words);
    const link = await page.getAttribute('a.result', 'href');
    await page.close();
    return link;
  }

  test.each([
    ['fractal', 'noise-core.html#fractal'],
    ['erode', 'terrain.html#erode'],
    ['supertile', 'tiling.html#supertile'],
    ['layOut', 'draw.fabricate.html#layout'],
    ['NOISE_KINDS', 'render.html#noise_kinds'],
  ])('the name %s leads first to its entry', async (name, entry) => {
    // A heading whose anchor is taken gets a number.
    expect((await firstResult(name)).replace(/-\d+$/, '')).toBe(`${base}api/${entry}`);
  });

  test.each([
    ['tileable', 'tileable-texture'],
    ['seamless', 'tileable-texture|animated-canvas'],
    ['planet', 'planet'],
    ['animate', 'animated-canvas'],
    ['kerf', 'laser-cutting'],
    ['p5', 'migrating|install|shader-engines'],
  ])('%s leads first to %s', async (word, pages) => {
    expect(await firstResult(word)).toMatch(RegExp(`^${base}(${pages}).html`));
  });
});
