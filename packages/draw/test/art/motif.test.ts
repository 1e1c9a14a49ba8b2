import { hatTiling, spectreTiling } from '@hatfield/tiling';
import { encloses, sidesOf, transformed } from '@hatfield/tiling/internal';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import * as draw from '../../src/index.js';
import { readMotif, toPng } from '../../src/node/index.js';
import { layOut } from '../../src/tiles/layout/index.js';
import { cornersOf, distance, linesOf, parseDxf, parseSvg } from '../support/drawing.js';

const { createLayers, toSvg, toTemplate } = draw;
const drawnOn = (template, markup) => template.replace('</svg>', `${markup}</svg>`);
const page = { x: 0, y: 0, width: 12, height: 9 };
const PIXELS = 10;

async function colorsOf(layers) {
  const png = PNG.sync.read(Buffer.from(await toPng(layers, { page, width: PIXELS * page.width })));
  return ([x, y]) => {
    const at = 4 * (Math.floor((page.height - y) * PIXELS) * png.width + Math.floor(x * PIXELS));
    return png.data.subarray(at, at + 4).join();
  };
}
const isOnPage = ([x, y]) => x > 0 && x < page.width && y > 0 && y < page.height;

describe.each([hatTiling, spectreTiling])('on the $name', async (tile) => {
  const tiles = [...tile.select({ regions: [page] })];
  const template = toTemplate({ tile, edge: '10mm' });
  const guide = cornersOf(parseSvg(template).find(({ name }) => name === 'path'));
  // A dot just inside the middle of the first edge, which starts at the origin.
  const [, [endX, endY]] = tile.baseOutline();
  const spot = [endX / 2 - 0.3 * endY, endY / 2 + 0.3 * endX];
  const [cx, cy] = [guide[0][0] + 10 * spot[0], guide[0][1] - 10 * spot[1]];
  const dot = (color) => `<circle cx="${cx}" cy="${cy}" r="2" fill="${color}"/>`;
  const motif = await readMotif(drawnOn(template, dot('red')));
  const spotOn = (each) => transformed(spot, tile.matrix(each));

  it('is defined once, and lies on each tile as it lay on the template', async () => {
    const mirroredMotif = await readMotif(drawnOn(template, dot('lime')));
    const layers = createLayers(tiles, { motif, mirroredMotif });
    const colorAt = await colorsOf(layers);
    for (const each of tiles.filter((one) => isOnPage(spotOn(one))))
      expect(colorAt(spotOn(each))).toBe(each.mirrored ? '0,255,0,255' : '255,0,0,255');
    const elements = parseSvg(toSvg(layers));
    expect(elements.filter(({ name }) => name === 'use')).toHaveLength(tiles.length);
    expect(elements.filter(({ fill }) => fill === '#ff0000')).toHaveLength(1);
    expect(elements.filter(({ stroke }) => stroke === '#e1218c')).toEqual([]);
  });

  it('is engraved on each tile, and written to DXF', () => {
    const [engraved] = createLayers(tiles, { motif, layers: ['cuts'] });
    const spots = tiles.map(spotOn);
    expect(engraved.operation.kind).toBe('engrave');
    expect(linesOf(engraved)).toHaveLength(tiles.length);
    for (const [point] of linesOf(engraved))
      expect(Math.min(...spots.map((each) => distance(each, point)))).toBeCloseTo(0.2, 2);
    const dxf = parseDxf(draw.toDxf(createLayers(tiles, { motif, layers: [] })));
    expect(dxf.entities).toHaveLength(tiles.length);
  });

  it('moves with its piece when pieces are laid apart', () => {
    const { layers } = layOut({
      tiles: tiles.slice(0, 4),
      motif,
      edge: '10mm',
      kerf: '1mm',
      layers: ['cuts'],
    });
    const [dots, pieces] = layers.map(linesOf);
    const held = pieces.map((piece) =>
      dots.filter((line) => line.every((point) => encloses(sidesOf(piece), point))),
    );
    expect(held.map(({ length }) => length)).toEqual([1, 1, 1, 1]);
  });
});

const template = toTemplate();
const flood = await readMotif(drawnOn(template, '<rect width="180" height="145" fill="red"/>'));
const hat = hatTiling.at(6, 4);
const [centre, [cornerX, cornerY]] = [hatTiling.centroid(hat), hatTiling.outline(hat)[1]];
const outside = [cornerX + 0.1 * (cornerX - centre[0]), cornerY + 0.1 * (cornerY - centre[1])];

it('keeps the page that stored motifs were drawn on', () => {
  expect(parseSvg(template)[0]).toMatchObject({ width: '180mm', viewBox: '0 0 180 144.217' });
  expect(template).toContain('d="M57.8571,81.3873L25.7143,99.945L');
});

it('is clipped to its tile unless it may spill, and to the region in any case', async () => {
  const clipped = await colorsOf(createLayers([hat], { motif: flood }));
  const spilt = await colorsOf(createLayers([hat], { motif: flood, spill: true }));
  expect([clipped(centre), clipped(outside)]).toEqual(['255,0,0,255', '0,0,0,0']);
  expect(spilt(outside)).toBe('255,0,0,255');
  const regions = [{ x: 6, y: 4, radius: 2 }];
  const trimmed = await colorsOf(layOut({ regions, clip: true, motif: flood, spill: true }).layers);
  expect([trimmed([7.8, 4]), trimmed([8.2, 4])]).toEqual(['255,0,0,255', '0,0,0,0']);
});

it('is painted on a canvas, within its tile', () => {
  const calls = [];
  const context = new Proxy(
    {},
    {
      get: (_, name) => () => calls.push(name),
      set: (_, name, value) => calls.push(`${name} ${value}`) > 0,
    },
  );
  draw.drawLayers(context, createLayers([hat], { motif: flood, layers: [] }), {
    origin: [0, 9],
    scale: 9,
  });
  expect(calls.filter((name) => /^(clip|fill)/.test(name))).toEqual([
    'clip',
    'fillStyle rgb(255, 0, 0)',
    'fill',
  ]);
});

it.each([
  [
    'in pixels, with a style sheet and a renamed guide',
    'viewBox="0 0 510.24 408.8"',
    2.83465,
    '<g id="guide_1_"><path d="M0 0H9V9Z"/></g>',
  ],
  [
    'with a shifted view and no id on the guide',
    'width="680" height="544.82" viewBox="-90 0 360 288.434"',
    2,
    '<path d="M0 0H9V9" fill="none" stroke="#E1218C"/>',
  ],
])('reads a page that was saved %s', async (_, root, scale, guide) => {
  const left = root.includes('-90') ? -90 : 0;
  const svg = `\n<svg ${root}><style>.a{fill:teal}</style>${guide}<g transform="translate(${left}) scale(${scale})"><rect class="a" x="45" y="72.1085" width="9" height="9"/></g></svg>`;
  const motif = await readMotif(Buffer.from(`\ufeff${svg}`, 'utf16le'));
  const [x, y] = motif.shapes[0].paths[0].points[0];
  expect(motif.shapes.map(({ fill }) => fill)).toEqual(['rgb(0, 128, 128)']);
  expect(distance([x / motif.width, y / motif.height], [0.25, 0.5])).toBeLessThan(1e-4);
  expect(draw.motifWarnings({ motif })).toEqual([]);
});

it("lets none of a file's scripts, handlers, links or names through", async () => {
  const motif = await readMotif(
    drawnOn(
      template,
      `<script>evil()</script><style>@import url(evil.css);</style>
    <linearGradient id="evil&lt;&quot;"><stop stop-color="red"/><stop offset="1"/></linearGradient>
    <a href="javascript:evil()"><rect id="evil" width="99" height="99" onclick="evil()" fill='url(#evil&lt;&quot;)'/></a>
    <image href="evil.png" width="9" height="9"/><use href="evil.svg#a"/><text>evil</text>
    <foreignObject><iframe src="evil.html"/></foreignObject>`,
    ),
  );
  const svg = toSvg(createLayers([hat], { motif }));
  expect(svg).not.toContain('evil');
  const elements = parseSvg(svg);
  const { id } = elements.find(({ name }) => name === 'linearGradient');
  expect(elements.map(({ fill }) => fill)).toContain(`url(#${id})`);
  expect(draw.motifWarnings({ motif, tile: 'spectre' }).join()).toMatch(
    /text is left out.*linked file.*stretched/,
  );
});

it('says that a template has nothing on it yet', async () => {
  expect((await readMotif(template)).warnings).toEqual([expect.stringContaining('only the guide')]);
});

it.each([
  ['', /the file is empty/],
  ['hello', /not an SVG/],
  ['<svg viewBox="0 0 9 9"/>', /motif is empty/],
  ['<svg viewBox="0 0 9 9"><text>A</text></svg>', /empty: text is left out/],
  ['<svg viewBox="0 0 9 9"><g>', /cannot be read: .*never closed/],
  [Uint8Array.of(0x1f, 0x8b, 8, 0), /compressed/],
  [new Uint8Array(17e6), /too large: it has 17 MB/],
])('refuses a bad file: %#', async (content, message) => {
  await expect(readMotif(content)).rejects.toThrow(message);
});
