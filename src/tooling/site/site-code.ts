import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build, type BuildOptions } from 'esbuild';
import type { SiteCode } from '../../site/build/site-file.ts';
import { OLDEST_BROWSERS } from '../oldest-browsers.ts';

/** Those of the libraries that a site's scripts hold. Their terms ask that they go wherever the code goes. */
const LICENCES = ['decimal.js/LICENCE.md', 'fflate/LICENSE', 'uqr/LICENSE'];

/** Bundles the scripts and styles that every published site shares. */
export async function bundleSiteCode(root: string): Promise<SiteCode> {
  const target = Object.entries(OLDEST_BROWSERS).map(([browser, version]) => browser + version);
  const bundled = async (entry: string, options: BuildOptions = {}): Promise<[path: string, text: string][]> => {
    const common = { absWorkingDir: root, outdir: 'static', bundle: true, minify: true, target };
    const { outputFiles } = await build({
      ...common,
      entryPoints: { site: `src/site/${entry}` },
      ...options,
      write: false,
    });
    return outputFiles.map(({ path, text }) => [`static/${basename(path)}`, text]);
  };
  const [scripts, [styles], [worker]] = await Promise.all([
    bundled('browser/start.ts', { format: 'esm', splitting: true }),
    bundled('styles/site.css'),
    bundled('worker/offline.ts', { format: 'iife' }),
  ]);
  const licences = LICENCES.map((path) => `${path}\n\n${readFileSync(join(root, 'node_modules', path), 'utf8')}`);
  return {
    licences: licences.join('\n\n'),
    scripts: Object.fromEntries(scripts),
    styles: styles![1],
    worker: worker![1],
  };
}

export const siteCodeModule = async (root: string): Promise<string> =>
  `export default ${JSON.stringify(await bundleSiteCode(root))};`;
