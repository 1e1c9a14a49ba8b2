import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { ROOT } from './workspace.js';

// The modules allocate nothing, and share one memory, as noise-core's src/simd/layout.ts maps it.
const FLAGS = [
  ...['-O3', '--noAssert', '--enable', 'simd', '--runtime', 'stub', '--use', 'abort='],
  // There is no room for static data, which one module would overwrite for another.
  ...['--importMemory', '--memoryBase', `${2 ** 20}`, '--lowMemoryLimit', `${2 ** 20}`],
  // Optimising until nothing changes makes the modules smaller.
  '--converge',
];

const COMPILER = createRequire(import.meta.url)('assemblyscript/package.json').version;
/** This file as it is saved. Vitest rewrites the copy that it runs, which must not change the digest. */
const SCRIPT = readFileSync(join(ROOT, 'scripts/embed-wasm.js'), 'utf8');
const LINKED_PACKAGE = /^.*node_modules[\\/]@hatfield(?=[\\/])/;
const HEADER = /^\/\/ Compiled from (.*)\n\/\/ Digest: (.*)/;

/** A decorator on a function is not TypeScript, so the sources write it as a comment. */
function readSource(path) {
  if (!existsSync(path)) return null;
  return readFileSync(path, 'utf8').replace(/^\/\/ @inline$/gm, '@inline');
}

/** The text that `unpack`, in noise-core's src/simd/unpack.ts, describes and reads. */
function pack(binary) {
  const [lowest, zero, digits, rotation] = [35, 98, 92, 3];
  return Array.from(binary, (byte) => {
    const value = (byte + rotation) % 256;
    const prefix = ['', ' ', '!'][Math.floor(value / digits)];
    return prefix + String.fromCharCode(lowest + ((zero - lowest + value) % digits));
  }).join('');
}

/** Changes with all that a module is made from. `sources` are paths from the root. */
function digestOf(sources) {
  const texts = sources.map((source) => readSource(join(ROOT, source)));
  return createHash('sha256')
    .update(JSON.stringify([COMPILER, SCRIPT, texts]))
    .digest('hex');
}

function isCurrent(target) {
  const header = existsSync(target) && readFileSync(target, 'utf8').match(HEADER);
  return header && digestOf(header[1].split(' ')) === header[2];
}

async function compile(entry) {
  // It takes a second to load, and most runs compile nothing.
  const { default: asc } = await import('assemblyscript/asc');
  const sources = new Set();
  let binary;
  const flags = [entry, '--baseDir', ROOT, '--outFile', 'module.wasm', ...FLAGS];
  const { error, stderr } = await asc.main(flags, {
    readFile(name, folder) {
      // An install from git does not link the packages into node_modules.
      const path = resolve(folder, name.replace(LINKED_PACKAGE, 'packages'));
      const code = readSource(path);
      if (code !== null) sources.add(relative(ROOT, path));
      return code;
    },
    writeFile(_name, contents) {
      binary = contents;
    },
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr.toString() || error.message}`);
  return { binary, sources: [...sources].sort() };
}

/**
 * Compiles each `assembly/modules/NAME.ts` of a package to text in `src/generated/NAME.ts`, unless
 * that is up to date.
 */
export async function embedWasm(packageFolder) {
  const modules = resolve(packageFolder, 'assembly/modules');
  if (!existsSync(modules)) return;
  const generated = join(packageFolder, 'src/generated');
  mkdirSync(generated, { recursive: true });
  for (const file of readdirSync(modules)) {
    const target = join(generated, file);
    if (isCurrent(target)) continue;
    const { binary, sources } = await compile(relative(ROOT, join(modules, file)));
    const header = `// Compiled from ${sources.join(' ')}\n// Digest: ${digestOf(sources)}`;
    writeFileSync(
      target,
      `${header}\nexport const wasm: string = ${JSON.stringify(pack(binary))};\n`,
    );
  }
}
