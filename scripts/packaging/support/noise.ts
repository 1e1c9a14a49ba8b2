import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../workspace.js';
import { runInChromium } from './bundle.js';
import { noiseProgram, poolProgram, terrainProgram } from './programs.js';
import { runProgram } from './project.js';
import { run } from './run.js';

/** What a program prints in the checkout, from a package that depends on all that it imports. */
async function inCheckout(code: string) {
  const flags = ['--input-type=module', '--eval', code];
  return JSON.parse(await run(join(ROOT, 'packages/render'), process.execPath, ...flags));
}

// Two versions of V8 may round a cosine differently.
const nearly = (values: number[]) => values.map((value) => expect.closeTo(value, 6));

const PLATFORMS = [
  {
    platform: 'node',
    place: 'Node',
    runIn: (project: string, code: string) => runProgram(project, 'main.mjs', code),
  },
  { platform: 'browser', place: 'a Vite build in Chromium', runIn: runInChromium },
] as const;

/** Declares the tests that a project's noises give the checkout's values, through WebAssembly. */
export function testNoises(getProject: () => string, prefix: string): void {
  test.for(PLATFORMS)('the noises run in $place', async ({ runIn }) => {
    const { values, kernels } = await inCheckout(noiseProgram('@hatfield/'));
    expect(kernels).toBeGreaterThan(0);
    const printed = await runIn(getProject(), noiseProgram(prefix));
    expect(printed).toEqual({ values: nearly(values), kernels });
  });
}

/** Declares the tests that a project makes the checkout's land. */
export function testTerrain(getProject: () => string, prefix: string): void {
  test.for(PLATFORMS)('an island is eroded and meshed in $place', async ({ runIn }) => {
    const { counts, values } = await inCheckout(terrainProgram('@hatfield/'));
    expect(counts).not.toContain(0);
    const printed = await runIn(getProject(), terrainProgram(prefix));
    expect(printed).toEqual({ counts, values: nearly(values) });
  });
}

/** Declares the tests that a project's pools find their workers. */
export function testPools(getProject: () => string, prefix: string): void {
  test.for(PLATFORMS)('a pool finds its worker in $place', async ({ platform, runIn }) => {
    const { values } = await inCheckout(poolProgram('@hatfield/', 'node'));
    const printed = await runIn(getProject(), poolProgram(prefix, platform));
    expect(printed).toEqual({ values: nearly(values) });
  });
}
