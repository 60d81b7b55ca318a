import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = (path) => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
  resolve: {
    // Generated code and the tests must share one copy of the runtime, or `instanceof SqlError` fails.
    alias: [
      { find: /^sqlpl$/, replacement: source('compiler/index.ts') },
      { find: /^sqlpl\/dynamic$/, replacement: source('compiler/dynamic/index.ts') },
      { find: /^sqlpl\/runtime$/, replacement: source('runtime/index.ts') },
      { find: /^sqlpl\/database$/, replacement: source('runtime/database/index.ts') },
      { find: /^sqlpl\/jdbc$/, replacement: source('runtime/jdbc/index.ts') },
    ],
  },
  test: {
    include: ['test/**/*.test.js'],
    // Loading the compiler afresh for every file would take longer than the tests do.
    isolate: false,
    // The default leaves one core idle, which doubles the time on a machine with two.
    maxWorkers: Math.min(availableParallelism(), 4),
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
