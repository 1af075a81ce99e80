import { LinkRefused } from '../../domain/online/link-values.ts';
import { html } from '../html.ts';
import type { SiteData } from '../site-data.ts';
import { byId, draw, explain } from './dom.ts';
import { SITE_URL } from './visitor-storage.ts';

/** Draws a page from what follows its `#`, and again whenever that changes. A link that is refused says why. */
export async function followLink(show: (link: string) => Promise<void>): Promise<void> {
  const open = (): Promise<void> =>
    show(location.hash).catch((error: unknown) => {
      draw(
        byId('view'),
        html`<div class="narrow empty">
          <h1>This link cannot be opened</h1>
          <p role="alert">${explain(error)}</p>
          <a class="button" href="${SITE_URL}cart/">See your cart and requests</a>
        </div>`,
      );
    });
  addEventListener('hashchange', () => void open());
  await open();
}

export function refuseOtherShop(link: { shop: string; currency: string }, { id, settings, isPreview }: SiteData): void {
  // A preview may have been made before the shop was given its id.
  if (link.shop !== id && !isPreview)
    throw new LinkRefused('other-shop', `This link belongs to another shop, and not to ${settings.name}.`);
  if (link.currency !== settings.currency) {
    throw new LinkRefused(
      'other-shop',
      `This link is in ${link.currency}, and the shop now sells in ${settings.currency}.`,
    );
  }
}
