// A module is embedded as text that gzips a tenth smaller than hex. scripts/embed-wasm.js writes it.

const SPACE = 32;
/** The digits are the 92 characters from `#` to `~`. */
const FIRST_DIGIT = 35;
const DIGITS = 92;
/** Added to each byte, so that the prefix of every SIMD instruction, 253, is one digit. */
const ROTATION = 3;

/** The bytes of an embedded module. Each is one digit, after a space for 92 more or `!` for 184. */
export function unpack(text: string): Uint8Array {
  const bytes: number[] = [];
  let high = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= FIRST_DIGIT) bytes.push(high + code - FIRST_DIGIT - ROTATION);
    high = code < FIRST_DIGIT ? (code - SPACE + 1) * DIGITS : 0;
  }
  return new Uint8Array(bytes);
}
