import type { UnsavedWork } from '../../../app/office/unsaved-work.ts';
import type { NewerRecords } from '../../../app/ports/backups.ts';
import type { ChangeKind } from '../../../app/ports/store.ts';
import { counted } from '../shared/counted.ts';

const CHANGES: Record<Exclude<ChangeKind, 'other'>, string> = {
  orders: 'orders',
  products: 'products',
  files: 'files',
  stock: 'stock',
  customers: 'customers',
  discounts: 'discounts',
  subscriptions: 'subscriptions',
  drawer: 'the cash drawer',
  settings: 'settings',
};

const listed = (items: readonly string[]): string => new Intl.ListFormat('en-GB').format(items);

/** `{ sale: 5, refund: 0 }` gives `['5 sales']`. */
const countsOf = (counts: Record<string, number>): string[] =>
  Object.entries(counts).flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []));

export function describeUnsaved({ sales, refunds, changes }: UnsavedWork, { isShared = false } = {}): string {
  // Another device may have them by now.
  const where = isShared ? 'in no backup' : 'only on this device';
  const named = changes.flatMap((kind) => (kind === 'other' ? [] : CHANGES[kind]));
  const trade = countsOf({ sale: sales, refund: refunds });
  if (trade.length === 0)
    return `${named.length > 0 ? `Changes to ${listed(named)}` : 'Your latest changes'} are ${where}.`;
  const all = changes.length > 0 ? [...trade, 'other changes'] : trade;
  // Only this device's own sales are counted.
  const count = isShared ? `At least ${listed(all)}` : listed(all);
  return `${count} ${sales + refunds === 1 && changes.length === 0 ? 'is' : 'are'} ${where}.`;
}

/** Nothing, when the backup holds every one of them. */
export function describeNewer({ sales, refunds, orders, products, customers }: NewerRecords): string | undefined {
  const counts = countsOf({
    sale: sales,
    refund: refunds,
    'unpaid order': orders,
    product: products,
    customer: customers,
  });
  const total = sales + refunds + orders + products + customers;
  return total > 0 ? `${listed(counts)} ${total === 1 ? 'is' : 'are'} newer than this backup.` : undefined;
}
