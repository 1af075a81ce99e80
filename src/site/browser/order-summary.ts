import { fullName } from '../../domain/modifiers/modifier-set.ts';
import { Money } from '../../domain/money/money.ts';
import type { LinkLine } from '../../domain/online/link-values.ts';
import type { Totals } from '../../domain/pricing/quote.ts';
import { html, type Content, type Html } from '../html.ts';
import { initialOf } from '../pages/cards.ts';
import type { PriceList } from '../price-list.ts';
import { SITE_URL } from './visitor-storage.ts';

export function thumbnail(prices: PriceList, sku: string, name: string): Content {
  const picture = prices.listed(sku)?.images?.[0];
  const inside = picture
    ? html`<img src="${SITE_URL}${picture}" alt="" />`
    : html`<span class="initial" aria-hidden="true">${initialOf(name)}</span>`;
  return prices.shop.hasPictures && html`<span class="picture">${inside}</span>`;
}

/** Every word comes from the site's own files, so a forged link cannot put a sentence on the seller's page. */
export function lineInWords(
  prices: PriceList,
  line: LinkLine,
): { name: string; choices: string; count: string; amount: string } {
  const item = prices.listed(line.sku);
  const known = item ? prices.rules(item).modifierSets.flatMap(({ choices }) => choices) : [];
  return {
    name: item?.name ?? 'An item that is no longer listed',
    choices: known
      .filter((choice) => line.modifiers?.includes(fullName(choice)))
      .map(({ name }) => name)
      .join(', '),
    count: line.measure ? `${line.measure} ${item?.soldBy ?? ''}` : `${line.quantity} ×`,
    amount: prices.format(Money.of(line.amount, prices.shop.settings.currency)),
  };
}

export function lineList(prices: PriceList, lines: readonly LinkLine[]): Html {
  return html`<ul class="lines">
    ${lines.map((line) => {
      const { name, choices, count, amount } = lineInWords(prices, line);
      return html`<li>
        ${thumbnail(prices, line.sku, name)}
        <div class="what">
          <p>${count} <bdi>${name}</bdi></p>
          ${choices && html`<p class="soft small">${choices}</p>`}
        </div>
        <span class="amount">${amount}</span>
      </li>`;
    })}
  </ul>`;
}

interface TotalsWords {
  readonly ships: boolean;
  readonly pricesIncludeTax: boolean;
  readonly discountName?: string;
}

export function totalsList(
  prices: PriceList,
  totals: Totals,
  { ships, pricesIncludeTax, discountName }: TotalsWords,
): Html {
  const { subtotal, discount, shipping, tax, total } = totals;
  const { taxName } = prices.shop.settings;
  const row = (label: string, value: string, look = ''): Html =>
    html`<div class="${look}">
      <dt>${label}</dt>
      <dd>${value}</dd>
    </div>`;
  return html`<dl class="totals">
    ${row('Subtotal', prices.format(subtotal))}
    ${!discount.isZero && row(discountName ?? 'Discount', `−${prices.format(discount)}`)}
    ${(ships || !shipping.isZero) && row('Shipping', shipping.isZero ? 'Free' : prices.format(shipping))}
    ${!tax.isZero && !pricesIncludeTax && row(taxName || 'Tax', prices.format(tax))}
    ${row('Total', prices.format(total), 'total')}
    ${!tax.isZero && pricesIncludeTax && row(`Includes ${taxName || 'tax'}`, prices.format(tax), 'soft small')}
  </dl>`;
}
