import type { Product } from '../../domain/catalog/product.ts';
import type { Listing, PublishedItem } from '../../domain/online/published.ts';
import { productPath, variantPath } from '../../domain/online/site-paths.ts';
import { html, type Html } from '../html.ts';
import type { PriceList, View } from '../price-list.ts';
import { icon } from './icons.ts';

export const titleOf = ([first]: Listing): string => first.groupName ?? first.name;

export const pictureOf = (listing: Listing): string | undefined =>
  listing.find(({ images }) => images?.length)?.images?.[0];

export const initialOf = (name: string): string =>
  (/[\p{L}\p{N}]/u.exec(name.replace(/^the /i, ''))?.[0] ?? '·').toUpperCase();

export function priceTag(prices: PriceList, product: Product, unit?: string, isLowest = false): Html {
  const before = product.compareAtPrice;
  return html`${isLowest && 'From '}<span class="${before ? 'amount reduced' : 'amount'}"
      >${prices.format(product.finalPrice(1))}</span
    >${unit && `/${unit}`} ${before && html`<s><span class="unseen">was </span>${prices.format(before)}</s>`}`;
}

/** The lowest price among the variants that can be ordered. */
export function listingPrice(prices: PriceList, listing: Listing): Html {
  const inStock = listing.filter(({ isSoldOut }) => !isSoldOut);
  const offers = (inStock.length > 0 ? inStock : listing)
    .map((item) => ({ item, product: prices.product(item) }))
    .sort((a, b) => a.product.finalPrice(1).compareTo(b.product.finalPrice(1)));
  const [lowest, highest] = [offers[0]!, offers.at(-1)!];
  const doDiffer = !lowest.product.finalPrice(1).equals(highest.product.finalPrice(1));
  return priceTag(prices, lowest.product, lowest.item.soldBy, doDiffer);
}

const hasDatedSale = ({ saleStarts, saleEnds }: PublishedItem): boolean => Boolean(saleStarts || saleEnds);

export interface Card {
  /** Its items' descriptions are plain text. */
  readonly listing: Listing;
  /** The variant that a search found, when it found only some. */
  readonly match?: PublishedItem;
}

function pictureAndName(root: string, { listing, match }: Card, isEager: boolean): Html {
  const picture = match?.images?.[0] ?? pictureOf(listing);
  const inside = picture
    ? html`<img src="${root}${picture}" alt="" loading="${isEager ? 'eager' : 'lazy'}" />`
    : html`<span class="initial" aria-hidden="true">${initialOf(titleOf(listing))}</span>`;
  return html`<span class="picture">${inside}</span> <span class="name" dir="auto">${titleOf(listing)}</span>`;
}

function label(listing: Listing): Html {
  const [{ category }] = listing;
  return html`<span class="label">
    ${category && html`<span class="eyebrow">${category}</span>`}
    <span class="name" dir="auto">${titleOf(listing)}</span>
  </span>`;
}

/** In a shop with no photos at all, a card is set in type alone, and shows the start of its description. */
function card({ root, prices }: View, { listing, match }: Card, isEager: boolean): Html {
  const [first] = listing;
  const { hasPictures } = prices.shop;
  // A sale may start or end long after the page was made, so the script works such a price out again.
  const skus = prices.withParts(listing).some(hasDatedSale) && JSON.stringify(listing.map(({ sku }) => sku));
  const soldOut = listing.every(({ isSoldOut }) => isSoldOut) && html`<span class="badge">Sold out</span>`;
  return html`<li>
    <a class="card" href="${root}${match ? variantPath(match) : productPath(first)}">
      ${hasPictures ? pictureAndName(root, { listing, match }, isEager) : label(listing)}
      <span class="foot">
        <span class="price" ${skus && html`data-skus="${skus}"`}
          >${listingPrice(prices, match ? [match] : listing)}</span
        >
        ${soldOut}${!hasPictures && icon('arrow')}
      </span>
      ${!hasPictures && first.description && html`<span class="excerpt" dir="auto">${first.description.slice(0, 200)}</span>`}
    </a>
  </li>`;
}

export function cardGrid(view: View, cards: readonly Card[], eagerCount = 4): Html {
  const look = view.prices.shop.hasPictures ? 'pictured' : 'worded';
  return html`<ul class="cards ${look} ${cards.length <= 3 && 'few'}">
    ${cards.map((one, at) => card(view, one, at < eagerCount))}
  </ul>`;
}
