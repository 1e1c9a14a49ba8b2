import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { launchBrowser, serveFolder } from '@hatfield/test-support/browser';
import { bundlePrograms } from '../../src/bundle-programs.js';

/** Runs in the page. */
function countColors() {
  const side = 64;
  const context = new OffscreenCanvas(side, side).getContext('2d');
  context.drawImage(document.querySelector('canvas'), 0, 0, side, side);
  return new Set(new Uint32Array(context.getImageData(0, 0, side, side).data.buffer)).size;
}

/** Bundles the named programs of a folder with Vite, as a user would, and serves them. */
export async function openBrowserSamples(folder: string, names: string[]) {
  const outDir = join(folder, 'bundle');
  await bundlePrograms(folder, names, { outDir, minify: false });
  await writeFile(join(outDir, 'index.html'), '<!doctype html><body>');
  const [site, browser] = await Promise.all([serveFolder(outDir), launchBrowser()]);

  /** Runs a program and clicks its canvas. Gives the errors, and the number of colours drawn. */
  async function run(name: string) {
    const page = await browser.newPage();
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await page.goto(site.url);
    // In one task, after which a WebGL canvas drops its picture.
    const colors = await page.evaluate(`import('./${name}.js').then(${countColors})`);
    await page.click('canvas');
    await page.close();
    return { errors, colors };
  }
  return { run, close: () => Promise.all([browser.close(), site.close()]) };
}
