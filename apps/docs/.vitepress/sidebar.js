import { readdirSync, readFileSync } from 'node:fs';

const STAGE = new URL('../out/pages/', import.meta.url);

/** The manual's pages in reading order, with a group for each kind of user. Each is listed under its own title. */
export const SECTIONS = {
  Start: ['install', 'explorer', 'command'],
  'Build on the tiling': [
    'start-tiling',
    'tiling',
    'spectres',
    'game-board',
    'kite-grid',
    'lookup-files',
  ],
  'Draw, cut and print': ['start-svg', 'drawing', 'art', 'laser-cutting'],
  'Make noise and terrain': [
    'start-noise',
    'migrating',
    'which-noise',
    'noise-kinds',
    'noise',
    'transforms',
    'recipes',
    'maps',
    'erosion',
    'world',
    'endless-terrain',
    'engines',
    'planet',
    'tileable-texture',
    'animated-canvas',
    'shaders',
    'shader-engines',
    'workers',
    'analysis',
    'isotropy',
  ],
  'The project': [
    'how-it-works',
    'limits',
    'compatibility',
    'benchmark',
    'credits',
    'departures',
    'contributing',
  ],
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
