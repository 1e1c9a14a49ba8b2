import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unpack } from '@hatfield/noise-core/internal';
import { expect, onTestFinished, test } from 'vitest';
import { embedWasm } from '../embed-wasm.js';
import { ROOT } from '../workspace.js';

test('a module is compiled again when a file that it imports changes, and only then', async () => {
  mkdirSync(join(ROOT, 'out'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'out/embed-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'assembly/modules'), { recursive: true });
  writeFileSync(join(folder, 'assembly/modules/trial.ts'), "export { answer } from '../answer';");
  const generated = join(folder, 'src/generated/trial.ts');

  async function compiledWith(value) {
    const code = `export function answer(): i32 { return ${value}; }`;
    writeFileSync(join(folder, 'assembly/answer.ts'), code);
    await embedWasm(folder);
    const bytes = unpack(JSON.parse(readFileSync(generated, 'utf8').match(/ = (".*");/)[1]));
    const env = { memory: new WebAssembly.Memory({ initial: 32 }) };
    const { instance } = await WebAssembly.instantiate(bytes, { env });
    return { answer: instance.exports.answer(), written: statSync(generated).mtimeMs };
  }

  const first = await compiledWith(1);
  expect(first.answer).toBe(1);
  expect(await compiledWith(1)).toEqual(first);
  expect((await compiledWith(2)).answer).toBe(2);
});
