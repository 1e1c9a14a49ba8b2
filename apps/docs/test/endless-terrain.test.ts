import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { lacksBrowser, launchBrowser, serveFolder } from '@hatfield/test-support/browser';
import { expect, onTestFinished, test } from 'vitest';
import { codeBlocks } from '../src/code-blocks.js';
import { DOCS } from '../src/folders.js';
import { writeSamplePage } from '../src/sample-output.js';

/** Runs in the page. It takes over the clock, so that a slow machine flies the same way. */
function stepByHand() {
  let [now, next] = [0, undefined];
  window.requestAnimationFrame = (callback) => {
    next = callback;
  };
  window.flyOn = (frames) => {
    for (let frame = 0; frame < frames; frame++) {
      now += 100;
      next(now);
    }
    const context = new OffscreenCanvas(64, 40).getContext('2d');
    context.drawImage(document.querySelector('canvas'), 0, 0, 64, 40);
    const { data } = context.getImageData(0, 0, 64, 40);
    return Array.from({ length: data.length / 4 }, (_, at) => {
      const [red, green, blue] = data.subarray(4 * at);
      if (green > blue + 20) return 'land';
      return blue > red + 70 ? 'water' : 'sky';
    });
  };
}

test.skipIf(lacksBrowser('the endless terrain'))(
  'the reader flies over land and water',
  async () => {
    const [{ code }] = codeBlocks(readFileSync(join(DOCS, 'endless-terrain.md'), 'utf8'));
    const folder = mkdtempSync(join(tmpdir(), 'flight-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    await writeSamplePage(code, folder);
    const [site, browser] = await Promise.all([serveFolder(folder), launchBrowser()]);
    onTestFinished(() => Promise.all([browser.close(), site.close()]));
    const page = await browser.newPage({ viewport: { width: 160, height: 100 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.addInitScript(stepByHand);
    await page.goto(site.url);

    const first = await page.evaluate(() => flyOn(12));
    const shareOf = (kind) => first.filter((each) => each === kind).length / first.length;
    expect(shareOf('land')).toBeGreaterThan(0.1);
    expect(shareOf('water')).toBeGreaterThan(0.03);
    await page.mouse.move(159, 50);
    const turned = await page.evaluate(() => flyOn(5));
    expect(turned.filter((kind, at) => kind !== first[at]).length / first.length).toBeGreaterThan(
      0.1,
    );
    expect(errors).toEqual([]);
  },
  120_000,
);
