import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** This app. Its own name finds it from the source and from the compiled files alike. */
export const APP = dirname(createRequire(import.meta.url).resolve('@hatfield/docs/package.json'));
/** The repository. */
export const ROOT = join(APP, '../..');
/** The pages as they are written. */
export const DOCS = join(ROOT, 'docs');
/** The pages as VitePress reads them, with their figures and the API reference. */
export const STAGE = join(APP, 'out/pages');
/** The finished site. */
export const SITE = join(APP, 'dist');
/** The files in `docs/images` that readers save before they run a sample. */
export const SAMPLE_FILES = ['bird.svg', 'table.svg'];
