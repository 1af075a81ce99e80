import { createServer, createServerModuleRunner } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { lowerDecorators } from '../../../src/tooling/decorators.ts';
import { xray } from '../../../src/tooling/xray.ts';

/** Unit tests run the source as it is written. This loads a second copy with the build's hooks, and gives its exports. */
export function useHookedSource(paths) {
  const exported = {};
  let server;
  beforeAll(async () => {
    server = await createServer({
      configFile: false,
      plugins: [xray({ trace: true }), lowerDecorators()],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null },
    });
    const runner = createServerModuleRunner(server.environments.ssr, { hmr: false });
    for (const path of paths) Object.assign(exported, await runner.import(`/${path}.ts`));
  }, 120_000);
  afterAll(() => server.close());
  return exported;
}
