// Writes down what a release promises: `node scripts/promises/record.js [built checkout]`.
import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ROOT, readManifest } from '../workspace.js';
import * as results from './results.js';
import * as surface from './surface.js';

const DIGITS = 9;

const root = resolve(process.argv[2] ?? ROOT);
const record = {};
for (const [name, probe] of Object.entries({ ...surface, ...results })) {
  record[name] = await probe(root);
}
const rounded = (_, value) => (typeof value === 'number' ? +value.toPrecision(DIGITS) : value);
const file = new URL(
  `../test/fixtures/release-${readManifest(root).version}.json`,
  import.meta.url,
);
// A record is never written twice, so a break cannot be recorded away.
writeFileSync(file, `${JSON.stringify(record, rounded)}\n`, { flag: 'wx' });
