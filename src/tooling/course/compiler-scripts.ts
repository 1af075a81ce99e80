import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import { bundle } from './bundle.ts';

/** The compiler is 9 MB, and changes only with its version, so it is minified once and kept out of every bundle. */
export async function minifiedTypeScript(root: string): Promise<string> {
  const home = join(root, 'node_modules/typescript');
  const { version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  const cached = join(root, `node_modules/.cache/vitrine/typescript-${version}.js`);
  if (!existsSync(cached)) {
    const { code } = await transform(readFileSync(join(home, 'lib/typescript.js')), { minify: true });
    // Written aside and renamed, so that a build running beside this one never reads half a file.
    const partial = `${cached}.${randomUUID()}`;
    mkdirSync(dirname(cached), { recursive: true });
    writeFileSync(partial, code);
    renameSync(partial, cached);
  }
  return readFileSync(cached, 'utf8');
}

/** The editor's worker. It finds the compiler in the global `ts`, which the script at `compilerUrl` defines. */
export function compilerWorker(root: string, compilerUrl: string): Promise<string> {
  return bundle(root, 'src/learn/compiler/compiler-worker.ts', {
    banner: { js: `importScripts(${JSON.stringify(compilerUrl)});` },
    external: ['fs', 'path'],
    plugins: [
      {
        name: 'global-typescript',
        setup(builder) {
          builder.onResolve({ filter: /^typescript$/ }, ({ path }) => ({ path, namespace: 'global' }));
          builder.onLoad({ filter: /./, namespace: 'global' }, () => ({ contents: 'export default globalThis.ts' }));
        },
      },
    ],
  });
}
