import { addresses, sharedMemory } from './memory.js';
import { startModule } from './module.js';
import { unpack } from './unpack.js';

/** A module that works on arrays of the shared memory. It has no tables, so it disturbs no other. */
export interface Steps<Name extends string> {
  /** An array's address, or 0 if the module cannot reach it or cannot run. */
  addressOf(array: object): number;
  /** The module's functions, once `addressOf` has given an address. */
  run: Record<Name, (...values: number[]) => number>;
}

/** Compiles such a module when an address is first asked for. */
export function lazySteps<Name extends string>(text: string): Steps<Name> {
  let isReady: boolean | undefined;
  const steps = {
    addressOf(array: object) {
      if (isReady === undefined) {
        const module = startModule(unpack(text), sharedMemory());
        isReady = !!module;
        steps.run = module?.exports as unknown as Steps<Name>['run'];
      }
      return (isReady && addresses.get(array)) || 0;
    },
  } as Steps<Name>;
  return steps;
}
