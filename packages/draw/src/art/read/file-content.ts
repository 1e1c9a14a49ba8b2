import { mustBe } from '../../checks.js';

/** A file's text or its bytes. */
export type FileContent = string | Uint8Array | ArrayBuffer;

const MEGABYTE = 1e6;

export function checkFile(content: FileContent, mostMegabytes: number): void {
  const size = typeof content === 'string' ? content.length : content?.byteLength;
  if (typeof size !== 'number')
    throw new TypeError(mustBe('content', "a file's text or bytes", content));
  if (size === 0) throw new SyntaxError('the file is empty');
  if (size <= mostMegabytes * MEGABYTE) return;
  throw new RangeError(
    `the file is too large: it has ${Math.ceil(size / MEGABYTE)} MB, and the most is ${mostMegabytes} MB`,
  );
}
