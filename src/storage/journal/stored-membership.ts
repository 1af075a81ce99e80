import type { Member } from '../../app/ports/journal.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { detailsIn, type CustomerRow } from '../repositories/customer-row.ts';
import { startingWith } from '../row-store.ts';
import type { JournalTransactions } from './journal-transactions.ts';
import { lettersUsed, moveNeeded, moveTo, spareLetter, takeLetter } from './letters.ts';
import { MAIN_DEVICE } from './record-shapes.ts';
import { keepWordsAfterErasure } from './shared-orders.ts';
import type { Transaction } from './transaction.ts';

/** This device's place in a shared shop: whether it is a member, its letter, and which device is the main one. */
export class StoredMembership {
  readonly #transactions: JournalTransactions;

  constructor(transactions: JournalTransactions) {
    this.#transactions = transactions;
  }

  member(): Promise<Member | undefined> {
    return this.#transactions.read(async (transaction) => transaction.openBooks().member);
  }

  async begin({ id, letter }: { id: string; letter?: string }): Promise<void> {
    if (letter && !/^[A-Z]{1,3}$/.test(letter))
      throw new InvalidValue('letter', `"${letter}" is not a device’s letter.`);
    await this.#transactions.transact('write', async (transaction) => {
      const { meta } = transaction;
      if (meta.get('member')) throw new NotAllowed('This shop is shared already.');
      const customers = await transaction.rows.all<CustomerRow>('customers');
      await moveLedgersOut(transaction, customers);
      for (const row of customers) if (detailsIn(row).isErased) await keepWordsAfterErasure(transaction, row.id);
      takeLetter(meta, letter || meta.get('letter'));
      meta.set('member', { id, isMain: false });
      if (!letter) await this.#makeMain(transaction, id);
    });
  }

  end(): Promise<void> {
    return this.#transactions.transact('write', async (transaction) => {
      transaction.meta.set('member', null);
      await transaction.rows.clear('journal');
      for (const prefix of ['shared:', 'sharing:']) {
        await transaction.delete('documents', await transaction.rows.ids('documents', startingWith(prefix)));
      }
    });
  }

  makeMain(deviceId: string): Promise<void> {
    return this.#transactions.write((transaction) => this.#makeMain(transaction, deviceId));
  }

  mainDevice(): Promise<string | undefined> {
    return this.#transactions.read(
      async (transaction) => (await transaction.openBooks().documents.get(MAIN_DEVICE)) ?? undefined,
    );
  }

  lettersUsed(): Promise<string[]> {
    return this.#transactions.read(lettersUsed);
  }

  /** Takes a new letter if another device turns out to be using this one's. */
  leaveSharedLetter(): Promise<void> {
    return this.#transactions.write(async (transaction) => {
      const move = await moveNeeded(transaction);
      if (!move) return;
      const { meta } = transaction;
      const [letter, member] = [await spareLetter(transaction), meta.get('member')!];
      meta.set('member', { ...member, formerLetters: [...(member.formerLetters ?? []), move.from] });
      takeLetter(meta, letter);
      await this.#transactions.record(transaction, ({ documents }) => documents.set(moveTo(letter), move));
    });
  }

  #makeMain(transaction: Transaction, deviceId: string): Promise<void> {
    const member = transaction.meta.get('member')!;
    transaction.meta.set('member', { ...member, isMain: deviceId === member.id });
    return this.#transactions.record(transaction, ({ documents }) => documents.set(MAIN_DEVICE, deviceId));
  }
}

/** A customer from before version 3 has their ledgers inside their row. Writing the row moves them out. */
async function moveLedgersOut(transaction: Transaction, customers: readonly CustomerRow[]): Promise<void> {
  const books = transaction.openBooks();
  for (const { id, state } of customers) {
    if (!('earlier' in state)) books.customers.add(await books.customers.get(id));
  }
  await books.customers.flush();
}
