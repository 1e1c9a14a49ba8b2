import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bundlePrograms } from './bundle-programs.js';
import { APP } from './folders.js';

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>A sample of the Hatfield manual</title>
<body style="margin: 0; overflow: hidden">
<script type="module" src="./sample.js"></script>
`;

/** Does some work in a new folder that holds the code as `sample.js`. */
async function withSample<Result>(code: string, work: (folder: string) => Promise<Result>) {
  // Inside the app, where the sample's imports resolve.
  await mkdir(join(APP, 'out'), { recursive: true });
  const folder = await mkdtemp(join(APP, 'out/sample-'));
  await writeFile(join(folder, 'sample.js'), code);
  try {
    return await work(folder);
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** Runs a code sample in an empty folder, and returns one of the files that it writes. */
export function sampleOutput(code: string, file: string): Promise<Uint8Array> {
  return withSample(code, async (folder) => {
    const start = process.cwd();
    process.chdir(folder);
    try {
      await import(pathToFileURL(join(folder, 'sample.js')).href);
      return await readFile(file);
    } finally {
      process.chdir(start);
    }
  });
}

/** Writes a page that runs a code sample, as `index.html` in `outDir`. */
export async function writeSamplePage(code: string, outDir: string): Promise<void> {
  await withSample(code, (folder) => bundlePrograms(folder, ['sample'], { outDir, minify: true }));
  await writeFile(join(outDir, 'index.html'), PAGE);
}
