import { signedArea } from '@hatfield/tiling/internal';
import { expect, it } from 'vitest';
import { outlineRegion } from '../../src/index.js';
import { readOutline } from '../../src/node/index.js';

const onPage = (markup, root = 'width="400mm" height="300mm" viewBox="0 0 400 300"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${markup}</svg>`;
const areaOf = ({ rings }) => rings.reduce((sum, ring) => sum + signedArea(ring), 0);
const square = (x, y, side) => `<rect x="${x}" y="${y}" width="${side}" height="${side}"/>`;
const nested = 'M0 0H100V100H0ZM20 20H40V40H20Z';

it.each([
  ['a circle', '<circle cx="200" cy="150" r="100"/>', 1, Math.PI * 100 ** 2],
  ['rounded corners', '<rect width="200" height="100" rx="20"/>', 1, 20000 - (4 - Math.PI) * 400],
  ['a parabola', '<path d="M0 0Q50 150 100 0Z"/>', 1, (2 / 3) * 100 * 75],
  [
    'copies in groups',
    `<defs><g id="a">${square(0, 0, 10)}</g></defs><use href="#a"/><use href="#a" transform="translate(90 9) rotate(30) scale(2)"/>`,
    2,
    500,
  ],
  [
    'a hole with an island',
    square(40, 40, 10) + square(0, 0, 100) + square(20, 20, 50),
    3,
    10000 - 2500 + 100,
  ],
  ['shapes that overlap', square(0, 0, 100) + square(50, 50, 100), 1, 17500],
  ['a shape that is saved twice', square(0, 0, 100).repeat(2), 1, 10000],
  ['the even-odd rule', `<path fill-rule="evenodd" d="${nested}"/>`, 2, 9600],
  ['the nonzero rule', `<path d="${nested}"/>`, 1, 10000],
  ['lines with no fill', `<path fill="none" stroke="red" d="${nested}"/>`, 2, 9600],
  [
    'walls that meet',
    '<g stroke="red"><path d="M0 0H90"/><path d="M0 0V40"/><path d="M0 40L90 0"/></g>',
    1,
    1800,
  ],
  ['a white page', `<rect width="400" height="300" fill="white"/>${square(9, 9, 10)}`, 1, 100],
  [
    'a clip',
    `<clipPath id="c">${square(0, 0, 50)}</clipPath><g clip-path="url(#c)">${square(30, 30, 90)}</g>`,
    1,
    400,
  ],
  [
    "a frame on Figma's canvas",
    `<rect width="400" height="300" fill="#1E1E1E"/><rect width="400" height="300" fill="white"/>${square(9, 9, 10)}`,
    1,
    100,
  ],
  ['a white page alone', '<rect width="400" height="300" fill="white"/>', 1, 120000],
  ['a see-through shape', `<g opacity="0">${square(0, 0, 90)}</g>${square(9, 9, 10)}`, 1, 100],
  [
    'no arrowhead',
    `<marker id="m">${square(0, 0, 3)}</marker><path d="M0 0H10V10H0Z" marker-mid="url(#m)"/>`,
    1,
    100,
  ],
  [
    'a copy whose prefix is not declared',
    `<defs><g id="a">${square(0, 0, 10)}</g></defs><use xlink:href="#a"/>`,
    1,
    100,
  ],
  ['a hidden layer', `<g display="none">${square(0, 0, 90)}</g>${square(9, 9, 10)}`, 1, 100],
])('reads %s', async (_, markup, rings, area) => {
  const outline = await readOutline(onPage(markup));
  expect(outline).toMatchObject({ rings: { length: rings }, warnings: [] });
  expect(areaOf(outline) / area).toBeCloseTo(1, 3);
});

it.each([
  ['width="360cm" height="270cm" viewBox="0 0 4 3"', 3600],
  ['width="72pt" height="72pt" viewBox="0 0 4 3"', 25.4],
  ['width="4in" height="3in" viewBox="-4 -3 8 6"', 50.8],
  ['width="40mm" viewBox="0 0 4 3"', 40],
  ['width="100%" height="3CM" viewBox="0 0 4 3"', 40],
  ['style="stroke-width:1;width:4in; height:3in" viewBox="0 0 4 3"', 101.6],
  [`aria-label="a > b's" width='40mm' height="30mm" viewBox="0 0 4 3"`, 40],
  ['width="96" height="72" viewBox="0 0 4 3"', 25.4],
])('has the real size of a page with %s, and y up', async (root, width) => {
  const outline = await readOutline(onPage('<path d="M0 0H4L0 3Z"/>', root));
  const [ring] = outlineRegion(outline, `${width / 4}mm`).rings;
  expect(outline.width).toBe(width);
  expect(ring.map((point) => point.map((value) => value.toFixed(4)).join()).sort()).toEqual([
    '0.0000,0.0000',
    '0.0000,3.0000',
    '4.0000,3.0000',
  ]);
  expect(outline.warnings).toHaveLength(root.includes('96') ? 1 : 0);
});

it('leaves out a stray line, and says so', async () => {
  const outline = await readOutline(onPage(`${square(0, 0, 90)}<path d="M0 99H90"/>`));
  expect([areaOf(outline), outline.warnings]).toEqual([8100, ['open lines are left out']]);
});

it.each([
  [onPage(''), /outline is empty/],
  [onPage('<path d="M0 0H90V90H0"/>'), /outline is open/],
  [onPage(`<path d="M0 0H90V90H0"/>${square(9, 9, 9)}`), /outline is open/],
  [onPage('<text>A</text>'), /convert it to paths/],
  [onPage(square(0, 0, 1), 'width="3m" height="2m"'), /no unit m/],
])('refuses a bad file: %#', async (svg, message) => {
  await expect(readOutline(svg)).rejects.toThrow(message);
});
