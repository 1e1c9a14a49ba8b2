import { relative } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../../src/folders.js';

export interface Option {
  /** Its file, its type and its name. */
  readonly place: string;
  readonly optional: boolean;
  readonly comment: string;
}

/** All keys of such a type are options. Other types are data, such as a rectangle, but for their optional keys. */
const OPTIONS_TYPE = /(Options|Selection|Settings|Input)\./;

const isOurs = (node: ts.Node) => !node.getSourceFile().fileName.includes('/node_modules/');

function placeOf(member: ts.Declaration, name: string): string {
  const owner = ts.findAncestor(member.parent, (node) => 'name' in node) as ts.NamedDeclaration;
  return `${relative(ROOT, member.getSourceFile().fileName)} ${owner.name.getText()}.${name}`;
}

/** Every option that a user can pass, at any depth, to the exports of these files or to their methods. */
export function optionsOf(entries: string[]): Option[] {
  const program = ts.createProgram(entries, {
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    strict: true,
    types: [],
  });
  const checker = program.getTypeChecker();
  const options = new Map<string, Option>();
  const seen = { given: new Set<ts.Type>(), received: new Set<ts.Type>() };

  function record(key: ts.Symbol, member: ts.Declaration): void {
    const place = placeOf(member, key.name);
    const comment = ts.displayPartsToString(key.getDocumentationComment(checker));
    const optional = (key.flags & ts.SymbolFlags.Optional) !== 0 || options.get(place)?.optional;
    if (optional || OPTIONS_TYPE.test(place)) options.set(place, { place, optional, comment });
  }

  function visit(type: ts.Type, side: keyof typeof seen): void {
    if (seen[side].has(type)) return;
    seen[side].add(type);
    const constraint = type.isTypeParameter() ? type.getConstraint() : undefined;
    const parts = type.isUnionOrIntersection() ? type.types : [];
    const items = 'target' in type ? checker.getTypeArguments(type as ts.TypeReference) : [];
    for (const inner of [constraint ?? [], parts, items].flat()) visit(inner, side);
    if (side === 'received')
      for (const call of [...type.getCallSignatures(), ...type.getConstructSignatures()]) {
        for (const parameter of call.parameters) visit(checker.getTypeOfSymbol(parameter), 'given');
        visit(call.getReturnType(), 'received');
      }
    if (!(type.flags & ts.TypeFlags.Object)) return;
    for (const key of type.getProperties()) {
      const member = key.declarations?.find(isOurs);
      // A key whose only value is `undefined` tells the members of a union apart.
      if (!member || checker.getTypeOfSymbol(key).flags & ts.TypeFlags.Undefined) continue;
      if (side === 'given') record(key, member);
      visit(checker.getTypeOfSymbol(key), side);
    }
  }

  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(entry));
    for (const name of checker.getExportsOfModule(module))
      visit(checker.getTypeOfSymbol(name), 'received');
  }
  return [...options.values()];
}
