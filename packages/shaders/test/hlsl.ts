import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { devNull, tmpdir } from 'node:os';
import { join } from 'node:path';

const PROGRAMS = ['glslangValidator', 'spirv-cross'];
const MISSING =
  'glslangValidator or spirv-cross was not found: install glslang-tools and spirv-cross';

/** It warns when true, and throws under CI. */
export function lacksHlslCompiler() {
  if (PROGRAMS.every((program) => !spawnSync(program, ['--help']).error)) return false;
  if (process.env.CI) throw new Error(`${MISSING}. Under CI, HLSL may not go untested.`);
  process.stderr.write(`\nSKIPPED: the tests of HLSL. ${MISSING}.\n`);
  return true;
}

function runProgram(program, flags, input) {
  const { status, stdout, stderr } = spawnSync(program, flags, { input, encoding: 'utf8' });
  if (status !== 0 || /^WARNING/m.test(stdout)) throw new Error(`${program}: ${stdout}${stderr}`);
  return stdout;
}

/** Compiles declarations in GLSL, and throws at any error. */
export function compileForVulkan(glsl) {
  const flags = ['--stdin', '-S', 'frag', '-V', '-o', devNull];
  runProgram(PROGRAMS[0], flags, `#version 450\n${glsl}\nvoid main() {}`);
}

/** Compiles a pixel shader to SPIR-V, and writes that as GLSL ES. */
function crossCompile(hlsl) {
  const folder = mkdtempSync(join(tmpdir(), 'hatfield-hlsl-'));
  const file = join(folder, 'shader.spv');
  try {
    runProgram(PROGRAMS[0], ['--stdin', '-S', 'frag', '-D', '-V', '-e', 'main', '-o', file], hlsl);
    return runProgram(PROGRAMS[1], [file, '--es', '--version', '300', '--flatten-ubo']);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** GLSL whose `probe` runs the compiled HLSL. The probe given is GLSL, and simple enough to respell. */
export function hlslToGlsl(source, glslProbe, { uniformName, axes }) {
  const probe = glslProbe
    .replace(/\b([iu]?)vec(?=\d)/g, (_, kind) => ({ i: 'int', u: 'uint' })[kind] ?? 'float')
    .replaceAll('floatBitsToUint', 'asuint');
  const glsl = crossCompile(`${source}${probe}
    uint4 main(float4 place : TEXCOORD0) : SV_Target { return probe(place.${axes}); }`);
  const declarations = glsl
    .replace(/^#version.*/, '')
    .replace('precision mediump float', 'precision highp float')
    .replace(/^(in|layout\(location = 0\) out) /gm, '')
    .replace('void main()', 'void compiledMain()')
    .replaceAll('_Global', uniformName);
  return `${declarations}
    uvec4 probe(vec${axes.length} p) { place.${axes} = p; compiledMain(); return _entryPointOutput; }`;
}
