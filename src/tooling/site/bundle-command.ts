/** Makes `vitrine publish` one file, so that the package needs none of the libraries that the app is built with. */
import { build } from 'esbuild';
import { siteCodeModule } from './site-code.ts';

await build({
  entryPoints: ['src/cli/publish.ts'],
  outfile: 'lib/cli/publish.js',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  plugins: [
    {
      name: 'site-code',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^virtual:site-code$/ }, ({ path }) => ({ path, namespace: 'site' }));
        onLoad({ filter: /./, namespace: 'site' }, async () => ({ contents: await siteCodeModule(process.cwd()) }));
      },
    },
  ],
});
