/**
 * Keeps a published site usable offline. The host is asked first, so that a new publication is seen at once.
 * It answers only for the site's own files, and touches only its own caches: an app may stand on the same host.
 */
declare const self: ServiceWorkerGlobalScope & {
  /** Written above this script when the site is published. */
  SITE: { edition: string; stored: string[]; own: string[] };
};

/** A host that takes longer than this gives way to the stored copy. */
const SLOW_HOST_MS = 4000;

const { scope } = self.registration;
const { edition, stored, own } = self.SITE;
const PREFIX = `shop ${scope} `;
const CACHE = PREFIX + edition;
const PICTURES = `${scope}pictures/`;
const SMALL_PICTURES = `${PICTURES}small/`;

/** A file is the same whatever follows its `?` or `#`. */
const keyOf = (url: string): string => url.replace(/[?#].*/s, '').replace(/index\.html$/, '');
const isOwn = (url: string): boolean =>
  url.startsWith(scope) && own.includes(keyOf(url).slice(scope.length).split('/')[0]!);
const isPicture = (url: string): boolean => url.startsWith(PICTURES);
/** Cards show a small copy of a product's picture. Offline, whichever of the two was seen stands in for the other. */
const otherSizeOf = (url: string): string =>
  url.startsWith(SMALL_PICTURES)
    ? PICTURES + url.slice(SMALL_PICTURES.length)
    : SMALL_PICTURES + url.slice(PICTURES.length);

self.addEventListener('install', (event) => {
  event.waitUntil(Promise.all(stored.map((path) => fetchAndKeep(scope + path))).then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => event.waitUntil(forgetOlderEditions().then(() => self.clients.claim())));

self.addEventListener('message', (event) => {
  const seen = (event.data as string[]).filter(isOwn);
  event.waitUntil(Promise.allSettled(seen.map(async (url) => (await kept(url)) ?? fetchAndKeep(url))));
});

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method === 'GET' && isOwn(request.url)) event.respondWith(answer(request));
});

async function answer(request: Request): Promise<Response> {
  const copy = await kept(request.url);
  // A picture's name changes with the picture.
  if (copy && isPicture(request.url)) return copy;
  const fresh = fetchAndKeep(request.url, request.redirect);
  const copyIfSlow = new Promise<Response>((resolve) => copy && setTimeout(resolve, SLOW_HOST_MS, copy));
  return Promise.race([fresh, copyIfSlow]).catch(async () => {
    if (isPicture(request.url)) return (await kept(otherSizeOf(request.url))) ?? Response.error();
    const explanation = `${scope}offline/`;
    const isPage = request.mode === 'navigate' && keyOf(request.url) !== explanation;
    return copy ?? (isPage ? Response.redirect(explanation) : Response.error());
  });
}

async function kept(url: string): Promise<Response | undefined> {
  return caches.match(keyOf(url), { cacheName: CACHE, ignoreVary: true });
}

async function fetchAndKeep(url: string, redirect: RequestRedirect = 'follow'): Promise<Response> {
  const response = await fetch(url, { cache: isPicture(url) ? 'default' : 'no-cache', redirect });
  // A full disk must not keep the page from showing.
  if (response.ok && !response.redirected)
    await (await caches.open(CACHE)).put(keyOf(url), response.clone()).catch(() => undefined);
  return response;
}

async function forgetOlderEditions(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
}

export {};
