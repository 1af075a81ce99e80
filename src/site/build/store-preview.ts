import { NotAllowed } from '../../domain/shared/errors.ts';
import { previewCacheOf } from '../../ui/offline/site-preview.ts';
import type { SiteFile } from './site-file.ts';

const WORKER_TIMEOUT_MS = 60_000;

const TYPES: Record<string, string> = {
  html: 'text/html; charset=utf-8',
  css: 'text/css',
  js: 'text/javascript',
  json: 'application/json',
  svg: 'image/svg+xml',
  jpg: 'image/jpeg',
};

/** Puts a site's files where the app's service worker serves them, so that the preview is the real site. */
export async function storePreview(files: AsyncIterable<SiteFile>, appUrl: string, previewUrl: string): Promise<void> {
  await workerIsReady();
  const cache = await caches.open(previewCacheOf(appUrl));
  for (const old of await cache.keys()) if (old.url.startsWith(previewUrl)) await cache.delete(old);
  for await (const { path, contents } of files) {
    const ending = path.split('.').at(-1)!;
    const headers = { 'content-type': TYPES[ending] ?? `image/${ending}` };
    await cache.put(previewUrl + path.replace(/index\.html$/, ''), new Response(contents, { headers }));
  }
}

/** On a first visit the worker may still be storing the app. */
function workerIsReady(): Promise<unknown> {
  const refusal = new NotAllowed(
    'A preview needs the app to be stored for offline use, which this browser has not done. Publishing works without it.',
  );
  if (!('serviceWorker' in navigator)) throw refusal;
  return new Promise((resolve, reject) => {
    void navigator.serviceWorker.ready.then(resolve);
    setTimeout(() => reject(refusal), WORKER_TIMEOUT_MS);
  });
}
