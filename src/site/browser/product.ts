import type { CartItem } from '../../domain/cart/cart-item.ts';
import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import type { Listing, PublishedItem } from '../../domain/online/published.ts';
import { fingerprint, variantPath } from '../../domain/online/site-paths.ts';
import { closestVariant } from '../../ui/storefront/product/variant-choice.ts';
import { html } from '../html.ts';
import type { EmbeddedProduct } from '../pages/product-page.ts';
import { firstChoice, PRODUCT_PARTS, type Choice } from '../pages/product-parts.ts';
import { PriceList } from '../price-list.ts';
import { byId, clearProblems, draw, showProblem } from './dom.ts';
import { addItem, addToStoredCart, type SiteShop } from './site-shop.ts';
import { SITE_URL } from './visitor-storage.ts';

export function start(shop: SiteShop): void {
  const embedded = document.querySelector('script[type="application/json"]')!;
  const { listing, parts } = JSON.parse(embedded.textContent) as EmbeddedProduct;
  new ProductPage(shop, new PriceList(shop.data, [...parts, ...listing], new Date()), listing).start();
}

/** Follows the visitor's choices on a product's page, and adds the result to their cart. */
class ProductPage {
  readonly #form = document.querySelector<HTMLFormElement>('form.buy')!;
  readonly #shop: SiteShop;
  #choice: Choice;

  constructor(shop: SiteShop, prices: PriceList, listing: Listing) {
    this.#shop = shop;
    this.#choice = { root: document.documentElement.dataset.root!, prices, listing, chosen: firstChoice(listing) };
  }

  start(): void {
    const { listing, chosen } = this.#choice;
    const linked = new URLSearchParams(location.search).get('item');
    // The visitor may have picked an option before this script arrived.
    const picked = [...this.#form.querySelectorAll<HTMLInputElement>('[data-option]:checked')].filter(
      (input) => !input.defaultChecked,
    );
    this.#show(listing.find(({ sku }) => fingerprint(sku) === linked) ?? chosen);
    for (const input of picked) this.#follow(input);

    this.#form.addEventListener('input', ({ target }) => this.#follow(target as HTMLInputElement));
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault();
      clearProblems(this.#form);
      try {
        this.#add();
      } catch (error) {
        showProblem(this.#form, error);
      }
    });
    document.getElementById('gallery')?.addEventListener('click', (event) => {
      const slide = (event.target as Element).closest('a')?.hash.slice(1);
      if (!slide) return;
      event.preventDefault();
      byId(slide).scrollIntoView({ block: 'nearest', inline: 'start' });
    });
  }

  #follow(input: HTMLInputElement): void {
    const { prices, listing, chosen } = this.#choice;
    const { option, most } = input.dataset;
    clearProblems(this.#form);
    if (most === '1') {
      for (const other of document.getElementsByName(input.name))
        if (other !== input) (other as HTMLInputElement).checked = false;
    }
    if (option === undefined && input.name !== 'version') return this.#labelButton();
    const products = listing.map((item) => prices.product(item));
    const sku =
      option === undefined ? input.value : closestVariant(products, prices.product(chosen), option, input.value).sku;
    this.#show(prices.listed(sku)!);
    history.replaceState(null, '', SITE_URL + variantPath(this.#choice.chosen));
  }

  #show(chosen: PublishedItem): void {
    const before = this.#choice;
    this.#choice = { ...before, chosen };
    for (const [id, part] of Object.entries(PRODUCT_PARTS)) {
      const [place, markup] = [document.getElementById(id), part(this.#choice)];
      // The price may have changed with the date. Any other part is left alone if it can be, with what was typed in it.
      if (place && (id === 'offer' || String(markup) !== String(part(before)))) draw(place, markup);
    }
    const place = String(before.listing.indexOf(chosen));
    for (const text of document.querySelectorAll<HTMLElement>('[data-variants]')) {
      text.hidden = !text.dataset.variants!.split(' ').includes(place);
    }
    this.#labelButton();
    // Fetched now, so that it is stored and the product can be added offline.
    this.#shop.pricesOf([chosen.sku]).catch(() => undefined);
  }

  #item(): CartItem {
    const typed = new FormData(this.#form);
    const modifiers = [...typed].filter(([name]) => name.startsWith('set-')).map(([, value]) => String(value));
    const measure = typed.has('measure') ? String(typed.get('measure')) : undefined;
    return { sku: this.#choice.chosen.sku, quantity: Number(typed.get('quantity') ?? 1), modifiers, measure };
  }

  /** The button names the line's price, as soon as the choices make a line. */
  #labelButton(): void {
    const { prices, chosen } = this.#choice;
    const button = byId<HTMLButtonElement>('add');
    button.disabled = Boolean(chosen.isSoldOut);
    try {
      const { total } = addItem(new ShoppingCart(prices.shop.settings.currency), prices, this.#item());
      button.textContent = `Add to cart · ${prices.format(total)}`;
    } catch {
      button.textContent = chosen.isSoldOut ? 'Sold out' : 'Add to cart';
    }
  }

  #add(): void {
    const { prices, root } = this.#choice;
    const line = addItem(new ShoppingCart(prices.shop.settings.currency), prices, this.#item());
    addToStoredCart({ item: line.toJSON(), name: line.product.name, unitPrice: line.unitPrice.toJSON().amount });
    draw(
      byId('outcome'),
      html`<p class="notice added"><span>Added to your cart.</span> <a href="${root}cart/">View cart</a></p>`,
    );
  }
}
