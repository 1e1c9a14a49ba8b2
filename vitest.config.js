import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { testOnSources } from './scripts/test-on-sources.js';

// In a package's folder, Vitest finds this file and runs that package's tests. A package with a
// Vite config of its own has to name this one with --config.
export default defineConfig({
  plugins: [testOnSources()],
  test: {
    include: ['**/test/**/*.test.ts'],
    setupFiles: [fileURLToPath(new URL('scripts/seed-property-tests.js', import.meta.url))],
    // Vitest would leave one core idle, which on a small machine is half of them.
    maxWorkers: availableParallelism(),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
