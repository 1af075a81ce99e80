import { createHash } from 'node:crypto';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BASE_PATH, DIST, staticFiles } from './site.ts';

const sha256 = (text) => createHash('sha256').update(text).digest('base64');
const md5 = (text) => createHash('md5').update(text).digest('hex');

/**
 * A second release, made from the built one without building again: every script has a new name, as it would after a
 * change to shared code, and the page says `data-release="next"`.
 */
export function nextRelease() {
  const folder = mkdtempSync(join(tmpdir(), 'vitrine-release-'));
  cpSync(DIST, folder, { recursive: true });
  const scripts = new Set(readdirSync(join(DIST, 'assets')).filter((name) => name.endsWith('.js')));
  const renamed = (text) => text.replace(/[\w.-]+\.js\b/g, (name) => (scripts.has(name) ? `next-${name}` : name));
  const read = (path) => readFileSync(join(DIST, path), 'utf8');

  let worker = renamed(read('service-worker.js'));
  for (const name of scripts) {
    const script = read(`assets/${name}`);
    rmSync(join(folder, 'assets', name));
    writeFileSync(join(folder, 'assets', `next-${name}`), renamed(script));
    worker = worker.replaceAll(sha256(script), sha256(renamed(script)));
  }
  const page = renamed(read('index.html')).replace('<html', '<html data-release="next"');
  writeFileSync(join(folder, 'index.html'), page);
  writeFileSync(join(folder, 'service-worker.js'), worker.replace(md5(read('index.html')), md5(page)));
  return { page, serve: staticFiles(folder, BASE_PATH), remove: () => rmSync(folder, { recursive: true }) };
}
