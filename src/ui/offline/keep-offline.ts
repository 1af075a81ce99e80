// The package's default entry is compiled down to ES5, and is half as large again.
import { messageSW } from 'workbox-window/messageSW.js';
import { Workbox } from 'workbox-window/Workbox.js';
import type { Installation } from './installation.svelte.ts';

/** Registers the service worker and keeps `installation` told. `page` is the address of this release's first script. */
export async function keepOffline(installation: Installation, page: string): Promise<void> {
  if (!isSecureContext) return;
  if (!('serviceWorker' in navigator)) {
    installation.offlineCopy = 'unsupported';
    return;
  }
  const workbox = new Workbox('service-worker.js');
  const registration = await workbox.register().catch(() => undefined);
  if (!registration) return checkOfflineCopy(installation);

  workbox.addEventListener('redundant', () => {
    if (!registration.active) installation.offlineCopy = 'failed';
  });
  offerUpdates(installation, workbox, registration);
  // An installed app may stay open for weeks, and a browser only looks for a new release when a page loads.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) workbox.update().catch(() => 'It is offline, so there is nothing new to find.');
  });

  const { active } = await navigator.serviceWorker.ready;
  active?.postMessage({ type: 'OPENED', page });
  const check = (): Promise<void> => checkOfflineCopy(installation);
  for (const event of ['focus', 'online', 'visibilitychange']) addEventListener(event, check);
  await check();
}

/** The worker looks at what is really stored, and fetches what has gone missing. */
async function checkOfflineCopy(installation: Installation): Promise<void> {
  const registration = await navigator.serviceWorker.getRegistration().catch(() => undefined);
  const isWhole = registration?.active && (await messageSW(registration.active, { type: 'MEND' }));
  installation.offlineCopy = isWhole ? 'stored' : 'failed';
}

function offerUpdates(installation: Installation, workbox: Workbox, registration: ServiceWorkerRegistration): void {
  let mayReload = (): boolean => false;

  function update(isSafe: () => boolean): void {
    // With nothing waiting, another tab has switched over already.
    if (!registration.waiting) return location.reload();
    mayReload = isSafe;
    workbox.messageSkipWaiting();
  }

  // Workbox reports only the first release that a page sees, so the registration is watched directly.
  function offerIfWaiting(): void {
    if (registration.waiting && registration.active) installation.update = update;
  }
  function watchInstall(): void {
    registration.installing?.addEventListener('statechange', offerIfWaiting);
  }
  registration.addEventListener('updatefound', watchInstall);
  watchInstall();
  offerIfWaiting();

  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (mayReload()) location.reload();
    mayReload = () => false;
  });
}
