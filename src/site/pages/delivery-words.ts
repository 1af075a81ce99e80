import { Money } from '../../domain/money/money.ts';
import type { PriceList } from '../price-list.ts';

const amount = (prices: PriceList, figure: string): Money => Money.rounded(figure, prices.shop.settings.currency);

export function freeShippingOffer(prices: PriceList): string | undefined {
  const { shipping, freeShippingAbove } = prices.shop.settings;
  if (shipping === 'collection' || !freeShippingAbove) return undefined;
  return `Free shipping on orders above ${prices.format(amount(prices, freeShippingAbove))}`;
}

/** Nothing, for a shop that does not ship. */
export function shippingInWords(prices: PriceList): string | undefined {
  const { shipping, shippingBase, shippingPerFurtherUnit, shippingPerKg } = prices.shop.settings;
  if (shipping === 'collection') return undefined;
  const [base, further] = [shippingBase, shipping === 'weight' ? shippingPerKg : shippingPerFurtherUnit].map((figure) =>
    amount(prices, figure),
  ) as [Money, Money];
  if (base.isZero && further.isZero) return 'Free shipping';
  const more = further.isZero
    ? ''
    : `, plus ${prices.format(further)} for each ${shipping === 'weight' ? 'kilogram' : 'further item'}`;
  return `Shipping is ${prices.format(base)}${more}`;
}

export function collectionInWords({ shop: { settings, contact } }: PriceList): string | undefined {
  if (settings.shipping !== 'collection' && !settings.offerCollection) return undefined;
  return contact.collection ? `Collect for free: ${contact.collection}` : 'Collect in person for free';
}

/** Stands in for the welcome text of a seller who has written none. */
export function invitation(prices: PriceList): string {
  if (!shippingInWords(prices)) return 'Order online, and collect it in person.';
  return collectionInWords(prices) ? 'Order online. We ship it, or you collect it.' : 'Order online, and we ship it.';
}
