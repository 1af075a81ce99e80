import type { CustomerRepository, Page } from '../../app/ports/repositories.ts';
import { Address } from '../../domain/customers/address.ts';
import { Customer, type CustomerState } from '../../domain/customers/customer.ts';
import { LoyaltyScheme } from '../../domain/customers/loyalty-scheme.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { exactly, startingWith, type Rows } from '../row-store.ts';
import { RowRepository } from './row-repository.ts';
import { stateMapper, type StateRow } from './state-mapper.ts';
import { rowsWithWords, wordLookups } from './word-lookups.ts';

export class StoredCustomers extends RowRepository<Customer, StateRow> implements CustomerRepository {
  constructor(rows: Rows, settings: ShopSettings) {
    const mapper = stateMapper<Customer, CustomerState>({
      table: 'customers',
      noun: 'customer',
      idOf: (customer) => customer.id,
      build: (state) => {
        const addresses = state.addresses?.map((fields) => new Address(fields));
        return new Customer({ ...state, addresses, currency: settings.currency }, new LoyaltyScheme(settings));
      },
      lookups: ({ email, name, phone, displayName }) => [
        `email:${email}`,
        `name:${displayName.toLowerCase()}`,
        ...wordLookups([name, email, phone]),
      ],
    });
    super(rows, mapper);
  }

  async withEmail(email: string): Promise<Customer | undefined> {
    return (await this.lookUp(exactly(`email:${email}`)))[0];
  }

  async search(text: string, { offset = 0, limit = 50 }: Page): Promise<Customer[]> {
    if (!text.trim()) return this.lookUp({ ...startingWith('name:'), offset, limit });
    const found = this.entitiesOf(await rowsWithWords<StateRow>(this.rows, 'customers', text));
    return found.sort((a, b) => a.displayName.localeCompare(b.displayName)).slice(offset, offset + limit);
  }
}
