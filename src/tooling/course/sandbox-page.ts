import { createHash } from 'node:crypto';
import { bundle } from './bundle.ts';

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
