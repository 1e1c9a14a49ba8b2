import type { Space } from './space.js';

/** The public functions of a noise. `body` returns the value and the gradient at `p`, and at any `phase`. */
export function entryCode({ floats, result }: Space, body: string, takesPhase = false): string {
  const parameters = `p: ${floats}${takesPhase ? ', phase: f32' : ''}`;
  return /* wgsl */ `
fn $Gradient(${parameters}) -> ${result} {
  ${body}
}

fn $Value(${parameters}) -> f32 {
  return $Gradient(p${takesPhase ? ', phase' : ''}).x;
}
`;
}
