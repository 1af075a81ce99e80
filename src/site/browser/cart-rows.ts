import type { CartLine } from '../../domain/cart/cart-line.ts';
import type { ShoppingCart } from '../../domain/cart/shopping-cart.ts';
import { Money } from '../../domain/money/money.ts';
import { variantPath } from '../../domain/online/site-paths.ts';
import { NotFound, ShopError } from '../../domain/shared/errors.ts';
import { html, type Html } from '../html.ts';
import type { PriceList } from '../price-list.ts';
import { thumbnail } from './order-summary.ts';
import { addItem } from './site-shop.ts';
import { SITE_URL, type StoredLine } from './visitor-storage.ts';

/** A stored line, priced from the site as it is now. One with a `problem` is left out of the order. */
export interface Row {
  readonly stored: StoredLine;
  readonly line?: CartLine;
  readonly problem?: string;
}

export function rowOf(stored: StoredLine, cart: ShoppingCart, prices: PriceList): Row {
  try {
    return { stored, line: addItem(cart, prices, stored.item) };
  } catch (error) {
    if (!(error instanceof ShopError)) throw error;
    return {
      stored,
      problem: `${error instanceof NotFound ? 'We no longer sell this.' : error.message} It is left out of your order.`,
    };
  }
}

export function rowHtml(prices: PriceList, { stored, line, problem }: Row, at: number): Html {
  const { sku, quantity } = stored.item;
  const item = prices.listed(sku);
  const name = item?.name ?? stored.name;
  const { measure, modifiers = [] } = line?.choices ?? {};
  const each = line && prices.format(line.unitPrice);
  const details = [
    ...modifiers.map((choice) => choice.name),
    measure ? `${measure.amount} ${measure.unit} at ${each}/${measure.unit}` : each && quantity > 1 && `${each} each`,
  ].filter(Boolean);
  const news = problem ?? (line && changesSince(stored, line, prices));
  return html`<li>
    ${thumbnail(prices, sku, name)}
    <div class="what">
      <p dir="auto">${item ? html`<a href="${SITE_URL}${variantPath(item)}">${name}</a>` : name}</p>
      <p class="soft small">${details.join(' · ')}</p>
      ${news && html`<p class="notice small">${news}</p>`}
      <div class="controls">
        ${line && !measure && stepper(name, quantity, at)}
        <button class="link" id="remove-${at}" data-line="${at}" value="0" aria-label="Remove ${name}">Remove</button>
      </div>
    </div>
    <span class="amount">${line && prices.format(line.total)}</span>
  </li>`;
}

/** A seller may give a SKU to another product, so a new name is told as well as a new price. */
function changesSince(stored: StoredLine, { product, unitPrice }: CartLine, prices: PriceList): string {
  const seen = stored.unitPrice ? Money.rounded(stored.unitPrice, unitPrice.currency) : unitPrice;
  return [
    stored.name !== product.name && `This was “${stored.name}” when you added it.`,
    !seen.equals(unitPrice) && `The price has changed from ${prices.format(seen)} to ${prices.format(unitPrice)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function stepper(name: string, quantity: number, at: number): Html {
  return html`<span class="stepper">
    <button id="fewer-${at}" data-line="${at}" value="${Math.max(1, quantity - 1)}" aria-label="One fewer ${name}">
      −
    </button>
    <input
      id="quantity-${at}"
      data-line="${at}"
      value="${quantity}"
      inputmode="numeric"
      aria-label="Quantity of ${name}"
    />
    <button id="more-${at}" data-line="${at}" value="${quantity + 1}" aria-label="One more ${name}">+</button>
  </span>`;
}
