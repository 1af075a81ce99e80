import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { normalizePath, parseSync, type Plugin, type Rolldown } from 'vite';
import { SHOWN_LAYERS, TRACED_LAYERS } from '../learn/source/layers.ts';
import { instrument } from '../learn/xray/instrument/instrument.ts';
import { outline } from '../learn/xray/instrument/outline.ts';
import type { Syntax } from '../learn/xray/instrument/syntax.ts';

const ROOT = normalizePath(fileURLToPath(new URL('../../', import.meta.url)));
const HOOKS = posix.join(ROOT, 'src/learn/xray/hooks.ts');

/**
 * These change real objects, but are no action of the user's, and would push those out of the X-ray: the demo's past
 * sales, a page's object catching up with a commit, and a stored cart being filled again.
 */
const BACKGROUND = [
  'src/demo/history.ts',
  'src/composition/sample-history.ts',
  'src/ui/bridge/live-object.svelte.ts',
  'src/app/storefront/stored-cart.ts',
];

/** These keep pages up to date. They take part in every action, and say nothing about any. */
const UNRECORDED = ['src/app/live-query.ts', 'src/app/ports/row-set.ts'];

const parse = (path: string, source: string): Syntax =>
  parseSync(path, source, { preserveParens: false }).program as unknown as Syntax;

function shownFiles(): [path: string, source: string][] {
  return SHOWN_LAYERS.map((layer) => `src/${layer}`)
    .flatMap((folder) =>
      readdirSync(ROOT + folder, { recursive: true, encoding: 'utf8' }).map((file) =>
        posix.join(folder, normalizePath(file)),
      ),
    )
    .filter((path) => path.endsWith('.ts'))
    .sort()
    .map((path) => [path, readFileSync(ROOT + path, 'utf8')]);
}

/** Browsers store files unpacked. As plain JSON, the source and its outlines would be a third of the offline copy. */
const pack = (value: unknown): Buffer => gzipSync(JSON.stringify(value), { level: 9 });

// These write the text of modules.
const UNPACK = `import { gunzipSync, strFromU8, strToU8 } from 'fflate';
const unpack = (bytes) => JSON.parse(strFromU8(gunzipSync(bytes)));`;
const inlined = (bytes: Buffer): string => `strToU8(atob('${bytes.toString('base64')}'), true)`;

function outlinesModule(): string {
  const outlines = shownFiles().flatMap(([path, source]) => outline(path, source, parse(path, source)));
  return `${UNPACK}\nexport default unpack(${inlined(pack(outlines))});`;
}

/** The app fetches the source as a file, which is a quarter smaller. Tests and the sandbox can fetch nothing. */
function sourcesModule(context: Rolldown.PluginContext): string {
  const source = pack(Object.fromEntries(shownFiles()));
  const { mode, config } = context.environment;
  if (mode !== 'build' || config.build.lib) return `${UNPACK}\nexport default async () => unpack(${inlined(source)});`;
  // Some hosts unpack a file whose name ends in .gz.
  const file = context.emitFile({ type: 'asset', name: 'sources.bin', source });
  return `${UNPACK}
export default async () => {
  const response = await fetch(import.meta.ROLLUP_FILE_URL_${file});
  if (!response.ok) throw new Error('The source could not be fetched.');
  return unpack(new Uint8Array(await response.arrayBuffer()));
};`;
}

/** The shop's source text and the outlines of its classes, read afresh in every build so that they cannot go stale. */
function generatedModules(): Plugin {
  return {
    name: 'vitrine:xray-source',
    resolveId: { filter: { id: /^virtual:xray\// }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: /^\0virtual:xray\// },
      handler(id) {
        return id.endsWith('/sources') ? sourcesModule(this) : outlinesModule();
      },
    },
  };
}

function tracingHooks(): Plugin {
  return {
    name: 'vitrine:xray-hooks',
    enforce: 'pre',
    transform: {
      filter: { id: new RegExp(`/src/(${TRACED_LAYERS.join('|')})/.*\\.ts$|/(${BACKGROUND.join('|')})$`) },
      handler(source, id) {
        const path = posix.relative(ROOT, id);
        if (UNRECORDED.includes(path)) return null;
        const author = BACKGROUND.includes(path) ? 'background' : 'shop';
        if (author === 'shop' && !TRACED_LAYERS.some((layer) => path.startsWith(`src/${layer}/`))) return null;
        const code = instrument(source, parse(id, source), { path, author });
        if (!code.hasChanged()) return null;
        code.append(`\nimport * as __xray from ${JSON.stringify(HOOKS)};\n`);
        return { code: code.toString(), map: code.generateMap().toString() };
      },
    },
  };
}

/** Unit tests run the source as it is written, and `VITRINE_XRAY=off` builds it so, for the benchmark to compare. */
export function xray({ trace = !process.env.VITEST && process.env.VITRINE_XRAY !== 'off' } = {}): Plugin[] {
  return trace ? [generatedModules(), tracingHooks()] : [generatedModules()];
}
