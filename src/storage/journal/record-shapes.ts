import type { DocumentKey } from '../../app/ports/repositories.ts';
import type { Fields } from '../../domain/merging/edited-record.ts';
import { Promotion, type PromotionData } from '../../domain/pricing/promotion.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { settingsFrom } from '../../domain/settings/stored-settings.ts';
import { Subscription, type Billing, type Plan } from '../../domain/subscriptions/subscription.ts';
import { withMoney } from '../json.ts';
import { isShared, ownerOfDocument } from '../record-owners.ts';
import type { StateRow } from '../repositories/state-mapper.ts';
import { exactly, type Row } from '../row-store.ts';
import type { SharedRecord } from './facts.ts';
import type { Transaction } from './transaction.ts';

/** Which parts of one table's rows are edited apart from each other, and how a merged record is written back. */
interface Shape {
  isShared(id: string): boolean;
  valueOf(row: Row): Fields;
  write(transaction: Transaction, id: string, value: Fields | undefined): Promise<void>;
}

interface ValueRow<Value> extends Row {
  readonly value: Value;
}

export const MAIN_DEVICE: DocumentKey<string | null> = { id: 'shared:main', initial: null };

/** Features are turned on and off one by one. */
const SETTINGS: Shape = {
  isShared: (id) => id === 'settings',
  valueOf(row) {
    const settings = settingsFrom((row as ValueRow<ShopSettings>).value);
    return { ...settings, features: Object.fromEntries(settings.features.map((name) => [name, true])) };
  },
  async write({ meta }, _id, value) {
    if (!value) return;
    meta.set('settings', { ...value, features: Object.keys(value.features ?? {}) } as Partial<ShopSettings>);
    await meta.flush();
  },
};

/** An order processor's state is a list of keys and values. */
const isProcessorState = (id: string): boolean => id.startsWith('processor:');

const DOCUMENTS: Shape = {
  isShared: (id) => isShared(ownerOfDocument(id)),
  valueOf(row) {
    const { id, value } = row as ValueRow<[string, unknown][]>;
    return { value: isProcessorState(id) ? Object.fromEntries(value) : value };
  },
  async write(transaction, id, fields) {
    const { meta } = transaction;
    if (!fields) return transaction.delete('documents', [id]);
    const value = isProcessorState(id) ? Object.entries(fields.value ?? {}) : fields.value;
    const member = meta.get('member')!;
    if (id === MAIN_DEVICE.id) meta.set('member', { ...member, isMain: value === member.id });
    await transaction.put('documents', [{ id, value }]);
  },
};

/** A discount's terms depend on each other, so they are one field. Its uses are the orders that have it. */
const PROMOTIONS: Shape = {
  isShared: () => true,
  valueOf(row) {
    const { uses, active, ...terms } = (row as StateRow).state as PromotionData;
    return { active, terms: [terms] };
  },
  async write(transaction, code, value) {
    const books = transaction.openBooks();
    if (value) {
      const [terms] = value.terms as [PromotionData];
      const uses = (await books.promotions.find(code))?.uses ?? (await ordersUsing(transaction, code));
      books.promotions.add(new Promotion({ ...terms, active: value.active as boolean, uses }, books.settings.currency));
    } else {
      books.promotions.remove(code);
    }
    await books.promotions.flush();
  },
};

export const ordersUsing = ({ rows }: Transaction, code: string): Promise<number> =>
  rows.count('orders', exactly(`code:${code}`));

/** Stopping is a field of its own, so that no renewal on another device can start a cancelled plan again. */
const SUBSCRIPTIONS: Shape = {
  isShared: () => true,
  valueOf(row) {
    const { plan, billing } = (row as StateRow).state as { plan: Plan; billing: Billing };
    const { status, ...rest } = billing;
    const isStopped = status === 'cancelled' || status === 'ended';
    return { plan, billing: rest, [isStopped ? status : 'running']: status };
  },
  async write(transaction, id, value) {
    if (!value) return transaction.delete('subscriptions', [id]);
    const books = transaction.openBooks();
    const stopped = value.ended ?? value.cancelled;
    const state = stopped ? { status: stopped, retryOn: undefined } : { status: value.running };
    const billing = { ...(value.billing as Billing), ...state } as Billing;
    const subscription = new Subscription(withMoney(value.plan), billing);
    if ((await books.customers.find(subscription.plan.customerId))?.isErased) subscription.end();
    books.subscriptions.add(subscription);
    await books.subscriptions.flush();
  },
};

export const SHAPES: Readonly<Record<SharedRecord['table'], Shape>> = {
  meta: SETTINGS,
  documents: DOCUMENTS,
  promotions: PROMOTIONS,
  subscriptions: SUBSCRIPTIONS,
};
