/**
 * Keeps one whole release of the app on the device.
 *
 * - A release installs only if every file arrives and matches its checksum. Otherwise the old one carries on.
 * - The files of an optional feature are part of it once that feature has been turned on.
 * - It takes over only when a person asks it to, or when every tab has been closed.
 * - The files of older releases stay until no tab can still want them.
 */
import { PrecacheController, type PrecacheEntry, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';
import { PREVIEW_FOLDER, previewCacheOf } from './site-preview.ts';
import { storeRelease } from './store-release.ts';
import { COURSE_CACHE, keepCourseStored } from './stored-course.ts';
import { wantedFeatures } from './wanted-features.ts';

/** A file with `features` is needed only by those optional features. */
type ReleaseFile = PrecacheEntry & { features?: string[] };

declare const self: ServiceWorkerGlobalScope;

const { scope } = self.registration;
const files = self.__WB_MANIFEST as ReleaseFile[];
/** Two copies of Vitrine on one host must not tidy away each other's files. */
const RELEASE_CACHE = `vitrine-release ${scope}`;

const release = new PrecacheController({ cacheName: RELEASE_CACHE });
release.addToCacheList(files);

self.addEventListener('install', (event) => event.waitUntil(storeWantedFiles()));
self.addEventListener('install', (event) => event.waitUntil(keepCourseStored()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

registerRoute(new PrecacheRoute(release, { ignoreURLParametersMatching: [/.*/] }));
serveStored('assets/', RELEASE_CACHE);
serveStored('course/', COURSE_CACHE);

// The preview of a seller's site is on no host. Once the browser has cleared it, the page that makes it opens.
registerRoute(
  ({ url }) => url.href.startsWith(scope + PREVIEW_FOLDER),
  async ({ request }) =>
    (await caches.match(request.url.replace(/[?#].*/s, ''), { cacheName: previewCacheOf(scope) })) ??
    Response.redirect(`${scope}#/manage/online`),
);

function serveStored(folder: string, cacheName: string): void {
  registerRoute(
    ({ url }) => url.href.startsWith(scope + folder),
    async ({ request }) => (await caches.match(request.url, { cacheName, ignoreVary: true })) ?? fetch(request),
  );
}

self.addEventListener('message', (event) => {
  if (event.data?.type === 'SKIP_WAITING') void self.skipWaiting();
  if (event.data?.type === 'OPENED') event.waitUntil(forgetOldReleases(event, event.data.page));
  if (event.data?.type === 'MEND') event.waitUntil(mend().then((isWhole) => event.ports[0]?.postMessage(isWhole)));
});

async function storeWantedFiles(): Promise<void> {
  const wanted = await wantedFeatures(scope);
  const needed = files.filter(({ features }) => !features || features.some((name) => wanted.includes(name)));
  await storeRelease(release, RELEASE_CACHE, new Set(needed.map(({ url }) => new URL(url, scope).href)));
}

function mend(): Promise<boolean> {
  return storeWantedFiles().then(
    () => true,
    () => false,
  );
}

/** `page` is the script that the tab started from, which tells its release. */
async function forgetOldReleases(event: ExtendableMessageEvent, page: string): Promise<void> {
  const isOnlyTab = (await openTabs()).length === 1;
  const nextRelease = self.registration.installing ?? self.registration.waiting;
  if (isOnlyTab && !nextRelease && release.getCacheKeyForURL(page)) await release.activate(event);
}

async function openTabs(): Promise<WindowClient[]> {
  const windows = await self.clients.matchAll({ type: 'window', includeUncontrolled: true });
  return windows.filter((tab) => tab.url.startsWith(scope) && tab.frameType !== 'nested');
}

self.addEventListener('notificationclick', (event) => {
  event.notification.close();
  event.waitUntil(showShop(event.notification.data?.route));
});

/** An open tab is brought forward and not moved, because it may be in the middle of a sale. */
async function showShop(route: unknown): Promise<void> {
  const [tab] = await openTabs();
  if (tab) await tab.focus();
  else await self.clients.openWindow(scope + (typeof route === 'string' && route.startsWith('#/') ? route : ''));
}
