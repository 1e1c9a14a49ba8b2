import { join } from 'node:path';
import { build } from 'vite';

/** Bundles each `NAME.js` of a folder with Vite, as a user would, into `NAME.js` in `outDir`. */
export async function bundlePrograms(
  folder: string,
  names: string[],
  { outDir, minify }: { outDir: string; minify: boolean },
): Promise<void> {
  await build({
    root: folder,
    base: './',
    configFile: false,
    logLevel: 'error',
    build: {
      outDir,
      minify,
      rolldownOptions: {
        input: names.map((name) => join(folder, `${name}.js`)),
        output: { entryFileNames: '[name].js' },
      },
    },
  });
}
