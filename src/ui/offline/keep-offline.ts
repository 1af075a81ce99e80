import type { Installation } from './installation.svelte.ts';

/** Registers the service worker and keeps `installation` told. `page` is the address of this release's first script. */
export async function keepOffline(installation: Installation, page: string): Promise<void> {
  if (!isSecureContext) return;
  if (!('serviceWorker' in navigator)) {
    installation.offlineCopy = 'unsupported';
    return;
  }
  // The release's files would compete for the network with the page's own pictures and fonts.
  if (document.readyState !== 'complete') await new Promise((loaded) => addEventListener('load', loaded));
  const registration = await navigator.serviceWorker.register('service-worker.js').catch(() => undefined);
  if (!registration) {
    installation.offlineCopy = navigator.serviceWorker.controller ? 'stored' : 'failed';
    return;
  }

  watchReleases(installation, registration);
  // An installed app may stay open for weeks, and a browser only looks for a new release when a page loads.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => 'It is offline, so there is nothing new to find.');
  });

  const { active } = await navigator.serviceWorker.ready;
  installation.offlineCopy = 'stored';
  active?.postMessage({ type: 'OPENED', page });
}

/** A release that installs beside an older one is offered as an update. If the very first fails, there is no copy. */
function watchReleases(installation: Installation, registration: ServiceWorkerRegistration): void {
  function offerIfWaiting(): void {
    if (registration.waiting && registration.active) installation.update = (may) => switchOver(registration, may);
  }
  function watchInstall(): void {
    const worker = registration.installing;
    worker?.addEventListener('statechange', () => {
      if (worker.state === 'redundant' && !registration.active) installation.offlineCopy = 'failed';
      offerIfWaiting();
    });
  }
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerIfWaiting();
}

/** Lets a waiting release in, and reloads once it has taken over, if `mayReload` still agrees by then. */
export function switchOver(registration: ServiceWorkerRegistration | undefined, mayReload = () => true): void {
  // With nothing waiting, another tab has switched over already, or there is no newer release.
  if (!registration?.waiting) return location.reload();
  navigator.serviceWorker.addEventListener('controllerchange', () => mayReload() && location.reload(), { once: true });
  registration.waiting.postMessage({ type: 'SKIP_WAITING' });
}
