import { CustomerMerge } from './customer-merge.ts';
import { customerIn, ofKind, withoutPersonal, type Fact, type SharedCustomer } from './facts.ts';
import { OrderMerge } from './order-merge.ts';
import { linesOfFact } from './shared-ledgers.ts';
import { orderFacts } from './shared-orders.ts';
import { SharedProducts } from './shared-products.ts';
import { SharedRecords } from './shared-records.ts';
import { StockMerge } from './shared-stock.ts';
import { StoredEntries } from './stored-entries.ts';
import type { Transaction } from './transaction.ts';

const KINDS: readonly Fact['kind'][] = ['record', 'product', 'customer', 'ledger', 'stock', 'order'];

export interface Merged {
  /** Orders that were this device's alone, and that the others must now hear of. */
  readonly toShare: Fact[];
  /** The customers who were known here, and are now erased. */
  readonly erasures: SharedCustomer[];
  /** What may be kept of one of the facts, now that it is known who is erased. */
  keepable(fact: Fact): Fact;
}

/** The one way in for other devices' facts, whether they came in an entry or in a snapshot. */
export async function mergeFacts(transaction: Transaction, facts: readonly Fact[]): Promise<Merged> {
  const unknown = facts.find(({ kind }) => !KINDS.includes(kind));
  if (unknown) throw new Error(`There is no kind of fact called "${unknown.kind}".`);
  const [stock, customers] = [new StockMerge(transaction), new CustomerMerge(transaction)];

  await new SharedRecords(transaction).merge(ofKind(facts, 'record'));
  await new SharedProducts(transaction).merge(ofKind(facts, 'product'));
  const customerIds = new Set(facts.flatMap((fact) => customerIn(fact) ?? []));
  await customers.load(customerIds);
  await customers.mergeDetails(ofKind(facts, 'customer'));
  customers.add(ofKind(facts, 'ledger').flatMap(linesOfFact));
  stock.add(ofKind(facts, 'stock').flatMap(({ movements }) => movements));
  const orders = new OrderMerge(transaction, stock, customers);
  await orders.merge(ofKind(facts, 'order'));
  await Promise.all([stock.flush(), customers.flush()]);
  // Even for an earlier erasure, because an entry that had to wait was stored whole.
  for (const id of customerIds) if (customers.isErased(id)) await new StoredEntries(transaction).erase(id);

  return {
    toShare: await orderFacts(transaction, orders.noLongerLocal),
    erasures: customers.erasures,
    keepable: (fact) => (customers.isErased(customerIn(fact)) ? withoutPersonal(fact) : fact),
  };
}
