import { Address, type AddressFields } from '../../domain/customers/address.ts';
import { fieldsChanged, withEdit, writtenWhole, type Fields } from '../../domain/merging/edited-record.ts';
import { flatten } from '../../domain/merging/flat-fields.ts';
import type { Stamp } from '../../domain/merging/stamp.ts';
import { detailsIn, type CustomerDetails, type CustomerRow } from '../repositories/customer-row.ts';
import { idsOfCustomer } from '../repositories/joined-customers.ts';
import type { Row } from '../row-store.ts';
import type { Fact, SharedCustomer } from './facts.ts';
import { ledgerRowsOf, lineFacts, linesIn } from './shared-ledgers.ts';
import { StoredEntries } from './stored-entries.ts';
import type { Transaction } from './transaction.ts';
import type { RowChange } from './written-rows.ts';

/** A customer who has no such row has not changed since before the shop was shared. */
export interface CustomerEdits extends Row {
  readonly fact: SharedCustomer;
}

const editsId = (customerId: string): string => `edits/customers/${customerId}`;
const erasureId = (customerId: string): string => `erased/${customerId}`;

/** Each address is a field, so that two devices can each add one. */
function fieldsOf({ email, name, phone, addresses = [] }: CustomerDetails): Fields {
  const byText = addresses.map((fields: AddressFields) => [new Address(fields).toString().toLowerCase(), fields]);
  return flatten({ email, name, phone, addresses: byText.length > 0 ? Object.fromEntries(byText) : undefined });
}

function unedited(customerId: string, row: CustomerRow): SharedCustomer {
  if (detailsIn(row).isErased) return { kind: 'customer', customerId, erasedAs: row.id };
  return { kind: 'customer', customerId, personal: writtenWhole(fieldsOf(detailsIn(row)), '') };
}

/**
 * Customers' details, by the id that a device gave them. Two ids with one email are shown and stored as one customer,
 * but each keeps its own details here, so that what is shown depends on the facts and not on their order of arrival.
 */
export class SharedCustomers {
  readonly #in: Transaction;

  constructor(transaction: Transaction) {
    this.#in = transaction;
  }

  async record(changes: readonly RowChange<CustomerRow>[], stamp: Stamp): Promise<SharedCustomer[]> {
    const facts: SharedCustomer[] = [];
    for (const { id, before, after } of changes) {
      if (!after || (before && detailsIn(before).isErased)) continue;
      const [was, is] = [before && fieldsOf(detailsIn(before)), fieldsOf(detailsIn(after))];
      if (was && fieldsChanged(was, is).length === 0) continue;
      for (const customerId of before ? await idsOfCustomer(this.#in.rows, id) : [id]) {
        const earlier = before && ((await this.#edited(customerId)) ?? unedited(customerId, before)).personal;
        const personal = was ? withEdit(earlier ?? writtenWhole({}, ''), was, is, stamp) : writtenWhole(is, stamp);
        facts.push({ kind: 'customer', customerId, ...(detailsIn(after).isErased ? { erasedAs: id } : { personal }) });
      }
    }
    await this.keep(facts);
    for (const { customerId, erasedAs } of facts) if (erasedAs) await new StoredEntries(this.#in).erase(customerId);
    return facts;
  }

  /** Nothing, for an id that this device has not met. */
  async find(customerId: string): Promise<SharedCustomer | undefined> {
    const edited = await this.#edited(customerId);
    if (edited) return edited;
    const [storedUnder] = await idsOfCustomer(this.#in.rows, customerId);
    const [row] = await this.#in.rows.get<CustomerRow>('customers', [storedUnder!]);
    return row && unedited(customerId, row);
  }

  /** An erasure is a row of its own, and the row with the details is deleted. */
  async keep(facts: readonly SharedCustomer[]): Promise<void> {
    const rows = facts.map((fact): CustomerEdits => {
      if (!fact.erasedAs) return { id: editsId(fact.customerId), fact };
      return { id: erasureId(fact.customerId), fact, lookups: [`erased-as:${fact.erasedAs}`] };
    });
    const erased = facts.flatMap(({ customerId, erasedAs }) => (erasedAs ? editsId(customerId) : []));
    await Promise.all([this.#in.put('journal', rows), this.#in.delete('journal', erased)]);
  }

  /** The details and the ledger lines of the customers stored under these ids. */
  async facts(storedUnder: readonly string[]): Promise<Fact[]> {
    const byCustomer = storedUnder.map(async (id) => {
      const [ids, rows] = await Promise.all([idsOfCustomer(this.#in.rows, id), ledgerRowsOf(this.#in, id)]);
      const details = await Promise.all(ids.map((one) => this.find(one)));
      const lines = linesIn(rows).filter(({ withOrder }) => !withOrder);
      return [...details.filter((fact) => fact !== undefined), ...lineFacts(lines)];
    });
    return (await Promise.all(byCustomer)).flat();
  }

  async #edited(customerId: string): Promise<SharedCustomer | undefined> {
    const rows = await this.#in.rows.get<CustomerEdits>('journal', [erasureId(customerId), editsId(customerId)]);
    return (rows[0] ?? rows[1])?.fact;
  }
}
