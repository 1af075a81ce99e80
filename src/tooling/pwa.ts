import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { Plugin, PluginOption } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { featuresByFile } from './optional-features.ts';

/** Builds the service worker with the list of every file in the release. The course is left out: it is stored on request. */
export function pwa(): PluginOption {
  let outDir = 'dist';
  let features = new Map<string, string[]>();
  const noteOutput: Plugin = {
    name: 'vitrine:output',
    configResolved: ({ root, build }) => void (outDir = resolve(root, build.outDir)),
    writeBundle: (_, bundle) => void (features = featuresByFile(bundle)),
  };

  /** The browser refuses a file that does not match, such as a missing one that the host answers with `index.html`. */
  async function withChecksum<Entry extends { url: string }>(entry: Entry): Promise<Entry & { integrity?: string }> {
    if (entry.url === 'index.html') return entry;
    const contents = await readFile(resolve(outDir, entry.url));
    return { ...entry, integrity: `sha256-${createHash('sha256').update(contents).digest('base64')}` };
  }

  return [
    noteOutput,
    allowDevServer(),
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/ui/offline',
      filename: 'service-worker.ts',
      injectRegister: false,
      manifest: false,
      injectManifest: {
        rollupFormat: 'iife',
        // Named one by one, because a host keeps files of its own, such as `_headers`, to itself.
        globPatterns: ['{assets,demo,icons}/**', 'index.html', 'manifest.webmanifest', 'course-files.json'],
        maximumFileSizeToCacheInBytes: Number.MAX_SAFE_INTEGER,
        manifestTransforms: [
          (entries) => ({ manifest: entries.map((entry) => ({ ...entry, features: features.get(entry.url) })) }),
          async (entries) => ({ manifest: await Promise.all(entries.map(withChecksum)) }),
        ],
      },
    }),
  ];
}

/** `npm run dev` injects styles and opens a socket, which the page's Content-Security-Policy would refuse. */
function allowDevServer(): Plugin {
  return {
    name: 'vitrine:allow-dev-server',
    apply: 'serve',
    transformIndexHtml: (html) => html.replace(/<meta\s+http-equiv="Content-Security-Policy"[^>]*>/, ''),
  };
}
