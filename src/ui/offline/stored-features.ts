import { messageSW } from 'workbox-window/messageSW.js';
import { wantFeature, type OptionalFeature } from './wanted-features.ts';

/**
 * Stores a feature's code for offline use, in this release and every later one, and tells whether it is all here now.
 * What cannot be fetched now is fetched when the app next checks its offline copy, so nobody needs to wait for this.
 */
export async function keepFeatureOffline(name: OptionalFeature): Promise<boolean> {
  if (!('serviceWorker' in navigator)) return false;
  try {
    await wantFeature(new URL('./', location.href).href, name);
    const worker = (await navigator.serviceWorker.getRegistration())?.active;
    return Boolean(worker && (await messageSW(worker, { type: 'MEND' })));
  } catch {
    // A full disk or forbidden storage. The feature still works while there is a network.
    return false;
  }
}
