import { PNG } from 'pngjs';

export const SMALL = { viewport: { width: 800, height: 440 } };
export const jsonOf = (recipe) => JSON.stringify({ version: 1, ...recipe });
export const linkOf = (recipe, rest = '') =>
  `#view=noise&recipe=${encodeURIComponent(jsonOf(recipe))}${rest}`;
export const keyIn = (page, key) => new URLSearchParams(new URL(page.url()).hash.slice(1)).get(key);
export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const titles = (page) => page.locator('.pane:not([hidden]) h2').allTextContents();
export const drawn = (page) =>
  page.waitForFunction(
    () => !document.querySelector('.pane:not([hidden]):is(.waiting, [aria-busy="true"])'),
  );

/** What the screen shows of the first pane, without the things that lie over it. */
export async function screen(page) {
  await drawn(page);
  const style =
    '.caption, .toolbar, .noise-overlay, .value-label, .message, .picture::after { display: none !important }';
  const clip = await page.locator('.pane').first().boundingBox();
  const { data, width, height } = PNG.sync.read(await page.screenshot({ clip, style }));
  const redAt = (x, y) => data[4 * (Math.floor(y) * width + Math.floor(x))];
  return { width, height, redAt, shades: new Set(data).size };
}

export async function pointsOf(page, selector, { width, height }) {
  const data = await page.locator(`.noise-overlay ${selector} .line`).getAttribute('d');
  const points = [...data.matchAll(/[ML](-?[\d.]+)[ ,](-?[\d.]+)/g)].map(([, x, y]) => [+x, +y]);
  return points.filter(([x, y]) => x > 5 && y > 5 && x < width - 5 && y < height - 5);
}

export const unfold = (page, title) => page.locator('summary', { hasText: title }).click();

/** Sets a slider, or types in a box. */
export async function enter(page, label, text) {
  const input = page.getByLabel(label, { exact: true }).first();
  await input.fill(text);
  await input.blur();
}
