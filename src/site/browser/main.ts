import { html } from '../html.ts';
import { listingPrice } from '../pages/cards.ts';
import { WORKER_FILE } from '../site-data.ts';
import { draw, explain } from './dom.ts';
import { SiteShop } from './site-shop.ts';
import { SITE_URL } from './visitor-storage.ts';

const PAGES: Record<string, () => Promise<{ start(shop: SiteShop): Promise<void> | void }>> = {
  product: () => import('./product.ts'),
  search: () => import('./search.ts'),
  cart: () => import('./cart.ts'),
  request: () => import('./request.ts'),
  reply: () => import('./reply.ts'),
};

async function start(): Promise<void> {
  const [shop, page] = await Promise.all([SiteShop.open(), PAGES[document.documentElement.dataset.page ?? '']?.()]);
  offerSorting();
  await Promise.all([page?.start(shop), repriceCards(shop)]);
  Object.assign(window, { shop });
  // The preview is served by the seller's app, and needs no worker of its own.
  if (!shop.data.isPreview) keepOffline().catch(() => undefined);
}

function offerSorting(): void {
  const form = document.querySelector<HTMLFormElement>('form.sort');
  form?.removeAttribute('hidden');
  form?.addEventListener('change', () => form.requestSubmit());
}

/** The page shows the prices of the day on which it was published. A sale may have started or ended since. */
async function repriceCards(shop: SiteShop): Promise<void> {
  for (const price of document.querySelectorAll<HTMLElement>('[data-skus]')) {
    const skus = JSON.parse(price.dataset.skus!) as string[];
    const prices = await shop.pricesOf(skus).catch(() => undefined);
    const [first, ...others] = skus.flatMap((sku) => prices?.listed(sku) ?? []);
    if (prices && first) draw(price, listingPrice(prices, [first, ...others]));
  }
}

/** What the first page fetched did not pass through the worker, so the worker is told about it. */
async function keepOffline(): Promise<void> {
  if (navigator.serviceWorker.controller?.scriptURL === SITE_URL + WORKER_FILE) return;
  const registration = await navigator.serviceWorker.register(SITE_URL + WORKER_FILE);
  const seen = [location.href, ...performance.getEntriesByType('resource').map(({ name }) => name)];
  (registration.installing ?? registration.waiting ?? registration.active)?.postMessage(seen);
}

start().catch((error: unknown) => {
  const place = document.querySelector('#view, #outcome');
  if (place) draw(place, html`<p class="notice bad" role="alert">${explain(error)}</p>`);
});
