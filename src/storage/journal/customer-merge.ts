import { closeAccount } from '../../app/office/customer-erasure.ts';
import { mergeRecords } from '../../domain/merging/edited-record.ts';
import { byStamp, compareText } from '../../domain/merging/stamp.ts';
import { grouped } from '../../domain/shared/grouped.ts';
import type { CustomerRow } from '../repositories/customer-row.ts';
import { idsOfCustomer, joinedRowId } from '../repositories/joined-customers.ts';
import { exactly } from '../row-store.ts';
import type { SharedCustomer } from './facts.ts';
import { MergedCustomer } from './merged-customer.ts';
import { SharedCustomers, type CustomerEdits } from './shared-customers.ts';
import { keyOf, ledgerRowsOf, linesIn, type LedgerRow, type StoredLine } from './shared-ledgers.ts';
import { eraseOrdersOf } from './shared-orders.ts';
import type { Transaction } from './transaction.ts';

const emailOf = ({ personal }: SharedCustomer): string | undefined => personal?.fields.email as string | undefined;

/** Ids with the same key are one customer. */
const identityOf = (one: SharedCustomer): string =>
  one.erasedAs ? `erased:${one.erasedAs}` : (emailOf(one) ?? `id:${one.customerId}`);

/** Erasing holds over every edit, earlier or later. */
function mergeCustomers(ours: SharedCustomer, theirs: SharedCustomer): SharedCustomer {
  const [erasedAs] = [ours.erasedAs, theirs.erasedAs].filter((id) => id !== undefined).sort();
  if (erasedAs) return { kind: 'customer', customerId: ours.customerId, erasedAs };
  if (!ours.personal || !theirs.personal) return ours.personal ? ours : theirs;
  return { ...ours, personal: mergeRecords(ours.personal, theirs.personal) };
}

/** The customers that a merge concerns, as it found them: all their ids, those that have a row, and their ledgers. */
interface StoredBefore {
  readonly ids: readonly string[];
  readonly storedUnder: readonly string[];
  readonly ledger: readonly LedgerRow[];
}

/** Gathers what a merge changes about customers, and then works each of them out again. */
export class CustomerMerge {
  /** Those that were known here, and that this merge has erased. */
  readonly erasures: SharedCustomer[] = [];
  readonly #in: Transaction;
  readonly #shared: SharedCustomers;
  readonly #known = new Map<string, SharedCustomer | undefined>();
  readonly #touched = new Set<string>();
  readonly #newlyErased = new Set<string>();
  readonly #withNewClaims = new Set<string>();
  readonly #lines: { line: StoredLine; isWithdrawn: boolean }[] = [];

  constructor(transaction: Transaction) {
    this.#in = transaction;
    this.#shared = new SharedCustomers(transaction);
  }

  /** Reads these customers together, where one after another would each cost a trip to the database. */
  async load(ids: Iterable<string>): Promise<void> {
    const missing = [...new Set(ids)].filter((id) => !this.#known.has(id));
    const found = await Promise.all(missing.map((id) => this.#shared.find(id)));
    missing.forEach((id, at) => this.#known.set(id, found[at]));
  }

  isErased(id: string | undefined): boolean {
    return id !== undefined && this.#known.get(id)?.erasedAs !== undefined;
  }

  async mergeDetails(facts: readonly SharedCustomer[]): Promise<void> {
    await this.load(facts.map(({ customerId }) => customerId));
    for (const theirs of facts) {
      const ours = this.#known.get(theirs.customerId);
      const merged = ours ? mergeCustomers(ours, theirs) : theirs;
      if (merged.erasedAs && !ours?.erasedAs) this.#newlyErased.add(merged.customerId);
      if (merged.erasedAs && ours && !ours.erasedAs) this.erasures.push(merged);
      this.#known.set(theirs.customerId, merged);
      this.#touched.add(theirs.customerId);
    }
    await this.#shared.keep([...this.#touched].map((id) => this.#known.get(id)!));
  }

  add(lines: readonly StoredLine[]): void {
    for (const line of lines) this.#change(line, false);
  }

  withdraw(lines: readonly StoredLine[]): void {
    for (const line of lines) this.#change(line, true);
  }

  /** An order must find its customer, even when it has come before the customer's details. */
  async noteOrderOf(id: string, { hasNewClaims }: { hasNewClaims: boolean }): Promise<void> {
    await this.load([id]);
    if (hasNewClaims) this.#withNewClaims.add(id);
    if (hasNewClaims || !this.#known.get(id)) this.#touched.add(id);
  }

  async flush(): Promise<void> {
    if (this.#touched.size === 0) return;
    const before = await this.#groupsConcerned();
    const ids = [...new Set(before.flat())].sort(compareText);
    await this.load(ids);
    const members = ids.map((customerId) => this.#known.get(customerId) ?? { kind: 'customer' as const, customerId });
    const storedUnder = before.map(([id]) => id!);
    const [stored, ledgers] = await Promise.all([
      this.#in.find<CustomerRow>('customers', storedUnder),
      Promise.all(storedUnder.map((id) => ledgerRowsOf(this.#in, id))),
    ]);
    const lines = grouped(this.#withChanges(ledgers.flatMap(linesIn)), ({ customerId }) => customerId);
    const unchanged = new Set(before.map((group) => group.join()));
    const withNewLines = new Set(this.#lines.map(({ line }) => line.customerId));
    const settled = new Set<string>();

    const merged = await Promise.all(
      Array.from(grouped(members, identityOf).values(), (group) => {
        const groupIds = group.map(({ customerId }) => customerId);
        const isClearOf = (news: Set<string>): boolean =>
          unchanged.has(groupIds.join()) && !groupIds.some((id) => news.has(id));
        if (isClearOf(withNewLines)) settled.add(groupIds[0]!);
        const ownLines = groupIds.flatMap((id) => lines.get(id) ?? []).sort(byStamp);
        const sameClaims = isClearOf(this.#withNewClaims) ? stored.get(groupIds[0]!) : undefined;
        return MergedCustomer.of(this.#in, group, ownLines, sameClaims);
      }),
    );
    await this.#write(merged, { ids, storedUnder: [...stored.keys()], ledger: ledgers.flat() }, settled);
    for (const customerId of this.#newlyErased) await this.#erase(customerId);
  }

  #change(line: StoredLine, isWithdrawn: boolean): void {
    this.#lines.push({ line, isWithdrawn });
    this.#touched.add(line.customerId);
  }

  #withChanges(stored: readonly StoredLine[]): Iterable<StoredLine> {
    const lines = new Map(stored.map((line) => [keyOf(line), line]));
    for (const { line, isWithdrawn } of this.#lines) {
      if (isWithdrawn) lines.delete(keyOf(line));
      else lines.set(keyOf(line), { ...line, words: line.words ?? lines.get(keyOf(line))?.words });
    }
    return lines.values();
  }

  /** The ids of each stored customer that a touched id belongs to, or may now have to join. */
  async #groupsConcerned(): Promise<(readonly string[])[]> {
    const { rows } = this.#in;
    await this.load(this.#touched);
    const related = Array.from(this.#touched, async (id) => {
      const known = this.#known.get(id);
      const email = known && emailOf(known);
      if (email) return [id, ...(await rows.lookUp('customers', exactly(`email:${email}`))).map((row) => row.id)];
      if (!known?.erasedAs) return [id];
      const others = await rows.lookUp<CustomerEdits>('journal', exactly(`erased-as:${known.erasedAs}`));
      return [id, ...others.map(({ fact }) => fact.customerId)];
    });
    const ids = new Set((await Promise.all(related)).flat());
    const groups = await Promise.all(Array.from(ids, (id) => idsOfCustomer(rows, id)));
    return [...new Map(groups.map((group) => [group[0], group])).values()];
  }

  /** `settled` are the customers whose ledgers hold the same lines as before, so that no row of those is written. */
  async #write(merged: MergedCustomer[], before: StoredBefore, settled: ReadonlySet<string>): Promise<void> {
    const earlier = new Map(before.ledger.map((row) => [row.id, JSON.stringify(row)]));
    const kept = new Set(merged.flatMap(({ ledgerRows }) => ledgerRows.map(({ id }) => id)));
    const changed = merged
      .flatMap(({ row, ledgerRows }) => (settled.has(row.id) ? [] : ledgerRows))
      .filter((row) => earlier.get(row.id) !== JSON.stringify(row));
    const joined = before.ids.filter((id) => !before.storedUnder.includes(id));
    const dropped = [...earlier.keys(), ...joined.map(joinedRowId)].filter((id) => !kept.has(id));
    const [rows, notes] = [merged.map(({ row }) => row), merged.flatMap((one) => one.notes)];
    const joinedToOthers = before.storedUnder.filter((id) => !rows.some((row) => row.id === id));

    await this.#in.delete('ledger', dropped);
    await this.#in.put('ledger', changed);
    await this.#in.delete('customers', joinedToOthers);
    await this.#in.put('customers', rows);
    await this.#in.put('journal', notes);
  }

  async #erase(customerId: string): Promise<void> {
    await eraseOrdersOf(this.#in, customerId);
    const books = this.#in.openBooks();
    await closeAccount(books, customerId);
    await books.flush();
  }
}
