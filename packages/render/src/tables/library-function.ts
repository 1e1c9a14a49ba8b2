/** A public function of a Hatfield package, which a recipe can call or write down as code. */
export interface LibraryFunction {
  readonly from: string;
  readonly name: string;
  readonly run: (...parameters: never[]) => unknown;
}

/** Calls a function, or writes the call down. Either way, the result can be passed to the next. */
export type Call<Result> = (target: LibraryFunction, ...parameters: unknown[]) => Result;

/** Names a function by a shorthand property, such as `{ fractal }`, which survives minifying. */
export function libraryFunction(
  packageName: string,
  shorthand: Record<string, LibraryFunction['run']>,
): LibraryFunction {
  const [[name, run]] = Object.entries(shorthand);
  return { from: `@hatfield/${packageName}`, name, run };
}

/** Whether a parameter of a call is itself a library function. */
export function isLibraryFunction(value: unknown): value is LibraryFunction {
  return typeof (value as LibraryFunction | undefined)?.run === 'function';
}
