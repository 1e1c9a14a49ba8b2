import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { STANDARD_OUTPUT } from './files/write-output.js';
import { warnOfRepeats } from './flags/repeated-flags.js';
import { examplesOf } from './help/examples.js';
import { routeMessages, tolerateClosedPipes } from './terminal/messages.js';

/** Loading a subcommand's libraries takes longer than a small job, so each is loaded on demand. */
const SUBCOMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  tiling: async () => (await import('./tiling/command.js')).addTilingCommand,
  noise: async () => (await import('./noise/command.js')).addNoiseCommand,
  shader: async () => (await import('./shader/command.js')).addShaderCommand,
  lookup: async () => (await import('./lookup/command.js')).addLookupCommand,
  analyze: async () => (await import('./analyze/command.js')).addAnalyzeCommand,
};

function packageVersion(): string {
  const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function printError(message: string): void {
  // Cellular noise has an `--output`, which is also what many people type for `--out`.
  const hint = message.includes("option '--output") ? ' To name the file, use --out.' : '';
  const text = message.replace(/^error: /, '').trim() + hint;
  process.stderr.write(`hatfield: ${text.replace(/\s*[\r\n]\s*/g, ' ')}\n`);
}

function addSharedParts(command: Command): void {
  command.addHelpText('after', examplesOf(command.name()));
  warnOfRepeats(command);
  command.optionsGroup('Options:');
  command.option('-q, --quiet', 'print nothing but errors').hook('preAction', () => {
    const { quiet = false, out, saveRecipe, pieces, plan } = command.opts();
    routeMessages({
      isQuiet: quiet,
      isPiping: [out, saveRecipe, pieces, plan].includes(STANDARD_OUTPUT),
    });
  });
}

/** Runs the command line `argv`, given as in `process.argv`, and sets the exit code. */
export async function main(argv: readonly string[]): Promise<void> {
  tolerateClosedPipes();
  const program = new Command('hatfield')
    .description('Hat tilings and noise maps as files.')
    .addHelpText(
      'after',
      '\nEach subcommand has examples in its help, as in: hatfield tiling --help',
    )
    .version(packageVersion())
    .configureOutput({ outputError: printError });
  const needed = Object.hasOwn(SUBCOMMANDS, argv[2]) ? [argv[2]] : Object.keys(SUBCOMMANDS);
  for (const name of needed) (await SUBCOMMANDS[name]())(program);
  program.commands.forEach(addSharedParts);
  if (needed.length > 1) (await import('./help/command.js')).addHelpCommand(program);
  try {
    await program.parseAsync(argv);
  } catch (error) {
    printError(error instanceof Error ? error.message : String(error));
    process.exitCode = 1;
  }
}
