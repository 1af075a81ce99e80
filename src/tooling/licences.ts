import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

interface PackageFile {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly dependencies?: Record<string, string>;
  readonly devDependencies?: Record<string, string>;
}

const read = (...path: string[]): string => readFileSync(join(...path), 'utf8');
const packageIn = (folder: string): PackageFile => JSON.parse(read(folder, 'package.json')) as PackageFile;

/**
 * Writes `licences.txt` into the site. Vite's own list would leave out the workers, the course and the fonts, which are
 * built apart, so this one starts from every package that the site's source names.
 */
export function licences(): Plugin {
  let root = '';
  return {
    name: 'vitrine:licences',
    apply: 'build',
    configResolved: (config) => void (root = config.root),
    generateBundle() {
      const notices = [read(root, 'LICENSE'), ...bundledFolders(root).map(noticeOf)];
      this.emitFile({ type: 'asset', fileName: 'licences.txt', source: notices.join(`\n${'-'.repeat(80)}\n\n`) });
    },
  };
}

function bundledFolders(root: string): string[] {
  const source = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(ts|svelte|css)$/.test(path) && !/^(tooling|cli)\b/.test(path))
    .map((path) => read(root, 'src', path))
    .join('\n');
  const { dependencies, devDependencies } = packageIn(root);
  const isNamed = (name: string): boolean => new RegExp(`(from '|import\\(?\\s?'|url\\(.*)${name}['/]`).test(source);
  const named = Object.keys({ ...dependencies, ...devDependencies }).filter(isNamed);
  const folders = new Set(named.map((name) => join(root, 'node_modules', name)));
  for (const folder of folders) {
    for (const name of Object.keys(packageIn(folder).dependencies ?? {})) {
      const nested = join(folder, 'node_modules', name);
      if (!name.startsWith('@types/')) folders.add(existsSync(nested) ? nested : join(root, 'node_modules', name));
    }
  }
  return [...folders].sort();
}

function noticeOf(folder: string): string {
  const { name, version, license = 'see below' } = packageIn(folder);
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  return [`${name} ${version} (${license})\n`, ...files.map((file) => read(folder, file))].join('\n');
}
