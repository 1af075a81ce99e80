import type { DocumentKey } from '../../app/ports/repositories.ts';
import type { Fields } from '../../domain/merging/edited-record.ts';
import { fieldsOfSettings, settingsOfFields } from '../../domain/merging/settings-fields.ts';
import { Promotion, type PromotionData } from '../../domain/pricing/promotion.ts';
import { settingsFrom, type ShopSettings } from '../../domain/settings/shop-settings.ts';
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

const SETTINGS: Shape = {
  isShared: (id) => id === 'settings',
  valueOf: (row) => fieldsOfSettings(settingsFrom((row as ValueRow<ShopSettings>).value)),
  async write({ meta }, _id, value) {
    if (!value) return;
    meta.set('settings', settingsOfFields(value));
    await meta.flush();
  },
};

/** How a document's value is merged. An object is merged key by key, and a list as a whole. */
interface DocumentForm {
  toMerge(value: unknown): unknown;
  toStore(merged: unknown): unknown;
}

const AS_IT_IS: DocumentForm = { toMerge: (value) => value, toStore: (merged) => merged };

/** By what comes before the colon in a document's id. */
const DOCUMENT_FORMS: Readonly<Record<string, DocumentForm>> = {
  // An order processor's state is a list of keys and values.
  processor: {
    toMerge: (value) => Object.fromEntries(value as [string, unknown][]),
    toStore: (merged) => Object.entries(merged ?? {}),
  },
  // How many to pick depends on the choices, so a set is one field.
  'modifier-set': { toMerge: (value) => [value], toStore: (merged) => (merged as unknown[])[0] },
};

const formOf = (id: string): DocumentForm => DOCUMENT_FORMS[id.split(':')[0]!] ?? AS_IT_IS;

const DOCUMENTS: Shape = {
  isShared: (id) => isShared(ownerOfDocument(id)),
  valueOf: (row) => ({ value: formOf(row.id).toMerge((row as ValueRow<unknown>).value) }),
  async write(transaction, id, fields) {
    const { meta } = transaction;
    if (!fields) return transaction.delete('documents', [id]);
    const value = formOf(id).toStore(fields.value);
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
