import { join } from 'node:path';
import {
  Application,
  Converter,
  type DeclarationReflection,
  IntrinsicType,
  type ProjectReflection,
  ReflectionKind,
  type TypeDocOptions,
} from 'typedoc';
import type { PluginOptions } from 'typedoc-plugin-markdown';
import { entryPoints } from './entry-points.js';
import { APP, ROOT, STAGE } from './folders.js';

const LAYOUT: TypeDocOptions & PluginOptions = {
  plugin: ['typedoc-plugin-markdown'],
  router: 'module',
  flattenOutputFiles: true,
  readme: 'none',
  disableSources: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  groupOrder: ['Functions', 'Variables', 'Classes', 'Interfaces', 'Type Aliases', '*'],
  parametersFormat: 'table',
  interfacePropertiesFormat: 'table',
  classPropertiesFormat: 'table',
  typeDeclarationFormat: 'table',
  typeDeclarationVisibility: 'compact',
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
  pageTitleTemplates: { module: '@hatfield/{name}' },
  sanitizeComments: true,
  excludeExternals: true,
  externalPattern: ['**/node_modules/**'],
};

/** In characters. The inferred type of a row in a table such as `NOISE_KINDS` can fill a screen. */
const LONGEST_ROW_TYPE = 150;

function shortenRows({ type }: DeclarationReflection): void {
  if (type?.type !== 'reflection') return;
  for (const row of type.declaration.children ?? [])
    if (String(row.type).length > LONGEST_ROW_TYPE) row.type = new IntrinsicType('object');
}

/** A type that is derived from such a table, as a recipe's `noise` is, would be spelt out in full. */
const LONGEST_KEY_TYPE = 600;

function shortenKey(key: DeclarationReflection): void {
  if (key.type?.type === 'reflection' || String(key.type).length <= LONGEST_KEY_TYPE) return;
  key.type = new IntrinsicType(String(key.type).endsWith('[]') ? 'object[]' : 'object');
}

/** TypeDoc drops a `{@link}` to a name that the comment's own file does not import. */
function linkByName(project: ProjectReflection): void {
  const exported = (project.children ?? []).flatMap((entry) => entry.children ?? []);
  for (const { comment } of Object.values(project.reflections))
    for (const part of comment?.summary ?? [])
      if (part.kind === 'inline-tag')
        part.target ??= exported.find(({ name }) => name === part.text);
}

/** Writes a page for each entry point, from the types and doc comments that the packages ship. */
export async function writeApiPages(): Promise<void> {
  const entries = entryPoints();
  const app = await Application.bootstrapWithPlugins({
    ...LAYOUT,
    name: 'API',
    entryPoints: [...entries.keys()].map((path) => path.replaceAll('\\', '/')),
    tsconfig: join(APP, 'tsconfig.api.json'),
    out: join(STAGE, 'api'),
    skipErrorChecking: true,
    logLevel: 'Warn',
  });
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (_, reflection) => {
    // TypeDoc names a module by its path, such as draw/dist/tiles/layout for draw/fabricate.
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const path = join(ROOT, 'packages', reflection.name);
    const name = entries.get(join(path, 'index.d.ts')) ?? entries.get(`${path}.d.ts`);
    if (!name) throw new Error(`The module ${reflection.name} is not an entry point`);
    reflection.name = name;
  });
  const project = await app.convert();
  if (!project) throw new Error('TypeDoc could not read the packages');
  for (const variable of project.getReflectionsByKind(ReflectionKind.Variable))
    if (variable.isDeclaration()) shortenRows(variable);
  for (const key of project.getReflectionsByKind(ReflectionKind.Property))
    if (key.isDeclaration()) shortenKey(key);
  linkByName(project);
  await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the API reference');
}
