/** Why the system refused a call, without the path that Node adds. Nothing for any other error. */
export function systemReason(error: unknown): string | undefined {
  const { errno, code, message } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  // Node's table of reasons is missing from Deno and Bun, but all three word a message alike.
  return errno === undefined ? undefined : (/^E\w+: ([^,]+)/.exec(message)?.[1] ?? code);
}
