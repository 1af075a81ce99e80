import type { Listing } from '../../domain/online/published.ts';
import { categoryPath } from '../../domain/online/site-paths.ts';
import { html, type Content, type Html } from '../html.ts';
import type { View } from '../price-list.ts';
import { cardGrid, initialOf, pictureOf } from './cards.ts';
import { invitation } from './delivery-words.ts';
import { excerptOf, paragraphs } from './description.ts';
import type { Page, Site } from './frame.ts';
import { icon } from './icons.ts';

const PAGE_SIZE = 24;
const WORTH_SORTING = 9;

const ORDERS = {
  best: 'Featured',
  'price-low': 'Price, low to high',
  'price-high': 'Price, high to low',
  name: 'Name',
  newest: 'Newest',
};

/** Sorting needs the whole catalogue, so it leads to the search page. */
export function sortForm(root: string, category = ''): Html {
  return html`<form class="sort" action="${root}search/" hidden>
    <input type="hidden" name="q" /><input type="hidden" name="category" value="${category}" />
    <label
      >Sort by
      <select name="order">
        ${Object.entries(ORDERS).map(([value, label]) => html`<option value="${value}">${label}</option>`)}
      </select></label
    >
  </form>`;
}

/** The whole catalogue, starting on the home page, or one category. The listings' descriptions are plain text. */
export function* listPages(site: Site, listings: readonly Listing[], category?: string): Generator<Page> {
  const start = category ? categoryPath(category) : '';
  const pathOf = (number: number): string => (number === 1 ? start : `${start || 'all/'}${number}/`);
  const last = Math.ceil(listings.length / PAGE_SIZE);
  for (let number = 1; number <= last; number++) {
    const shown = listings.slice((number - 1) * PAGE_SIZE, number * PAGE_SIZE);
    const isHome = pathOf(number) === '';
    const name = category ?? 'All products';
    yield {
      path: pathOf(number),
      kind: 'list',
      title: isHome ? undefined : number === 1 ? name : `${name}, page ${number}`,
      description:
        excerptOf(site.words.welcome || site.words.headline, 160) || `Order from ${site.prices.shop.settings.name}.`,
      picture: shown.map(pictureOf).find(Boolean),
      body: (view) =>
        html`${isHome && hero(site, view, shown)}
          <section class="wide" id="products">
            <div class="heading">
              ${isHome ? html`<h2>${name}</h2>` : html`<h1 dir="auto">${name}</h1>`}
              <p class="soft">
                ${listings.length === 1 ? '1 product' : `${listings.length.toLocaleString('en')} products`}
              </p>
              ${listings.length >= WORTH_SORTING && sortForm(view.root, category)}
            </div>
            ${cardGrid(
              view,
              shown.map((listing) => ({ listing })),
            )}
            ${pager(number, last, (to) => view.root + pathOf(to))}
          </section>
          ${isHome && HOW_TO_ORDER}`,
    };
  }
}

/** Few shops work by request and reply, so the home page says how this one does. */
const HOW_TO_ORDER = html`<section class="wide">
  <div class="heading"><h2>How to order</h2></div>
  <ol class="steps">
    <li><strong>Fill your cart</strong> You need no account, and see the whole total.</li>
    <li><strong>Send it to us</strong> Your order becomes a message, ready to send.</li>
    <li><strong>Pay once we confirm</strong> We check what we have, and reply with how to pay.</li>
  </ol>
</section>`;

function hero({ words, prices, logo }: Site, { root }: View, listings: readonly Listing[]): Html {
  // With only a few products, their pictures are already in view below.
  const pictures = listings.length > 3 ? listings.flatMap((listing) => pictureOf(listing) ?? []).slice(0, 3) : [];
  const { name } = prices.shop.settings;
  const seal = logo
    ? html`<img class="seal" src="${root}${logo}" alt="" />`
    : html`<span class="seal" aria-hidden="true">${initialOf(name)}</span>`;
  return html`<section class="${pictures.length > 0 ? 'hero' : 'hero plain'}">
    <div class="wide">
      <div class="greeting">
        ${pictures.length === 0 && seal}
        <h1 dir="auto">${words.headline || name}</h1>
        ${paragraphs(words.welcome || invitation(prices))}
        ${listings.length > 3 && html`<a class="button" href="#products">Shop now ${icon('arrow')}</a>`}
      </div>
      ${pictures.length > 0 && html`<div class="collage">${(pictures.length === 3 ? pictures : pictures.slice(0, 1)).map((picture) => html`<img src="${root}${picture}" alt="" />`)}</div>`}
    </div>
  </section>`;
}

function pager(number: number, last: number, addressOf: (number: number) => string): Content {
  return (
    last > 1 &&
    html`<nav class="pager" aria-label="Pages">
      ${number > 1 && html`<a class="button plain" rel="prev" href="${addressOf(number - 1)}">Previous</a>`}
      <span class="soft">Page ${number} of ${last}</span>
      ${number < last && html`<a class="button plain" rel="next" href="${addressOf(number + 1)}">Next</a>`}
    </nav>`
  );
}

export const categoriesPage = ({ categories }: Site): Page => ({
  path: 'categories/',
  kind: 'text',
  title: 'Categories',
  body: ({ root }) =>
    html`<section class="wide">
      <div class="heading"><h1>Categories</h1></div>
      <div class="chips">
        ${categories.toSorted((a, b) => a.localeCompare(b)).map((name) => html`<a class="chip" href="${root}${categoryPath(name)}">${name}</a>`)}
      </div>
    </section>`,
});
