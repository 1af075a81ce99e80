import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'vitest/config';
import { course } from './src/tooling/course.ts';
import { lowerDecorators } from './src/tooling/decorators.ts';
import { pwa } from './src/tooling/pwa.ts';
import { xray } from './src/tooling/xray.ts';

export default defineConfig({
  base: './',
  plugins: [xray(), course(), lowerDecorators(), svelte({ configFile: false }), pwa()],
  worker: { format: 'es', plugins: () => [lowerDecorators()] },
  build: {
    target: 'es2022',
    reportCompressedSize: false,
    // The playground's TypeScript compiler is one large chunk by nature, and loads on demand.
    chunkSizeWarningLimit: 8000,
    rolldownOptions: { output: { keepNames: true } },
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['test/**/*.test.ts'], exclude: ['test/browser/**'], testTimeout: 60_000 },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          globalSetup: 'test/browser/support/build.ts',
          testTimeout: 240_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 20_000 } },
        },
      },
    ],
  },
});
