import { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { emailOf } from '../../domain/customers/email.ts';
import { MOST_UNITS } from '../../domain/online/link-values.ts';
import { requiredText } from '../../domain/shared/checks.ts';
import { countryOptions } from '../../ui/components/countries.ts';
import { typedAddress } from '../../ui/components/typed-address.ts';
import { html, type Content } from '../html.ts';
import { rowHtml, rowOf, type Row } from './cart-rows.ts';
import { byId, clearProblems, draw, explain, showProblem } from './dom.ts';
import { totalsList } from './order-summary.ts';
import type { SiteShop, Wish } from './site-shop.ts';
import { keptRequests, SITE_URL, storedCart } from './visitor-storage.ts';

export const start = (shop: SiteShop): Promise<void> => new CartPage(shop).start();

class CartPage {
  readonly #form = byId<HTMLFormElement>('checkout');
  readonly #shop: SiteShop;
  #rows: Row[] = [];
  #isSending = false;

  constructor(shop: SiteShop) {
    this.#shop = shop;
  }

  async start(): Promise<void> {
    const { country } = typedAddress({}, this.#shop.data.settings.country);
    const options = countryOptions().map(
      ({ value, label }) => html`<option value="${value}" ${value === country && 'selected'}>${label}</option>`,
    );
    draw(this.#form.querySelector('select')!, options);
    const redraw = (): void =>
      void this.#draw().catch((error: unknown) =>
        draw(byId('view'), html`<p class="notice bad">${explain(error)}</p>`),
      );
    const change = ({ target }: Event): void => {
      const control = (target as Element).closest<HTMLInputElement>('[data-line]');
      if (!control) return;
      this.#setQuantity(Number(control.dataset.line), control.value);
      redraw();
    };
    byId('view').addEventListener('change', change);
    byId('view').addEventListener('click', (event) => event.target instanceof HTMLButtonElement && change(event));
    byId('handover').addEventListener('change', redraw);
    for (const event of ['storage', 'pageshow']) addEventListener(event, redraw);
    this.#form.addEventListener('submit', (event) => {
      event.preventDefault();
      void this.#send();
    });
    await this.#draw();
  }

  /** What is not a whole number is ignored, and the line is drawn again as it was. */
  #setQuantity(at: number, typed: string): void {
    if (!/^\d+$/.test(typed)) return;
    const quantity = Math.min(Number(typed), MOST_UNITS);
    const lines = this.#rows.map(({ stored }, place) =>
      place === at ? { ...stored, item: { ...stored.item, quantity } } : stored,
    );
    storedCart.write(lines.filter(({ item }) => item.quantity > 0));
  }

  async #draw(): Promise<void> {
    const lines = storedCart.read();
    const prices = await this.#shop.pricesOf(lines.map(({ item }) => item.sku));
    const cart = new ShoppingCart(prices.shop.settings.currency);
    this.#rows = lines.map((stored) => rowOf(stored, cart, prices));
    draw(
      byId('view'),
      lines.length > 0
        ? html`<ul class="lines">
            ${this.#rows.map((row, at) => rowHtml(prices, row, at))}
          </ul>`
        : EMPTY,
    );
    draw(byId('requests'), requestList());

    const { handover } = this.#typed();
    const quote = this.#shop.quoteOf(cart, prices, handover);
    const ships = cart.requiresShipping && handover === 'ship';
    this.#form.hidden = cart.isEmpty;
    byId('send').textContent = `Review and send · ${prices.format(quote.total)}`;
    byId('handover').hidden = !cart.requiresShipping;
    byId('address').hidden = !ships;
    byId('collection').hidden = !cart.requiresShipping || ships || !prices.shop.contact.collection;
    draw(
      byId('totals'),
      !cart.isEmpty && totalsList(prices, quote, { ...quote, ships, discountName: quote.offer?.label }),
    );
  }

  #typed(): Omit<Wish, 'items'> {
    const typed = Object.fromEntries(new FormData(this.#form)) as Record<string, string>;
    const { name = '', email, phone, code, note, line1 = '', line2, city = '', state, postcode, country } = typed;
    const address = { name, line1, line2, city, state, postcode, country };
    return { name, email, phone, code, note, address, handover: typed.handover as Wish['handover'] };
  }

  async #send(): Promise<void> {
    if (this.#isSending) return;
    this.#isSending = true;
    clearProblems(this.#form);
    try {
      const typed = this.#typed();
      requiredText('name', typed.name);
      emailOf(typed.email ?? '');
      const items = this.#rows.flatMap(({ stored, line }) => (line ? stored.item : []));
      const { link } = await this.#shop.requestOrder({ ...typed, items });
      storedCart.write([]);
      this.#rows = [];
      location.assign(link);
    } catch (error) {
      showProblem(this.#form, error);
    } finally {
      this.#isSending = false;
    }
  }
}

const EMPTY = html`<div class="empty">
  <p class="soft">Your cart is empty.</p>
  <a class="button" href="${SITE_URL}">See the shop</a>
</div>`;

function requestList(): Content {
  const requests = keptRequests.read().map(({ link, replyLink, at, total }) => {
    const day = new Date(at).toLocaleDateString(undefined, { dateStyle: 'medium' });
    return html`<li>
      <div class="what">
        <a href="${replyLink ?? link}">Request of ${day}</a>
        <p class="soft small">${replyLink ? 'Accepted' : 'No reply opened yet'}</p>
      </div>
      <span class="amount">${total}</span>
    </li>`;
  });
  return (
    requests.length > 0 &&
    html`<section class="earlier">
      <h2>Your order requests</h2>
      <ul class="lines">
        ${requests}
      </ul>
    </section>`
  );
}
