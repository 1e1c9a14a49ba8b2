import { isLibraryFunction } from '../tables/library-function.js';
import { buildNoises } from './build-noise.js';
import { resolveRecipe } from './resolve-recipe.js';
import type { TypedRecipe } from './types.js';

/** A value that earlier code has named. */
class Variable {
  constructor(readonly name: string) {}
}

/** Escapes all that could end a line or a script element, so that the text is safe in a page too. */
function quote(text: string): string {
  const toEscape = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const body = JSON.stringify(text)
    .slice(1, -1)
    .replace(/[<\u2028\u2029]/g, toEscape);
  return `'${body.replaceAll("'", "\\'")}'`;
}

function literal(value: unknown): string {
  if (value instanceof Variable || isLibraryFunction(value)) return value.name;
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  return typeof value === 'object' ? `{ ${properties(value as object).join(', ')} }` : `${value}`;
}

function properties(object: object): string[] {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  return entries.map(([key, value]) => `${key}: ${literal(value)}`);
}

/** A Node program, valid as JavaScript and TypeScript, that writes the recipe's picture. */
export function recipeToCode(input: TypedRecipe): string {
  const recipe = resolveRecipe(input);
  const imports = new Map([['@hatfield/render', new Set(['noisePicture', 'pngChunks'])]]);
  const lines: string[] = [];
  const { noise, variation, land } = buildNoises(recipe, ({ from, name }, ...parameters) => {
    imports.set(from, (imports.get(from) ?? new Set<string>()).add(name));
    const variable = new Variable(`noise${lines.length + 1}`);
    lines.push(`const ${variable.name} = ${name}(${parameters.map(literal).join(', ')});`);
    return variable;
  });
  return [
    "import { writeFile } from 'node:fs/promises';",
    ...[...imports]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([from, names]) => `import { ${[...names].sort().join(', ')} } from '${from}';`),
    '',
    ...lines,
    `const picture = noisePicture(${noise.name}, {`,
    ...properties({ ...recipe.view, ...recipe.style, variation, land }).map(
      (property) => `  ${property},`,
    ),
    '});',
    "await writeFile('noise.png', pngChunks(picture));",
    '',
  ].join('\n');
}
