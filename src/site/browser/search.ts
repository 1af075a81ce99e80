import type { ProductOrder, ProductQuery } from '../../app/ports/product-finder.ts';
import type { PublishedItem } from '../../domain/online/published.ts';
import { CatalogIndex } from '../../storage/search/catalog-index.ts';
import { buildIndex } from '../../storage/search/index-data.ts';
import { readingsOf } from '../../storage/search/text-matcher.ts';
import { html } from '../html.ts';
import { cardGrid, type Card } from '../pages/cards.ts';
import { PriceList } from '../price-list.ts';
import { SEARCH_FILE } from '../site-data.ts';
import { byId, draw } from './dom.ts';
import { fetchData, type SiteShop } from './site-shop.ts';
import { SITE_URL } from './visitor-storage.ts';

const PAGE_SIZE = 24;

/** The app's own index, built over the published products. */
class SiteSearch {
  readonly #index: CatalogIndex;

  constructor(
    readonly prices: PriceList,
    items: readonly PublishedItem[],
  ) {
    const searchables = items
      .filter(({ isOnlyAPart }) => !isOnlyAPart)
      .map((item, position) => {
        const product = prices.product(item);
        const tags = [...(item.tags ?? []), ...(item.details ?? []).map(([, value]) => value)];
        return { data: { ...item, tags }, position, category: product.category, price: product.finalPrice(1).toJSON() };
      });
    this.#index = new CatalogIndex(buildIndex(searchables));
  }

  find(query: ProductQuery): { total: number; cards: Card[] } {
    const [narrowest, ...looser] = readingsOf(query.text);
    let ranking = this.#index.rank(query, narrowest);
    for (const reading of looser) if (ranking.total === 0) ranking = this.#index.rank(query, reading);
    const cards = ranking.hits.map(({ entry, skus }): Card => {
      const [first, ...others] = (entry.group ? this.#index.variants(entry.group) : skus).map((sku) =>
        this.prices.listed(sku)!,
      );
      return {
        listing: [first!, ...others],
        match: skus.length <= others.length ? this.prices.listed(skus[0]!) : undefined,
      };
    });
    return { total: ranking.total, cards };
  }
}

export async function start(shop: SiteShop): Promise<void> {
  const box = document.querySelector<HTMLInputElement>('.find input')!;
  const order = document.querySelector<HTMLSelectElement>('.sort select')!;
  const asked = new URLSearchParams(location.search);
  let category = asked.get('category') ?? '';
  let limit = PAGE_SIZE;
  box.value ||= asked.get('q') ?? '';
  order.value = asked.get('order') ?? '';
  order.value ||= 'best';
  if (!box.value && !asked.has('order')) box.focus();
  byId('count').textContent = 'Searching…';
  const items = await fetchData<PublishedItem[]>(SEARCH_FILE);
  const search = new SiteSearch(new PriceList(shop.data, items, new Date()), items);

  function show(): void {
    const text = box.value.trim();
    const { total, cards } = search.find({
      text,
      category,
      order: order.value as ProductOrder,
      scope: 'storefront',
      offset: 0,
      limit,
    });
    document.querySelector('h1')!.textContent = text ? `Results for “${text}”` : category || 'All products';
    byId('count').textContent = total === 1 ? '1 product' : `${total.toLocaleString('en')} products`;
    draw(byId('view'), [
      total > 0
        ? cardGrid({ root: SITE_URL, prices: search.prices }, cards)
        : html`<div class="empty">
            <p class="soft">Nothing matches. Try fewer words, or another spelling.</p>
            <a class="button" href="${SITE_URL}">See all products</a>
          </div>`,
      total > limit && html`<div class="pager"><button class="button plain" id="more">Show more</button></div>`,
    ]);
    document.getElementById('more')?.addEventListener('click', () => {
      limit += PAGE_SIZE;
      show();
    });
  }

  function askAgain(event: Event): void {
    event.preventDefault();
    if (event.target !== order.form) category = '';
    limit = PAGE_SIZE;
    show();
    // Safari throws when the address changes very often, as it may while a key is held down.
    if (event.type !== 'input')
      history.replaceState(null, '', `?${new URLSearchParams({ q: box.value, category, order: order.value })}`);
  }

  for (const type of ['input', 'change', 'submit']) box.form!.addEventListener(type, askAgain);
  order.form!.addEventListener('submit', askAgain);
  show();
}
