import type { CustomerRepository, Page } from '../../app/ports/repositories.ts';
import type { Customer, Ledgers } from '../../domain/customers/customer.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { withMoney } from '../json.ts';
import { exactly, startingWith, type Row, type Rows } from '../row-store.ts';
import { customerMapper, type CustomerRow } from './customer-row.ts';
import { idsOfCustomer } from './joined-customers.ts';
import { RowRepository } from './row-repository.ts';
import { LEDGERS, StoredLedgers } from './stored-ledgers.ts';
import { rowsWithWords } from './word-lookups.ts';

const lengthOf = (state: CustomerRow['state'], name: keyof Ledgers): number =>
  (state.earlier?.[name] ?? 0) + (state[name]?.length ?? 0);

/** A customer from before version 3 has their ledgers inside their row. These move out when the row is next written. */
export class StoredCustomers extends RowRepository<Customer, CustomerRow> implements CustomerRepository {
  constructor(rows: Rows, settings: ShopSettings) {
    super(rows, customerMapper(settings));
  }

  override async find(id: string): Promise<Customer | undefined> {
    return (await super.find(id)) ?? super.find((await this.idsOf(id))[0]!);
  }

  idsOf(id: string): Promise<readonly string[]> {
    return idsOfCustomer(this.rows, id);
  }

  async ledger<Name extends keyof Ledgers>(
    id: string,
    name: Name,
    { offset = 0, limit = Infinity }: Page = {},
  ): Promise<Ledgers[Name][]> {
    const [row] = await this.rows.get<CustomerRow>('customers', [id]);
    if (!row) {
      const [keptUnder = id] = await this.idsOf(id);
      return keptUnder === id ? [] : this.ledger(keptUnder, name, { offset, limit });
    }
    const { state } = row;
    const end = lengthOf(state, name) - offset;
    const places = Array.from({ length: Math.min(limit, end) }, (_, i) => end - 1 - i);
    if (state.earlier) return new StoredLedgers(this.rows, id).read(name, places);
    return withMoney(places.map((place) => state[name]![place]));
  }

  override async flush(): Promise<void> {
    const { changes } = this;
    const entries = changes.flatMap(({ entity, row }) => this.#newEntries(entity, row?.state));
    const erased = changes.filter(({ entity }) => entity.isErased);
    await Promise.all([
      super.flush(),
      entries.length > 0 && this.rows.put('ledger', entries),
      ...erased.map(({ entity }) => new StoredLedgers(this.rows, entity.id).deleteOwnWords()),
    ]);
  }

  async withEmail(email: string): Promise<Customer | undefined> {
    return (await this.lookUp(exactly(`email:${email}`)))[0];
  }

  async search(text: string, { offset = 0, limit = 50 }: Page): Promise<Customer[]> {
    if (!text.trim()) return this.lookUp({ ...startingWith('name:'), offset, limit });
    const found = this.entitiesOf(await rowsWithWords<CustomerRow>(this.rows, 'customers', text));
    return found.sort((a, b) => a.displayName.localeCompare(b.displayName)).slice(offset, offset + limit);
  }

  #newEntries(customer: Customer, stored?: CustomerRow['state']): Row[] {
    const [state, ledgers] = [customer.toJSON(), new StoredLedgers(this.rows, customer.id)];
    return LEDGERS.flatMap((name) => {
      const written = stored?.earlier ? lengthOf(stored, name) : 0;
      return (state[name] ?? []).flatMap((entry, i) => {
        const place = state.earlier[name] + i;
        return place < written ? [] : ledgers.rowsFor(name, place, entry);
      });
    });
  }
}
