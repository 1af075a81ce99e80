import type { Customer } from '../customers/customer.ts';
import type { Promotion } from '../pricing/promotion.ts';
import type { Moment } from '../shared/moment.ts';
import { lineOf } from './order-line.ts';
import type { OrderItem } from './order-terms.ts';
import type { Order } from './order.ts';
import type { StateOf } from './processor-state.ts';
import { unitsRefunded, type Refund } from './refund.ts';

/** An order that is being refunded, with everything that a processor may use to take back what it delivered. */
export interface Reversal {
  readonly order: Order;
  readonly customer: Customer | undefined;
  readonly now: Moment;
  readonly stateOf: StateOf;
  /** The codes that this order issued and that are still switched on, in the order of their issue. */
  readonly codes: readonly Promotion[];
  /** Switches a code off. That is saved together with the credit note. */
  cancelCode(code: Promotion): void;
}

/** The items behind a refund's lines, each with the quantity that is coming back. */
export function itemsRefunded({ terms, quote, refunds }: Order, refund: Refund): OrderItem[] {
  const position = refunds.findIndex(({ id }) => id === refund.id);
  const earlier = position < 0 ? refunds : refunds.slice(0, position);
  return quote.lines.flatMap((sold, line) => {
    const before = unitsRefunded({ quote, refunds: earlier }, line);
    const after = before + unitsRefunded({ quote, refunds: [refund] }, line);
    // Rounding down means that a download, which several bundles share, comes back with the last of them.
    const share = (item: OrderItem, units: number): number => Math.floor((item.quantity * units) / sold.quantity);
    return terms.items
      .filter((item) => lineOf(quote, item) === line)
      .map((item) => ({ ...item, quantity: share(item, after) - share(item, before) }))
      .filter((item) => item.quantity > 0);
  });
}
