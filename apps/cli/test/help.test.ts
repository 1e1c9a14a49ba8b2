import { NOISE_KINDS, TRANSFORMS } from '@hatfield/render';
import { expect, test } from 'vitest';
import { EXAMPLES } from '../src/help/examples.js';
import { workspace } from './workspace.js';

const LESS_WORK = { analyze: ' --studies histograms --seeds 10 --workers 0', noise: ' --size 32' };

test('every subcommand has examples', async () => {
  const { stdout } = await workspace().run('help');
  const listed = stdout.split('Commands:')[1].match(/(?<=^ {2})[a-z]+(?= \[)/gm);
  expect(listed).toEqual([...Object.keys(EXAMPLES), 'help']);
});

test.each(Object.keys(EXAMPLES))(
  'the help of %s has groups, and examples that run',
  async (name) => {
    const { run } = workspace();
    const { stdout } = await run(`help ${name}`);
    expect(stdout.match(/^\S.*:$/gm).length).toBeGreaterThan(3);
    expect(stdout).not.toMatch(/--metric|--smoothstep/);
    const lines = stdout.split('Examples:')[1].match(/(?<=^ {2}hatfield ).*/gm);
    expect(lines.length).toBeGreaterThan(1);
    for (const line of lines) {
      const smaller = line.replace(/ --size \S+/, '') + (LESS_WORK[name] ?? '');
      expect(await run(smaller), line).toMatchObject({ status: 0, stderr: '' });
    }
  },
);

test('the kinds and transforms have pages of their own', async () => {
  const { run } = workspace();
  const [types, cellular, transforms, unknown, misspelt] = await Promise.all(
    ['help types', 'help Cellular', 'help transforms', 'help hut', 'noise --metrik 1'].map(run),
  );
  for (const type of Object.keys(NOISE_KINDS)) expect(types.stdout).toContain(`  ${type} `);
  expect(cellular.stdout.match(/(?<=^ {2})--\w+/gm)).toEqual(
    Object.keys(NOISE_KINDS.cellular.options).map((name) => `--${name}`),
  );
  for (const type of Object.keys(TRANSFORMS)) expect(transforms.stdout).toContain(`\n${type}: `);
  expect(unknown).toMatchObject({ status: 1, stderr: expect.stringMatching(/one of .*types/) });
  expect(misspelt.stderr).toContain('Did you mean --metric');
});
