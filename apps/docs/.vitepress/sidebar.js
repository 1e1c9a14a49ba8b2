import { readdirSync, readFileSync } from 'node:fs';

const STAGE = new URL('../out/pages/', import.meta.url);

/** The manual's pages in reading order. Each is listed under its own title. */
export const SECTIONS = {
  Start: ['install', 'start-tiling', 'start-noise', 'start-svg', 'explorer', 'command'],
  Tilings: ['tiling', 'spectres', 'drawing', 'art', 'laser-cutting', 'game-board'],
  Noise: ['which-noise', 'noise', 'noise-kinds', 'transforms', 'recipes', 'maps', 'migrating'],
  'Projects with noise': [
    'world',
    'erosion',
    'endless-terrain',
    'planet',
    'tileable-texture',
    'animated-canvas',
    'engines',
    'shaders',
    'shader-engines',
    'workers',
  ],
  Background: [
    'how-it-works',
    'kite-grid',
    'lookup-files',
    'analysis',
    'isotropy',
    'departures',
    'credits',
  ],
  'The project': ['limits', 'compatibility', 'benchmark', 'contributing'],
  API: ['packages'],
};

function item(page) {
  const [, text] = readFileSync(new URL(`${page}.md`, STAGE), 'utf8').match(/^# (.+)$/m);
  return { text: text.replaceAll('`', ''), link: `/${page}` };
}

/** The sidebar of the staged pages. */
export function sidebar() {
  const apiPages = readdirSync(new URL('api', STAGE))
    .filter((file) => file !== 'README.md')
    .map((file) => `api/${file.slice(0, -'.md'.length)}`)
    .sort();
  return Object.entries({ ...SECTIONS, API: [...SECTIONS.API, ...apiPages] }).map(
    ([text, pages]) => ({
      text,
      collapsed: false,
      items: pages.map(item),
    }),
  );
}
