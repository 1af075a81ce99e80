import type { Holders } from '../../domain/orders/holds.ts';
import type { OrderProcessors } from '../../domain/orders/order-processors.ts';
import type { OrderItem } from '../../domain/orders/order-terms.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { StateOf } from '../../domain/orders/processor-state.ts';
import type { Refund } from '../../domain/orders/refund.ts';
import { itemsRefunded, type Reversal } from '../../domain/orders/reversal.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import type { ServedBy } from '../../domain/people/served-by.ts';
import { Promotion } from '../../domain/pricing/promotion.ts';
import { NotFound } from '../../domain/shared/errors.ts';
import { servedBy } from '../people/served-by.ts';
import type { DocumentKey } from '../ports/repositories.ts';
import type { Books } from '../ports/store.ts';

// The domain cannot wait for storage, so these load beforehand what it needs to place, complete or refund an order.

/** Loads the objects that an order has taken something from. */
export async function loadHolders(books: Books, order: Order, methods: PaymentMethods): Promise<Holders> {
  const { customerId, stock } = order.terms;
  const code = order.quote.offer?.code;
  const [inventory, customer, promotion] = await Promise.all([
    books.stock.load(stock.map(({ sku }) => sku)),
    customerId ? books.customers.find(customerId) : undefined,
    code ? books.promotions.find(code) : undefined,
  ]);
  return { inventory, customer, promotion, methods, now: books.now };
}

const stateKeyOf = (processor: string): DocumentKey<[string, unknown][]> => ({
  id: `processor:${processor}`,
  initial: [],
});

/** Loads what these items' processors have stored. */
export async function loadProcessorStates({ documents }: Books, items: readonly OrderItem[]): Promise<StateOf> {
  const names = [...new Set(items.map(({ processor }) => processor))];
  const stored = await Promise.all(names.map((name) => documents.get(stateKeyOf(name))));
  const states = new Map(names.map((name, i) => [name, new Map(stored[i])]));

  return ({ processor }) => {
    const values = states.get(processor);
    if (!values) throw new NotFound(`Nothing on this order is delivered by the processor "${processor}".`);
    return {
      get: <Value>(key: string) => values.get(key) as Value | undefined,
      set(key, value) {
        if (value === undefined) values.delete(key);
        else values.set(key, value);
        documents.set(stateKeyOf(processor), [...values]);
      },
    };
  };
}

/** Loads what a processor needs in order to take back its work. */
export async function loadReversal(books: Books, order: Order): Promise<Reversal> {
  const { customerId } = order.terms;
  const [customer, issued, stateOf] = await Promise.all([
    customerId ? books.customers.find(customerId) : undefined,
    Promise.all((order.progress.issuedCodes ?? []).map((code) => books.promotions.find(code))),
    loadProcessorStates(books, order.terms.items),
  ]);
  return {
    order,
    customer,
    now: books.now,
    stateOf,
    codes: issued.flatMap((code) => (code?.active ? code : [])),
    cancelCode: (code) =>
      books.promotions.add(new Promotion({ ...code.toJSON(), active: false }, books.settings.currency)),
  };
}

/** Throws when a processor cannot take back what the refund covers. */
export async function checkReversal(
  books: Books,
  order: Order,
  refund: Refund,
  processors: OrderProcessors,
): Promise<void> {
  const items = itemsToUndo(order, refund, processors);
  processors.forItems(items).validateRefund(items, await loadReversal(books, order));
}

/** A processor that is no longer registered has nothing to say, and must not stand in the way of a refund. */
export function itemsToUndo(order: Order, refund: Refund, processors: OrderProcessors): OrderItem[] {
  return itemsRefunded(order, refund).filter((item) => processors.has(item.processor));
}

/** Who is serving, for an order or a refund to keep. A shop that names no people or devices keeps nothing. */
export async function sellerOnRecord(books: Books): Promise<ServedBy | undefined> {
  const served = await servedBy(books);
  return served.device || served.person ? served : undefined;
}

/** For an order that was not made at the till, and so is nobody's sale. */
export async function deviceOnRecord(books: Books): Promise<ServedBy | undefined> {
  const device = books.member && (await servedBy(books)).device;
  return device ? { device } : undefined;
}
