import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, transform, type BuildOptions } from 'esbuild';

/** One entry point and all that it imports, as a single classic script. What it exports becomes the variable `guest`. */
export async function bundle(root: string, entry: string, options: BuildOptions = {}): Promise<string> {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    format: 'iife',
    target: 'es2022',
    minify: true,
    keepNames: true,
    ...options,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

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

/**
 * The page that holds the sandboxed frame. Its policy allows no address at all, and the frame and its worker inherit
 * it. `frame-src` falls back to 'none' too, which is what stops the frame from navigating itself somewhere.
 */
export async function sandboxPage(root: string): Promise<string> {
  const frameScript = await bundle(root, 'src/learn/sandbox/frame-page.ts');
  const hostScript = await bundle(root, 'src/learn/sandbox/host-page.ts');
  const allowed = [frameScript, hostScript].map(
    (text) => `'sha256-${createHash('sha256').update(text).digest('base64')}'`,
  );
  const policy = [
    `default-src 'none'`,
    `script-src ${allowed.join(' ')} 'unsafe-eval'`,
    'worker-src blob:',
    `style-src 'unsafe-inline'`,
    'img-src data: blob:',
    'font-src data:',
    `form-action 'none'`,
    `base-uri 'none'`,
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="color-scheme" content="light dark">
<title>Sandbox</title>
<style>html, body, iframe { display: block; width: 100%; height: 100%; margin: 0; border: 0 }</style>
<template><title>Practice shop</title><script>${frameScript}</script></template>
<script>${hostScript}</script>
</html>`;
}
