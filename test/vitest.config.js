// The groups of tests. Each has an npm script.

import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('..', import.meta.url));
const SHIPPED = ['test/package/*.test.js', 'test/runtimes/*.test.js'];
const SLOW = 'test/**/*.slow.test.js';
const RELEASED = 'test/released/*.test.js';

// The bundles are loaded by Node itself, as users load them.
const common = {
  root,
  testTimeout: 180_000,
  hookTimeout: 300_000,
  server: { deps: { external: [/\/build\//] } },
};

export default defineConfig({
  root,
  test: {
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...common,
          name: 'unit',
          include: ['test/**/*.test.js'],
          exclude: [...SHIPPED, RELEASED, SLOW, '**/node_modules/**'],
        },
      },
      { test: { ...common, name: 'slow', include: [SLOW] } },
      {
        test: {
          ...common,
          name: 'released',
          include: [RELEASED],
          globalSetup: 'test/released/releases.js',
        },
      },
      {
        test: {
          ...common,
          name: 'runtimes',
          include: SHIPPED,
          globalSetup: 'test/support/install-tarball.js',
        },
      },
    ],
  },
});
