import { type Dialect, matchSign } from './dialect.js';
import { GLSL } from './glsl.js';

/** 2¹⁹, the largest power of two with six digits. */
const MAX_DOUBLINGS = 19;
const HALF_OF_DIGITS = 4096;

/**
 * Godot prints each float anew for the driver, with as few as six digits, or 14 after the point.
 * A longer one becomes arithmetic on short whole numbers, which is exact and a constant expression.
 */
function exactFloat(text: string): string {
  const value = Number(text);
  if (Number(Number(value.toPrecision(6)).toFixed(14)) === value) return text;
  let [whole, power] = [Math.fround(value), 0];
  for (; !Number.isInteger(whole); power--) whole *= 2;
  for (; whole > 0 && whole % 2 === 0; power++) whole /= 2;
  const [high, low] = [Math.floor(whole / HALF_OF_DIGITS), whole % HALF_OF_DIGITS];
  let product = high > 0 ? `(${high}.0 * ${HALF_OF_DIGITS}.0 + ${low}.0)` : `${low}.0`;
  for (let left = Math.abs(power); left > 0; left -= MAX_DOUBLINGS)
    product += ` ${power < 0 ? '/' : '*'} ${2 ** Math.min(left, MAX_DOUBLINGS)}.0`;
  return `(${product})`;
}

/** The shading language of Godot 4, which is a stricter GLSL. */
export const GODOT: Dialect = {
  ...GLSL,
  preamble: '',
  // A local name may not repeat that of a uniform or a built-in function.
  localSuffix: '_',
  float: exactFloat,
  // Both sides of a shift must be signed, or both unsigned.
  binary: (operator, left, right) => GLSL.binary(operator, left, matchSign(GLSL, left, right)),
};
