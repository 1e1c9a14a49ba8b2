// A module is embedded as text that gzips an eighth smaller than hex. scripts/embed-wasm.js writes it.

/**
 * The bytes of an embedded module. With 3 added, so that the prefix of every SIMD instruction is 0, a
 * byte is one of 92 digits, after a space for 92 more or `!` for 184. The digits run from `b` to `~`
 * and on from `#`, which gives the commonest bytes the commonest characters of JavaScript.
 */
export function unpack(text: string): Uint8Array {
  const bytes: number[] = [];
  let high = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code > 33) bytes.push(high + ((code - 6) % 92) - 3);
    high = code > 33 ? 0 : (code - 31) * 92;
  }
  return new Uint8Array(bytes);
}
