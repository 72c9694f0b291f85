// How Vite serves and builds the playground's two pages.

import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

export default {
  resolve: {
    alias: {
      // Inside this repository the package is its own build.
      'modular-subset-sum/pool': here('../../build/pool.js'),
      'modular-subset-sum': here('../../build/index.js'),
      // For the command's reader, which the playground shares.
      'csv-parse/sync': 'csv-parse/browser/esm/sync',
    },
  },
  build: {
    outDir: here('../../build/playground'),
    emptyOutDir: true,
    rollupOptions: { input: [here('index.html'), here('amounts.html')] },
  },
};
