import type { Picture, SiteTools } from '../app/online/site-tools.ts';
import { NotAllowed } from '../domain/shared/errors.ts';
import { pauseNowAndThen } from './build/pause.ts';
import type { SiteCode } from './build/site-file.ts';
import { siteFiles } from './build/site-files.ts';
import { storePreview } from './build/store-preview.ts';
import { zipSite } from './build/zip-site.ts';
import { readRequest, replyLink } from './links/order-links.ts';

/** What differs between publishing in a browser, from the command line and in a test. */
interface SiteParts {
  readonly appUrl?: string;
  readonly previewUrl?: string;
  code(): Promise<SiteCode>;
  /** Reads a file that comes with the app. */
  appFile(path: string): Promise<Picture['bytes'] | undefined>;
}

export function siteTools({ appUrl, previewUrl, code, appFile }: SiteParts): SiteTools {
  return {
    appUrl,
    previewUrl,
    readRequest,
    replyLink,
    pause: pauseNowAndThen(),
    zip: async (contents, watch) => zipSite(siteFiles(contents, await code(), watch)),
    async preview(contents, watch) {
      if (!appUrl || !previewUrl) throw new NotAllowed('A preview needs a browser.');
      await storePreview(siteFiles(contents, await code(), { ...watch, isPreview: true }), appUrl, previewUrl);
      return previewUrl;
    },
    async samplePicture(path) {
      const bytes = await appFile(path);
      return bytes && { type: 'image/svg+xml', bytes };
    },
  };
}
