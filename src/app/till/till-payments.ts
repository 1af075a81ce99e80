import { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import { requiredText } from '../../domain/shared/checks.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import { Checkout } from '../checkout/checkout.ts';
import { methodsOffered, offeredTender, type OfferedMethod, type PaymentChoice } from '../checkout/payment-choice.ts';
import type { SalesContext } from '../shop-context.ts';
import type { PricedTicket } from './priced-ticket.ts';

/** One share of a split payment. No money moves until the shares cover the total. */
export interface PaymentPart {
  readonly label: string;
  readonly choice: PaymentChoice;
  readonly amount: Money;
}

const sumOf = (parts: readonly PaymentPart[], currency: string): Money =>
  Money.sum(
    parts.map(({ amount }) => amount),
    currency,
  );

export function stillDue({ quote: { total } }: PricedTicket, parts: readonly PaymentPart[]): Money {
  return total.minus(sumOf(parts, total.currency).atMost(total));
}

/** How much of the customer's store credit the parts have not used. */
export function creditLeft({ customer, quote }: PricedTicket, parts: readonly PaymentPart[]): Money {
  const { currency } = quote.total;
  const balance = customer?.credit.balance ?? Money.zero(currency);
  const fromCredit = parts.filter(({ choice }) => choice.method === 'store-credit');
  return balance.minus(sumOf(fromCredit, currency).atMost(balance));
}

/** Reads the share that a seller typed for one part of a split. */
export function shareOf(typed: string, due: Money): Money {
  const share = Money.parse(requiredText('share', typed, 40, 'amount of this part'), due.currency, 'share');
  if (share.isZero || share.isGreaterThan(due)) {
    throw new InvalidValue('share', `Enter an amount above zero, and up to ${due}.`);
  }
  return share;
}

/** What the customer is handed back, over all the parts of a payment. */
export function changeFor({ payments, quote }: Order): Money {
  const changes = payments.flatMap(({ result }) => result?.change ?? []);
  return Money.sum(changes, quote.total.currency);
}

/** Taking the money for a ticket. */
export class TillPayments {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  async methods(): Promise<OfferedMethod[]> {
    const { store, paymentMethods } = this.#context;
    return methodsOffered(paymentMethods, await store.read((books) => books.settings));
  }

  /** Checks a part's details now, while the seller is still looking at them. */
  async part(choice: PaymentChoice, amount: Money): Promise<PaymentPart> {
    const { store, paymentMethods } = this.#context;
    const { settings, now } = await store.read(({ settings, now }) => ({ settings, now }));
    const { method } = offeredTender(choice, paymentMethods, settings);
    if (!amount.isZero) method.validate?.(amount, now);
    return { label: method.displayName, choice, amount };
  }

  /** Charges the sale as the seller saw it. If its price has changed since, it is refused. */
  charge({ ticket, basket, quote }: PricedTicket, parts: readonly PaymentPart[]): Promise<Order> {
    return new Checkout(this.#context).pay({
      ...basket,
      channel: 'till',
      payment: parts.map(({ choice, amount }) => ({ ...choice, amount: amount.toJSON().amount })),
      idempotencyKey: ticket.state.key,
      expectedTotal: quote.total.toJSON().amount,
    });
  }
}
