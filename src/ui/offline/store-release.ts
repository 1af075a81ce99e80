import { copyResponse } from 'workbox-core';
import type { PrecacheController } from 'workbox-precaching';

/** How many files are fetched at a time, which leaves the page some of the browser's connections. */
const AT_ONCE = 3;

/**
 * Fetches those of the release's `urls` that the cache lacks, and rejects unless all arrive whole. It installs a release,
 * and mends one whose files the browser or another page of the same origin has deleted.
 */
export async function storeRelease(release: PrecacheController, cacheName: string, urls: Set<string>): Promise<void> {
  const cache = await caches.open(cacheName);
  const stored = new Set((await cache.keys()).map(({ url }) => url));
  const missing = [...release.getURLsToCacheKeys()].filter(([url, key]) => urls.has(url) && !stored.has(key));

  async function download(url: string, key: string, httpCache: RequestCache): Promise<Response> {
    const response = await fetch(url, { cache: httpCache, integrity: release.getIntegrityForCacheKey(key) });
    if (!response.ok || (url.endsWith('/index.html') && !startsRelease(await response.clone().text(), release))) {
      throw new Error(`The host did not supply this release's ${url}.`);
    }
    // A browser will not open a page from an answer that was redirected.
    return response.redirected ? copyResponse(response) : response;
  }

  async function storeNext(): Promise<void> {
    for (let file = missing.pop(); file; file = missing.pop()) {
      const [url, key] = file;
      // The HTTP cache has what the page has just loaded, but it may also hold a wrong answer for a year.
      await cache.put(key, await download(url, key, 'default').catch(() => download(url, key, 'reload')));
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, storeNext));
}

/** Hosts add to HTML, so `index.html` has no checksum. It must at least start this release's code. */
function startsRelease(html: string, release: PrecacheController): boolean {
  const scripts = html.match(/assets\/[\w.-]+\.js/g) ?? [];
  return scripts.length > 0 && scripts.every((script) => release.getCacheKeyForURL(script));
}
