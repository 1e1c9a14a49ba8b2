// What the command says besides its errors, and where.

let route: { isQuiet: boolean; stream: NodeJS.WriteStream } | undefined;
const warnings = new Set<string>();

/** Starts the messages, once the flags are read. Those of a job that pipes out a file keep clear of it. */
export function routeMessages({ isQuiet, isPiping }: { isQuiet: boolean; isPiping: boolean }) {
  route = { isQuiet, stream: isPiping ? process.stderr : process.stdout };
  for (const text of warnings) printWarning(text);
}

/** Lets a reader leave early, as `head` does. The job's files are still written, without a word. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') process.exitCode = 1;
      if (route && stream === process.stdout) route.isQuiet = true;
    });
  }
}

/** Whether only errors are to be shown. */
export function isQuiet(): boolean {
  return route?.isQuiet ?? false;
}

/** Prints a line about the job. */
export function say(text: string): void {
  if (!isQuiet()) route?.stream.write(`${text}\n`);
}

function printWarning(text: string): void {
  if (route && !route.isQuiet) process.stderr.write(`hatfield: warning: ${text}\n`);
}

/** Prints a warning once. One about a flag waits for the other flags, which may include `--quiet`. */
export function warn(text: string): void {
  if (!warnings.has(text)) printWarning(text);
  warnings.add(text);
}
