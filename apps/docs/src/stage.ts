import { cp, mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { writeApiPages } from './api.js';
import { apiPageOf } from './entry-points.js';
import { heroPicture } from './figures/hero.js';
import { DOCS, ROOT, SAMPLE_FILES, STAGE } from './folders.js';
import { illustrate } from './illustrate.js';

/** In the repository these links lead to source; on the site, to what is built from it. */
function linkToBuilds(markdown: string): string {
  return markdown
    .replace(/(?<=\]\()\.\.\/(packages\/[\w/-]+\.ts)/g, (_, source) => apiPageOf(source))
    .replace(/\]\(\.\.\/apps\/explorer\)/g, '](./app/){target="_self"}');
}

/** On its own, the explorer links to a page that says how to get the manual. Here it links to the manual. */
async function stageExplorer(): Promise<void> {
  const app = join(STAGE, 'public/app');
  await cp(join(ROOT, 'apps/explorer/dist'), app, { recursive: true });
  await rm(join(app, 'manual.html'));
  const page = await readFile(join(app, 'index.html'), 'utf8');
  await writeFile(join(app, 'index.html'), page.replace('"manual.html"', '"../explorer.html"'));
}

/** Gathers everything that VitePress reads: pages, figures, the API reference and the explorer. */
export async function stagePages(): Promise<void> {
  await rm(STAGE, { recursive: true, force: true });
  await mkdir(join(STAGE, 'figures'), { recursive: true });
  await cp(join(DOCS, 'images'), join(STAGE, 'images'), { recursive: true });
  for (const name of SAMPLE_FILES)
    await cp(join(DOCS, 'images', name), join(STAGE, 'public/images', name));
  await stageExplorer();
  await writeFile(join(STAGE, 'public/hero.svg'), await heroPicture());
  for (const file of (await readdir(DOCS)).filter((name) => name.endsWith('.md'))) {
    const markdown = linkToBuilds(await readFile(join(DOCS, file), 'utf8'));
    await writeFile(join(STAGE, file), await illustrate(basename(file, '.md'), markdown));
  }
  await writeApiPages();
}
