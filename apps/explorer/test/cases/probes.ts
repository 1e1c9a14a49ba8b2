import { PNG } from 'pngjs';

/** How many elements have a class that starts with `hat`. */
export const hatCount = (page) => page.locator('[class^="hat"], [class*=" hat"]').count();

export const shapeCount = (page) => page.locator('svg :not(g)').count();

export const textOf = (page, selector) => page.locator(selector).innerText();

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

/** The link's keys and values. */
export const linkOf = async (page) =>
  Object.fromEntries(new URLSearchParams(await page.evaluate(() => location.hash.slice(1))));

export const nextFrame = (page) =>
  page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));

/** The pixel at the middle of the picture. */
export async function middleOf(page) {
  const { x, y, width, height } = await page.locator('.picture').boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** For each pixel, the box of the tile under it, measured from that pixel. Null over a hole. */
export function tilesUnder(page, pixels) {
  return page.evaluate((points) => {
    const artwork = document.querySelector('.artwork');
    artwork.style.pointerEvents = 'auto';
    const boxes = points.map(({ x, y }) => {
      const tile = document
        .elementsFromPoint(x, y)
        .find((node) => node.matches('.hat, .metatile, .spectre, .supertile'));
      const box = tile?.getBoundingClientRect();
      return box ? [box.left - x, box.top - y, box.right - x, box.bottom - y] : null;
    });
    artwork.style.pointerEvents = '';
    return boxes;
  }, pixels);
}

/** Waits until the picture has caught up with its settings. */
export const settled = (page) => page.waitForSelector('.stage:not([aria-busy]) .caption h2');

export async function type(page, label, text) {
  await page.getByRole('textbox', { name: label, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

/** The share of the picture's pixels that change when a file is laid over it. */
export async function differenceFromScreen(page, type, bytes) {
  const style = '.caption, .toolbar, .zoom-bar { visibility: hidden }';
  const clip = await page.locator('.picture').boundingBox();
  const shoot = async () => PNG.sync.read(await page.screenshot({ style, clip })).data;
  const screen = await shoot();
  await page.evaluate(
    async (src) => {
      const image = Object.assign(new Image(), { src });
      image.style = 'position: absolute; width: 100%; height: 100%; background: var(--paper)';
      await document.querySelector('.picture').appendChild(image).decode();
    },
    `data:${type};base64,${bytes.toString('base64')}`,
  );
  const file = await shoot();
  await page.locator('.picture > img').evaluate((image) => image.remove());
  return (
    file.filter((value, at) => Math.abs(value - screen[at]) > 50).length / (0.75 * file.length)
  );
}

/** The line of figures over Make's picture. */
export async function reportOf(page) {
  await settled(page);
  return page.locator('.caption p').first().innerText();
}

/** The different fills of some elements, sorted. */
export const fillsOf = (page, selector) =>
  page
    .locator(selector)
    .evaluateAll((nodes) => [...new Set(nodes.map((node) => node.getAttribute('fill')))].sort());
