import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import ts from 'typescript';

/** A library's source file. `file` is its path below `src`, with forward slashes. */
export interface Source {
  file: string;
  code: string;
  /** Where the file runs, if its folder does not say. */
  platform?: string;
}

/** Globals from outside the language that Node, pages and workers all have. */
const SHARED_GLOBALS = new Set(
  'AbortSignal Blob TextDecoder TextEncoder WebAssembly console performance setTimeout'.split(' '),
);

const platformOf = (file: string) => file.match(/^(node|browser)\//)?.[1];

function importFault(
  source: Source,
  specifier: string,
  dependencies: string[],
): string | undefined {
  const { file, platform = platformOf(file) } = source;
  if (isBuiltin(specifier)) return platform === 'node' ? undefined : 'needs /node';
  let target: string;
  if (specifier.startsWith('.')) {
    target = posix.join(posix.dirname(file), specifier);
    if (target.startsWith('..')) return 'leaves src';
  } else {
    const owner = dependencies.find((name) => `${specifier}/`.startsWith(`${name}/`));
    if (!owner) return 'is not a dependency';
    target = `${specifier.slice(owner.length + 1)}/`;
  }
  const needed = platformOf(target);
  return needed && needed !== platform ? `needs /${needed}` : undefined;
}

/** The imports of a file, of values or of types, static or not, that cross a boundary. */
export function importViolations(source: Source, dependencies: string[]): string[] {
  return ts.preProcessFile(source.code, true, true).importedFiles.flatMap(({ fileName }) => {
    const fault = importFault(source, fileName, dependencies);
    return fault ? [`${source.file}: ${fileName} ${fault}`] : [];
  });
}

/** False for the name of a property, a label or a declaration. */
function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  if (ts.isConstTypeReference(parent)) return false;
  return !['name', 'propertyName', 'label', 'qualifier'].some((role) => parent[role] === node);
}

function isPlatformGlobal(node: ts.Identifier, checker: ts.TypeChecker): boolean {
  if (node.text === 'globalThis') return true;
  if (SHARED_GLOBALS.has(node.text) || !isReference(node)) return false;
  const symbol = checker.resolveName(node.text, node, ts.SymbolFlags.All, false);
  if (!symbol) return true;
  // A file's own `declare const` only tells the compiler of a global.
  const declaration = symbol.valueDeclaration;
  if (!declaration || declaration.getSourceFile().isDeclarationFile) return false;
  return (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Ambient) !== 0;
}

/** The uses, outside /node and /browser, of globals that some platform lacks. */
export function platformGlobals(sources: Source[]): string[] {
  const portable = sources.filter(({ file }) => !platformOf(file));
  const byPath = new Map(portable.map((source, index) => [`/${index}/${source.file}`, source]));
  const options = { lib: ['lib.es2023.d.ts'], types: [], noResolve: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => byPath.get(path)?.code ?? ts.sys.readFile(path);
  const program = ts.createProgram([...byPath.keys()], options, host);
  const checker = program.getTypeChecker();
  const found: string[] = [];
  for (const [path, { file }] of byPath) {
    program.getSourceFile(path).forEachChild(function visit(node) {
      if (ts.isIdentifier(node) && isPlatformGlobal(node, checker)) {
        found.push(`${file}: ${node.text}`);
      }
      node.forEachChild(visit);
    });
  }
  return found;
}
