import type { Difference } from '../../domain/money/difference.ts';
import type { Money } from '../../domain/money/money.ts';
import type { Quote } from '../../domain/pricing/quote.ts';

/** An amount with its label, as a cart, a ticket or a paper lists it. */
export interface Figure {
  readonly label: string;
  readonly amount: string;
  readonly look?: 'total' | 'strong' | 'saving' | 'muted' | 'muted small';
}

export const figure = (label: string, amount: Money, look?: Figure['look']): Figure => ({
  label,
  amount: amount.format(),
  look,
});

export const unlessZero = (label: string, amount: Money | undefined, sign = ''): Figure[] =>
  amount && !amount.isZero ? [{ label, amount: sign + amount.format() }] : [];

export const roundingFigure = ({ size, isNegative }: Difference): Figure[] =>
  unlessZero('Cash rounding', size, isNegative ? '−' : '+');

/** From the subtotal to the total, in the order that they are worked out. `ships` lists shipping even when it is free. */
export function sumsOfQuote(quote: Quote, ships: boolean, taxName: string): Figure[] {
  const { subtotal, offer, redeemed, shipping, shippingPortions, pricesIncludeTax, total } = quote;
  const savings = [
    ...unlessZero(offer?.label ?? '', offer?.amount, '−'),
    ...unlessZero(`${redeemed.points} points`, redeemed.amount, '−'),
  ];
  const freeShipping = ships ? [{ label: 'Shipping', amount: 'Free' }] : [];
  const shipped = shipping.isZero ? freeShipping : [figure('Shipping', shipping)];
  const added = pricesIncludeTax ? [] : quote.taxes;
  const taxes = added.flatMap(({ rate, amount }) => unlessZero(`${taxName} at ${rate}%`, amount));
  return [
    figure('Subtotal', subtotal),
    ...savings.map((saving): Figure => ({ ...saving, look: 'saving' })),
    // Tax follows whatever it is charged on.
    ...(shippingPortions ? [...shipped, ...taxes] : [...taxes, ...shipped]),
    figure('Total', total, 'total'),
  ];
}
