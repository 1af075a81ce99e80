import { eachOf, type Listing, type PublishedItem } from '../../domain/online/published.ts';
import { categoryPath, productPath, variantPath } from '../../domain/online/site-paths.ts';
import { html, jsonScript, type Content, type Html } from '../html.ts';
import { cardGrid, titleOf } from './cards.ts';
import { collectionInWords, shippingInWords } from './delivery-words.ts';
import { descriptionHtml, excerptOf } from './description.ts';
import type { Page, Site } from './frame.ts';
import { icon } from './icons.ts';
import { firstChoice, picturesOf, PRODUCT_PARTS, type Choice } from './product-parts.ts';

/** What the script finds inside a product's page. */
export interface EmbeddedProduct {
  readonly listing: Listing;
  /** What its bundles hold. */
  readonly parts: readonly PublishedItem[];
}

export function productPage(site: Site, listing: Listing, related: readonly Listing[]): Page {
  const { prices } = site;
  const chosen = firstChoice(listing);
  const [picture] = picturesOf({ listing, chosen });
  const embedded: EmbeddedProduct = {
    listing: eachOf(listing, withoutWords),
    parts: prices.withParts(listing).slice(listing.length).map(withoutWords),
  };
  return {
    path: productPath(chosen),
    kind: 'product',
    title: titleOf(listing),
    description:
      excerptOf(descriptionOf(listing, chosen), 160) || `${titleOf(listing)}, from ${prices.shop.settings.name}.`,
    picture,
    head: jsonScript('application/ld+json', structuredData(site, listing)),
    body: (view) =>
      html`${productSection(site, { ...view, listing, chosen }, picture !== undefined)}
      ${
        related.length > 0 &&
        html`<section class="wide">
          <div class="heading"><h2>You may also like</h2></div>
          ${cardGrid(
            view,
            related.map((other) => ({ listing: other })),
            0,
          )}
        </section>`
      }
      ${jsonScript('application/json', embedded)}`,
  };
}

const withoutWords = ({ description, tags, barcode, ...item }: PublishedItem): PublishedItem => item;

const descriptionOf = (listing: Listing, item: PublishedItem): string =>
  [item, ...listing].find(({ description }) => description)?.description ?? '';

function productSection({ categories }: Site, choice: Choice, hasPictures: boolean): Html {
  const { root, prices, listing, chosen } = choice;
  const part = (id: keyof typeof PRODUCT_PARTS): Html => html`<div id="${id}">${PRODUCT_PARTS[id](choice)}</div>`;
  const promise = (name: Parameters<typeof icon>[0], words?: string | false): Content =>
    words && html`<li>${icon(name)}<span>${words}</span></li>`;
  const { requiresShipping } = prices.product(chosen);
  // Variants may differ in category, and their page is listed under the first one's.
  const { category } = prices.product(listing[0]);
  return html`<article class="product wide">
    ${hasPictures && part('gallery')}
    <div class="${hasPictures ? 'title' : 'label'}">
      ${categories.length > 0 && html`<a class="eyebrow" href="${root}${categoryPath(category)}">${category}</a>`}
      <h1 dir="auto">${titleOf(listing)}</h1>
    </div>
    <form class="buy" novalidate>
      ${part('offer')}${part('options')}${part('questions')}
      <button class="button" id="add" disabled>${chosen.isSoldOut ? 'Sold out' : 'Add to cart'}</button>
      <div id="outcome" role="status"></div>
      <noscript>
        <p class="notice">The cart needs JavaScript. You can also order by contacting us.</p>
        ${
          listing.length > 1 &&
          html`<ul>
            ${listing.map((item) => html`<li>${item.name}: ${item.isSoldOut ? 'sold out' : prices.format(prices.product(item).finalPrice(1))}</li>`)}
          </ul>`
        }
      </noscript>
      <ul class="promises">
        ${promise('parcel', requiresShipping && shippingInWords(prices))}
        ${promise('place', requiresShipping && collectionInWords(prices))}
        ${promise('message', 'You pay once we have confirmed your order')}
      </ul>
    </form>
    <div class="about">${descriptions(choice)}${part('facts')}</div>
  </article>`;
}

/** Variants mostly share a description, so each is written once, with the places of the variants that have it. */
function descriptions({ listing, chosen }: Choice): Html[] {
  const texts = listing.map((item) => descriptionOf(listing, item));
  return [...new Set(texts)].filter(Boolean).map((text) => {
    const variants = texts.flatMap((other, at) => (other === text ? at : []));
    return html`<div
      class="prose"
      dir="auto"
      data-variants="${variants.join(' ')}"
      ${text !== descriptionOf(listing, chosen) && 'hidden'}
    >
      ${descriptionHtml(text)}
    </div>`;
  });
}

/** A schema.org `Product`, with an offer for each variant. */
function structuredData({ prices, words: { url } }: Site, listing: Listing): object {
  const [first] = listing;
  const offers = listing.map((item) => {
    const product = prices.product(item);
    const { amount, currency } = product.finalPrice(1).toJSON();
    return {
      '@type': 'Offer',
      sku: item.sku,
      name: item.name,
      price: amount,
      priceCurrency: currency,
      priceValidUntil: product.compareAtPrice && item.saleEnds?.slice(0, 10),
      availability: `https://schema.org/${item.isSoldOut ? 'OutOfStock' : 'InStock'}`,
      url: url ? url + variantPath(item) : undefined,
    };
  });
  const pictures = new Set(listing.flatMap(({ images = [] }) => images));
  return {
    '@context': 'https://schema.org',
    '@type': 'Product',
    name: titleOf(listing),
    description: excerptOf(descriptionOf(listing, first), 1000) || undefined,
    category: first.category,
    image: url && pictures.size > 0 ? Array.from(pictures, (picture) => url + picture) : undefined,
    ...(listing.length === 1 && { sku: first.sku, gtin: first.barcode?.match(/^(\d{8}|\d{12,14})$/)?.[0] }),
    offers: listing.length === 1 ? offers[0] : offers,
  };
}
