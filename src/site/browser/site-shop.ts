import { randomIds } from '../../adapters/random-id.ts';
import { isSameLine, type CartItem } from '../../domain/cart/cart-item.ts';
import type { CartLine } from '../../domain/cart/cart-line.ts';
import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { UnknownProduct } from '../../domain/catalog/product-catalog.ts';
import { skuOf } from '../../domain/catalog/sku.ts';
import { checkLineCount, linkTotalsOf, MOST_LINES, MOST_UNITS } from '../../domain/online/link-values.ts';
import { linkLineOf } from '../../domain/online/order-reply.ts';
import { newRequestId, OrderRequest, type OrderRequestData } from '../../domain/online/order-request.ts';
import type { PublishedItem } from '../../domain/online/published.ts';
import { Promotion } from '../../domain/pricing/promotion.ts';
import { totalsOf, type Quote, type Totals } from '../../domain/pricing/quote.ts';
import { handoversOffered, pricingFor } from '../../domain/settings/policies.ts';
import { DEFAULT_SETTINGS, type ShopSettings } from '../../domain/settings/shop-settings.ts';
import { oneOf, wholeNumber } from '../../domain/shared/checks.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { OutOfStock } from '../../domain/stock/inventory.ts';
import { PriceList } from '../price-list.ts';
import { DATA_VERSION, itemFileOf, SHOP_FILE, type SiteData } from '../site-data.ts';
import { keptRequests, SITE_URL, storedCart, type StoredLine } from './visitor-storage.ts';

const MOST_KEPT_REQUESTS = 20;

type Handover = OrderRequestData['handover'];

interface SiteBasket {
  readonly items: readonly CartItem[];
  readonly handover?: Handover;
}

export type Wish = SiteBasket & Pick<OrderRequestData, 'name' | 'email' | 'phone' | 'address' | 'code' | 'note'>;

/** The host is asked each time whether a file has changed, so that a new publication reaches a returning visitor. */
export async function fetchData<Data>(path: string): Promise<Data> {
  try {
    const response = await fetch(SITE_URL + path, { cache: 'no-cache' });
    return (await response.json()) as Data;
  } catch {
    throw new NotAllowed('A part of the shop could not be loaded. Check your connection, and load the page again.');
  }
}

/** Adds an item by the product's own rules, or throws the reason why it cannot be ordered. */
export function addItem(
  cart: ShoppingCart,
  prices: PriceList,
  { sku, quantity = 1, modifiers, measure, price }: CartItem,
): CartLine {
  const item = prices.listed(skuOf(sku));
  if (!item) throw new UnknownProduct(skuOf(sku));
  if (item.isSoldOut) throw new OutOfStock({ sku: item.sku, name: item.name, quantity, backorder: false }, 0);
  if (price !== undefined) throw new InvalidValue('price', 'Only the seller can give another price.');
  const choices = prices.rules(item).choose({ modifiers, measure });
  return cart.add(prices.product(item), wholeNumber('quantity', quantity, 1, MOST_UNITS), choices);
}

/** The same product with the same choices raises its line's quantity. The cart never outgrows an order request. */
export function addToStoredCart(added: StoredLine): void {
  const lines = storedCart.read();
  const same = lines.find(({ item }) => isSameLine(item, added.item));
  const quantity = added.item.quantity + (same?.item.quantity ?? 0);
  if (quantity > MOST_UNITS) throw new NotAllowed(`An order can have at most ${MOST_UNITS} of one item.`);
  if (!same && lines.length >= MOST_LINES) throw new NotAllowed(`An order can have at most ${MOST_LINES} lines.`);
  const line = { ...added, item: { ...added.item, quantity } };
  if (!storedCart.write(same ? lines.with(lines.indexOf(same), line) : [...lines, line])) {
    throw new NotAllowed('This browser does not let the site keep a cart. Allow it to store data, and try again.');
  }
}

/** A published site as its pages see it, and what `window.shop` is there. */
export class SiteShop {
  readonly #settings: ShopSettings;
  readonly #files = new Map<string, PublishedItem[]>();

  constructor(readonly data: SiteData) {
    this.#settings = { ...DEFAULT_SETTINGS, ...data.settings };
  }

  static async open(): Promise<SiteShop> {
    const data = await fetchData<SiteData>(SHOP_FILE);
    if (data.version > DATA_VERSION) throw new NotAllowed('The shop has been updated. Load this page again.');
    return new SiteShop(data);
  }

  /** Fetches only the files that hold these products and their parts. */
  async pricesOf(skus: readonly string[]): Promise<PriceList> {
    const found = new Map<string, PublishedItem | undefined>();
    for (let wanted = skus; wanted.length > 0;) {
      const paths = new Set(wanted.map((sku) => itemFileOf(sku, this.data)).filter((path) => !this.#files.has(path)));
      await Promise.all(Array.from(paths, async (path) => this.#files.set(path, await fetchData(path))));
      for (const sku of wanted)
        found.set(
          sku,
          this.#files.get(itemFileOf(sku, this.data))?.find((item) => item.sku === sku),
        );
      wanted = wanted
        .flatMap((sku) => found.get(sku)?.bundleItems ?? [])
        .map(({ sku }) => sku)
        .filter((sku) => !found.has(sku));
    }
    return new PriceList(
      this.data,
      [...found.values()].flatMap((item) => item ?? []),
      new Date(),
    );
  }

  quoteOf(cart: ShoppingCart, { now }: PriceList, handover?: Handover): Quote {
    const rules = this.data.rules.map((rule) => new Promotion(rule, cart.currency));
    return pricingFor(this.#settings, this.#handover(handover)).quote(cart, { rules, day: now.day });
  }

  async quote({ items, handover }: SiteBasket): Promise<Quote> {
    const { cart, prices } = await this.#cartOf(items);
    return this.quoteOf(cart, prices, handover);
  }

  /** Makes the link that the visitor sends to the seller, and keeps it on this device. Nothing is ordered yet. */
  async requestOrder(wish: Wish): Promise<{ link: string; totals: Totals }> {
    const [{ cart, prices }, { requestLink }] = await Promise.all([
      this.#cartOf(wish?.items),
      import('../links/order-links.ts'),
    ]);
    const { name, email, phone, code, note } = wish;
    const handover = this.#handover(wish.handover);
    const ships = cart.requiresShipping && handover === 'ship';
    if (ships && !wish.address) throw new InvalidValue('address', 'Enter the address to ship to.');
    const quote = this.quoteOf(cart, prices, handover);
    const request = new OrderRequest({
      ...{ name, email, phone, code, note, handover },
      id: newRequestId(randomIds()(), this.data.isPreview),
      shop: this.data.id,
      currency: cart.currency,
      lines: quote.lines.map(linkLineOf),
      totals: linkTotalsOf(quote),
      address: ships && wish.address ? { ...wish.address, name: wish.address.name || name || '' } : undefined,
    });
    const link = requestLink(SITE_URL, request);
    const kept = { id: request.id, link, at: prices.now.at, total: prices.format(quote.total) };
    keptRequests.write([kept, ...keptRequests.read()].slice(0, MOST_KEPT_REQUESTS));
    return { link, totals: totalsOf(quote) };
  }

  async #cartOf(items: readonly CartItem[]): Promise<{ cart: ShoppingCart; prices: PriceList }> {
    checkLineCount(items);
    const prices = await this.pricesOf(items.map((item) => skuOf(item?.sku)));
    const cart = new ShoppingCart(this.data.settings.currency);
    for (const item of items) addItem(cart, prices, item);
    return { cart, prices };
  }

  #handover(wanted?: Handover): Handover {
    const offered = handoversOffered(this.#settings);
    return oneOf('handover', wanted ?? offered[0], offered) as Handover;
  }
}
