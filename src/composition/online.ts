import type { SiteTools } from '../app/online/site-tools.ts';
import type { ShopKind } from '../app/ports/device.ts';
import { NotAllowed } from '../domain/shared/errors.ts';
import { siteTools } from '../site/site-tools.ts';
import { PREVIEW_FOLDER } from '../ui/offline/site-preview.ts';
import { keepFeatureOffline } from '../ui/offline/stored-features.ts';

// Whoever has come this far will want to take orders in with no network.
void keepFeatureOffline('publishing');

export function siteToolsFor(kind: ShopKind): SiteTools {
  const appUrl = new URL('./', location.href).href;
  return siteTools({
    appUrl,
    previewUrl: `${appUrl}${PREVIEW_FOLDER}${kind}/`,
    code: async () => (await import('virtual:site-code')).default,
    async appFile(path) {
      const response = await fetch(appUrl + path).catch(() => {
        throw new NotAllowed('The sample pictures could not be loaded. Check the connection, and try again.');
      });
      // Some hosts answer for a missing file with the app's own page.
      const isPicture = response.ok && response.headers.get('content-type')?.startsWith('image/');
      return isPicture ? new Uint8Array(await response.arrayBuffer()) : undefined;
    },
  });
}
