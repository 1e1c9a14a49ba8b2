import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './folders.js';

/** Subpaths that are not for users: the parts of noise packages, workers, and copies of an entry. */
const INTERNAL = /\/(kit|internal|worker|bundle|bundle\.global\.js|package\.json)$/;

/** These come first, because TypeDoc describes an export where it first meets it. */
const RE_EXPORTED = ['noise-core', 'tiling'];

/** Each public entry point's declarations, with the name that users import. */
export function entryPoints(): Map<string, string> {
  const entries = new Map<string, string>();
  for (const folder of new Set([...RE_EXPORTED, ...readdirSync(join(ROOT, 'packages'))])) {
    const home = join(ROOT, 'packages', folder);
    const { exports } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
    for (const [subpath, { types }] of Object.entries<{ types: string }>(exports))
      if (!INTERNAL.test(subpath)) entries.set(join(home, types), folder + subpath.slice(1));
  }
  return entries;
}

/** The page of an entry point, given as its source file from the root of the repository. */
export function apiPageOf(source: string): string {
  const name = entryPoints().get(join(ROOT, source.replace(/\/src\/(.*)\.ts$/, '/dist/$1.d.ts')));
  if (!name) throw new Error(`${source} is not a public entry point, so it has no API page`);
  return `api/${name.replaceAll('/', '.')}.md`;
}
