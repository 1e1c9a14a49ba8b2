import { eachAxis } from '../code/space.js';
import type { Part } from './part.js';

/** The code of a part and of all that it reads, each once, and the name of its own function. */
export function writeParts(root: Part): { pieces: string[]; name: string } {
  const names = new Map<Part, string>();
  const pieces: string[] = [];
  function visit(part: Part): string {
    const known = names.get(part);
    if (known) return known;
    const inputs = part.inputs.map(visit);
    // A layer's own name is the user's text, so it stays out of the source.
    const name = `${part.kind}${names.size + 1}`;
    names.set(part, name);
    const { needs = '', body } = part.write(name, inputs);
    const point = eachAxis(part.space, (axis) => `${axis}: vec2u`);
    pieces.push(
      needs,
      `fn ${name}(${point}, turns: f32, first: i32) -> ${part.space.result} {\n  ${body}\n}`,
    );
    return name;
  }
  return { name: visit(root), pieces };
}
