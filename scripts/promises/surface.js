// What a checkout offers to programs: the names that it exports, and the command's flags.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { libraryEntries } from '../workspace.js';

/** The values and types of every entry but the internal ones, from the built declarations. */
export function exportedNames(root) {
  const entries = libraryEntries(root).filter(({ path }) => !path.endsWith('/internal'));
  const fileOf = ({ owner, conditions }) => join(owner.folder, conditions.types);
  const options = { module: ts.ModuleKind.NodeNext, noLib: true, types: [] };
  const program = ts.createProgram(entries.map(fileOf), options);
  const checker = program.getTypeChecker();
  const exportsOf = (entry) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry)));
    const names = module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
    return Object.fromEntries(names.sort().map((name) => [name, true]));
  };
  return Object.fromEntries(entries.map((entry) => [entry.path, exportsOf(entry)]));
}

/** Each subcommand's flags, hidden ones included, with their short forms and defaults. */
export async function commandFlags(root) {
  const folder = join(root, 'apps/cli');
  const require = createRequire(join(folder, 'package.json'));
  const commander = require('commander');
  const { main } = require('./dist/main.js');
  const { parseAsync } = commander.Command.prototype;
  let commands;
  // The command builds its program and parses at once, so this is the one place to see it whole.
  commander.Command.prototype.parseAsync = async function keepCommands() {
    commands = this.commands;
  };
  await main(['node', 'hatfield']);
  commander.Command.prototype.parseAsync = parseAsync;
  const flagsOf = ({ options }) =>
    options.map(({ long, short, required, defaultValue }) => [
      long,
      { short, takesValue: required, default: defaultValue },
    ]);
  return Object.fromEntries(commands.map((c) => [c.name(), Object.fromEntries(flagsOf(c))]));
}
