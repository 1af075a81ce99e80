import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { course } from './src/tooling/course.ts';
import { lowerDecorators } from './src/tooling/decorators.ts';
import { licences } from './src/tooling/licences.ts';
import { OLDEST_BROWSERS } from './src/tooling/oldest-browsers.ts';
import { pwa } from './src/tooling/pwa.ts';
import { site } from './src/tooling/site.ts';
import { xray } from './src/tooling/xray.ts';

/** The X-ray shows the names of classes, so the minifier keeps those. Names of functions would cost 6 kB more. */
const keepNames = { class: true, function: false };

/** Dexie's default entry is compiled down to ES5, which is 2 kB larger. */
const modernDexie = fileURLToPath(new URL('node_modules/dexie/dist/modern/dexie.mjs', import.meta.url));

export default defineConfig({
  base: './',
  plugins: [
    xray(),
    course(),
    site(),
    lowerDecorators(),
    svelte({ configFile: false, compilerOptions: { runes: true } }),
    licences(),
    pwa(),
  ],
  resolve: { alias: [{ find: /^dexie$/, replacement: modernDexie }] },
  // Each worker is one file, because WebKit runs a worker's entry file again when a lazy chunk imports from it.
  worker: { format: 'es', plugins: () => [lowerDecorators()], rolldownOptions: { output: { codeSplitting: false } } },
  build: {
    target: Object.entries(OLDEST_BROWSERS).map(([browser, version]) => browser + version),
    reportCompressedSize: false,
    // The playground's TypeScript compiler is one large chunk by nature, and loads on demand.
    chunkSizeWarningLimit: 8000,
    // The list of every page's chunks would add 2 kB to the first script, and the service worker stores them anyway.
    modulePreload: false,
    rolldownOptions: {
      optimization: { inlineConst: { mode: 'all', pass: 2 } },
      checks: { pluginTimings: false },
      output: { minify: { mangle: { toplevel: true, keepNames }, compress: { keepNames }, codegen: true } },
    },
  },
  test: {
    // Journeys spend much of their time waiting, so even two cores can run two at once.
    maxWorkers: Math.max(2, Math.floor(availableParallelism() / 2)),
    // Amounts are shown in the reader's own language, and the tests expect English.
    env: { LC_ALL: 'en_US.UTF-8' },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['test/**/*.test.ts'],
          exclude: ['test/browser/**', 'test/engines/**', 'test/couchdb/**'],
          testTimeout: 60_000,
        },
      },
      ...['browser', 'engines', 'couchdb'].map((name) => ({
        extends: true as const,
        test: {
          name,
          include: [`test/${name}/**/*.test.ts`],
          globalSetup: 'test/browser/support/build.ts',
          testTimeout: 240_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 20_000 } },
        },
      })),
    ],
  },
});
