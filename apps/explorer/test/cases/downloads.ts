import { createLayers, fromJson, toDxf, toSvg } from '@hatfield/draw';
import { hatsInRect, supertile } from '@hatfield/tiling';
import { expect, test } from 'vitest';
import { download, goTo } from '../explorer-page.js';
import { differenceFromScreen, press, textOf } from './probes.js';

export function downloadCases(open) {
  test.each([
    ['SVG', 'view=plane&shape=comet&x=1e10&zoom=60&layers=hats,voronoi'],
    ['PNG', 'view=plane&tile=spectre&curve=wave&zoom=30'],
    ['SVG', 'view=plane&zoom=1&shape=turtle'],
    ['PNG', 'level=1&shape=turtle&zoom=2&x=10'],
    ['SVG', 'level=1&border=1&zoom=0.9'],
  ])('the %s is what is on the screen: %s', async (label, link) => {
    const page = await open(`#${link}`);
    const { bytes } = await download(page, label);
    const type = label === 'SVG' ? 'image/svg+xml' : 'image/png';
    expect(await differenceFromScreen(page, type, bytes)).toBeLessThan(0.005);
  });

  test('a whole turtle is turned as on the screen, and keeps its real edges', async () => {
    const page = await open('#level=0&shape=turtle&edge=10mm');
    const firstEdge = (data) => {
      const [x0, y0, x1, y1] = data.match(/-?[\d.]+/g).map(Number);
      return { angle: Math.atan2(y1 - y0, x1 - x0), length: Math.hypot(x1 - x0, y1 - y0) };
    };
    const shown = firstEdge(await page.locator('.hat').first().getAttribute('d'));
    const saved = firstEdge(/ d="([^"]*)/.exec((await download(page, 'SVG')).bytes)[1]);
    expect(saved.angle).toBeCloseTo(shown.angle, 3);
    expect([1, 1.73]).toContain(Number(saved.length.toFixed(2)));
  });

  test('the marks are saved with their labels', async () => {
    const page = await open('#kind=P&level=1');
    const svg = String((await download(page, 'SVG')).bytes);
    expect(svg.match(/[^>]+(?=<\/text>)/g)).toEqual(
      await page.locator('.artwork .tag').allTextContents(),
    );
    expect(String((await download(page, 'DXF')).bytes)).toContain('arrows');
  });

  test('saves what the library makes of the same settings', async () => {
    const page = await open('#kind=P&level=1&layers=hats,cuts&edge=10mm');
    const hats = supertile('P', 1);
    const layers = createLayers(hats, { layers: ['hats', 'cuts'] });
    const svg = await download(page, 'SVG');
    expect(svg.name).toBe('hats-P1.svg');
    expect(String(svg.bytes)).toBe(toSvg(layers, { edge: '10mm', title: 'hats-P1' }));
    expect(String((await download(page, 'DXF')).bytes)).toBe(toDxf(layers, { edge: '10mm' }));
    expect([...fromJson((await download(page, 'JSON')).bytes)]).toEqual([...hats]);

    const { bytes } = await download(page, 'PNG');
    expect(bytes.toString('latin1', 1, 4)).toBe('PNG');
    const middle = await page.evaluate(async (base64) => {
      const data = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([data]));
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      // The very middle of a P lies on an edge.
      context.drawImage(image, 30 - image.width / 2, 10 - image.height / 2);
      return {
        side: Math.max(image.width, image.height),
        alpha: context.getImageData(0, 0, 1, 1).data[3],
      };
    }, bytes.toString('base64'));
    expect(middle).toEqual({ side: 2400, alpha: 255 });
  });

  test('saves the part of the plane in view, and refuses too many hats', async () => {
    const page = await open('#view=plane&x=1e10&zoom=20');
    const box = await page.locator('.picture').boundingBox();
    const [width, height] = [box.width / 20, box.height / 20];
    const inView = hatsInRect({ x: 1e10 - width / 2, y: -height / 2, width, height });
    expect([...fromJson((await download(page, 'JSON')).bytes)]).toEqual([...inView]);
    await goTo(page, 'view=plane&zoom=0.001');
    await press(page, 'Download JSON');
    expect(await textOf(page, '.message')).toContain('saves up to 100,000');
  });
}
