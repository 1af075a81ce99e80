import type { CheckoutRequest } from '../app/checkout/checkout.ts';
import type { PaymentChoice } from '../app/checkout/payment-choice.ts';
import type { Product } from '../domain/catalog/product.ts';

export const HISTORY_DAYS = 60;

export const SAMPLE_NAMES = ['Ash', 'Birch', 'Cedar', 'Elm', 'Hazel', 'Maple', 'Rowan', 'Willow'].map(
  (tree) => `Sample ${tree}`,
);

export interface PlannedSale {
  readonly daysAgo: number;
  readonly hour: number;
  /** One of `SAMPLE_NAMES`. */
  readonly customer?: string;
  readonly request: CheckoutRequest;
  readonly refundReason?: string;
}

const SEED = 20_260_101;
const CARD = { method: 'card', number: ['4242', '4242', '4242', '4242'].join(' '), expiry: '12/39', cvc: '123' };
const AT_THE_TILL = [{ method: 'cash' }, { method: 'card-reader' }];
const ONLINE = [CARD, CARD, { method: 'wallet' }, { method: 'paypal', approval: 'approve' }];
/** One sale of a laptop would flatten every other day of the chart. */
const DEAREST = 150;
const SUBSCRIBED_DAYS_AGO = [58, 47, 36, 9];
const REFUND_EVERY = 23;

/** The same numbers every time: the Park–Miller generator. */
class Dice {
  #state = SEED;

  /** From 0 up to, but not including, `limit`. */
  roll(limit: number): number {
    this.#state = (this.#state * 48_271) % 2_147_483_647;
    return this.#state % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.roll(items.length)] as Item;
  }
}

/** Decides who bought what and when, oldest first. The same products always give the same plan. */
export function planSales(products: readonly Product[]): PlannedSale[] {
  const dice = new Dice();
  const plans = products.filter(({ processor }) => processor === 'subscription');
  const goods = products.filter((one) => one.requiresShipping && one.finalPrice(1).amount.lte(DEAREST));
  if (goods.length === 0) return [];

  const sales: PlannedSale[] = [];
  for (let daysAgo = HISTORY_DAYS; daysAgo > 0; daysAgo -= 1) {
    const count = 1 + dice.roll(2) + (daysAgo % 7 === 4 ? 2 : 0); // One day a week is market day.
    for (let i = 0; i < count; i += 1) {
      const sale = dice.roll(5) < 3 ? tillSale(dice, goods) : onlineSale(dice, goods, dice.pick(ONLINE));
      const refundReason = sales.length % REFUND_EVERY === 11 ? 'Sample refund: it was chipped' : undefined;
      sales.push({ ...sale, daysAgo, hour: 9 + i * 2 + dice.roll(60) / 60, refundReason });
    }
    const turn = SUBSCRIBED_DAYS_AGO.indexOf(daysAgo);
    const plan = plans[turn % plans.length];
    if (turn >= 0 && plan) {
      const request = { items: [{ sku: plan.sku, quantity: 1 }], payment: CARD };
      sales.push({ daysAgo, hour: 17, customer: SAMPLE_NAMES[turn], request });
    }
  }
  // Something for the visitor to do: a parcel to ship, and a transfer to mark as received.
  sales.push({ ...onlineSale(dice, goods, CARD), daysAgo: 1, hour: 17 });
  sales.push({ ...onlineSale(dice, goods, { method: 'bank-transfer' }), daysAgo: 1, hour: 17.75 });
  return sales;
}

type Purchase = Pick<PlannedSale, 'customer' | 'request'>;

function tillSale(dice: Dice, goods: readonly Product[]): Purchase {
  const discount = dice.roll(6) === 0 ? { percentage: '10' } : undefined;
  return {
    customer: dice.roll(4) === 0 ? dice.pick(SAMPLE_NAMES) : undefined,
    request: { channel: 'till', items: someOf(dice, goods), discount, payment: dice.pick(AT_THE_TILL) },
  };
}

function onlineSale(dice: Dice, goods: readonly Product[], payment: PaymentChoice): Purchase {
  const name = dice.pick(SAMPLE_NAMES);
  const address = { name, line1: `${SAMPLE_NAMES.indexOf(name) + 1} Sample Street`, city: 'Exampleton', country: 'US' };
  return { customer: name, request: { items: someOf(dice, goods), address, payment } };
}

function someOf(dice: Dice, goods: readonly Product[]): CheckoutRequest['items'] {
  const chosen = new Set(Array.from({ length: 1 + dice.roll(2) }, () => dice.pick(goods)));
  return [...chosen].map(({ sku }) => ({ sku, quantity: dice.roll(5) === 0 ? 2 : 1 }));
}
