import { NeedsUpdate } from '../../app/ports/journal.ts';
import type { Attention, Entry, Held, Journal, JournalStatus, Member, Snapshot } from '../../app/ports/journal.ts';
import { afterSeeing } from '../../domain/merging/logical-clock.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { Meta } from '../meta.ts';
import { PersonalApart } from '../personal-apart.ts';
import type { StateRow } from '../repositories/state-mapper.ts';
import { startingWith, type RowStore, type TransactionMode } from '../row-store.ts';
import type { StoreParts, UnitOfWork } from '../unit-of-work.ts';
import { attentionIn, seen } from './attention.ts';
import { FORMAT, inChunks, type Fact } from './facts.ts';
import { lettersUsed, moveNeeded, moveTo, spareLetter, takeLetter } from './letters.ts';
import { mergeFacts, type Merged } from './merge-facts.ts';
import { MAIN_DEVICE } from './record-shapes.ts';
import type { Recorder } from './recorder.ts';
import { snapshotParts, type SnapshotPart } from './snapshots.ts';
import { StoredEntries, type StreamRow } from './stored-entries.ts';
import { Transaction } from './transaction.ts';

/** Few enough that the page answers between two transactions, and a sale never waits long for its own. */
const FACTS_AT_A_TIME = 50;

/** With more entries than this, a snapshot is the quicker way to catch up. */
const LONG_JOURNAL = 20_000;

/** A row that says which format of snapshot has been refused. */
const NEWER_FORMAT = 'newer-format';

const heldIn = (streams: readonly StreamRow[], figure: 'held' | 'forgotten'): Held =>
  Object.fromEntries(streams.filter((stream) => stream[figure] > 0).map((stream) => [stream.name, stream[figure]]));

/** The `Journal` port, on top of any `RowStore`. */
export class StoredJournal implements Journal {
  readonly #rowStore: RowStore;
  readonly #parts: StoreParts;
  readonly #recorder: Recorder;

  constructor(rowStore: RowStore, parts: StoreParts, recorder: Recorder) {
    this.#rowStore = rowStore;
    this.#parts = parts;
    this.#recorder = recorder;
  }

  member(): Promise<Member | undefined> {
    return this.#read(async (transaction) => transaction.openBooks().member);
  }

  async begin({ id, letter }: { id: string; letter?: string }): Promise<void> {
    if (letter && !/^[A-Z]{1,3}$/.test(letter))
      throw new InvalidValue('letter', `"${letter}" is not a device’s letter.`);
    await this.#transact('write', async (transaction) => {
      const { meta } = transaction;
      if (meta.get('member')) throw new NotAllowed('This shop is shared already.');
      await moveLedgersOut(transaction);
      takeLetter(meta, letter || meta.get('letter'));
      meta.set('member', { id, isMain: false });
      if (!letter) await this.#makeMain(transaction, id);
    });
  }

  end(): Promise<void> {
    return this.#transact('write', async (transaction) => {
      transaction.meta.set('member', null);
      await transaction.rows.clear('journal');
      await transaction.delete('documents', await transaction.rows.ids('documents', startingWith('shared:')));
    });
  }

  makeMain(deviceId: string): Promise<void> {
    return this.#write((transaction) => this.#makeMain(transaction, deviceId));
  }

  mainDevice(): Promise<string | undefined> {
    return this.#read(async (transaction) => (await transaction.openBooks().documents.get(MAIN_DEVICE)) ?? undefined);
  }

  lettersUsed(): Promise<string[]> {
    return this.#read(lettersUsed);
  }

  held(): Promise<Held> {
    return this.#entries(async (entries) => heldIn(await entries.streams(), 'held'));
  }

  forgotten(): Promise<Held> {
    return this.#entries(async (entries) => heldIn(await entries.streams(), 'forgotten'));
  }

  entriesAfter(theirs: Held, limit = Infinity): Promise<Entry[]> {
    return this.#entries(async (entries) => {
      let found: Entry[] = [];
      for (const { name, held, latest = held, forgotten } of await entries.streams()) {
        const from = Math.max(theirs[name] ?? 0, forgotten);
        if (latest > from && found.length < limit)
          found = found.concat(await entries.after(name, from, limit - found.length));
      }
      return found;
    });
  }

  unsent(sent: Held): Promise<{ entries: number; orders: number }> {
    return this.#entries(async (stored) => {
      const own = (await stored.streams()).filter(({ isOwn, name, held }) => isOwn && held > (sent[name] ?? 0));
      const orders = await Promise.all(own.map(({ name }) => stored.countOrdersAfter(name, sent[name] ?? 0)));
      const entries = own.reduce((sum, { name, held }) => sum + held - (sent[name] ?? 0), 0);
      return { entries, orders: orders.reduce((sum, count) => sum + count, 0) };
    });
  }

  async takeIn(entries: readonly Entry[]): Promise<{ applied: number }> {
    let applied = 0;
    const waiting = await this.#entries((stored) => stored.unapplied());
    for (const entry of waiting.filter(({ format }) => format <= FORMAT)) {
      applied += await this.#write((transaction) => this.#apply(transaction, [entry])).catch(() => 0);
    }
    for (const slice of inSlices(entries.filter(isEntry).sort((a, b) => a.time - b.time)))
      applied += await this.#takeSlice(slice);
    if (applied > 0) await this.#leaveSharedLetter();
    return { applied };
  }

  async snapshot(): Promise<Snapshot> {
    return { covers: await this.#entries(appliedIn), parts: snapshotParts((work) => this.#read(work)) };
  }

  async takeSnapshot({ covers, parts }: Snapshot): Promise<{ applied: number }> {
    const isFirst = await this.#read(async ({ meta }) => meta.get('settings') === null);
    for await (const text of parts) {
      const { format, time, facts }: SnapshotPart = JSON.parse(text);
      if (format > FORMAT) {
        await this.#write((transaction) => transaction.put('journal', [{ id: NEWER_FORMAT, format }]));
        throw new NeedsUpdate();
      }
      for (const slice of inChunks(facts, FACTS_AT_A_TIME * 4)) {
        await this.#write(async (transaction) => {
          const { erasures } = await this.#merge(transaction, slice, time);
          // As an entry, the erasure reaches the main device, which then clears the customer from the server too.
          await this.#recorder.pass(transaction, erasures);
        });
      }
    }
    const applied = await this.#write((transaction) => new StoredEntries(transaction).cover(covers));
    await this.#leaveSharedLetter();
    return { applied: Math.max(applied, Number(isFirst)) };
  }

  forget(covered: Held): Promise<void> {
    return this.#write(async (transaction) => {
      const entries = new StoredEntries(transaction);
      const applied = await appliedIn(entries);
      for (const stream of await entries.streams()) {
        const upTo = Math.min(covered[stream.name] ?? 0, applied[stream.name] ?? 0);
        if (upTo > stream.forgotten) await entries.forget(stream, upTo);
      }
    });
  }

  status(): Promise<JournalStatus> {
    return this.#read(async (transaction) => {
      const entries = new StoredEntries(transaction);
      const [streams, applied, unapplied, erasures, [refused]] = await Promise.all([
        entries.streams(),
        appliedIn(entries),
        entries.unapplied(),
        entries.erasures(),
        transaction.rows.get<{ id: string; format: number }>('journal', [NEWER_FORMAT]),
      ]);
      const length = streams.reduce((sum, { name, forgotten }) => sum + (applied[name] ?? 0) - forgotten, 0);
      return {
        needsUpdate: [...unapplied, refused].some((one) => one && one.format > FORMAT),
        wantsSnapshot: length > LONG_JOURNAL || erasures.some(({ stream, n }) => n <= (applied[stream] ?? 0)),
      };
    });
  }

  assetIds(): Promise<string[]> {
    return this.#read(({ rows }) => rows.ids('assets'));
  }

  attention(): Promise<Attention[]> {
    return this.#read(async (transaction) => (transaction.meta.get('member') ? attentionIn(transaction) : []));
  }

  settle(id: string): Promise<void> {
    return this.#write((transaction) => this.#change(transaction, ({ documents }) => documents.set(seen(id), true)));
  }

  /** An entry that cannot be applied is kept, passed on and tried again. It holds up no other. */
  async #takeSlice(slice: readonly Entry[]): Promise<number> {
    const whereNew = (work: (transaction: Transaction, entries: Entry[]) => Promise<number>): Promise<number> =>
      this.#write(async (transaction) => work(transaction, await new StoredEntries(transaction).newAmong(slice)));
    try {
      return await whereNew((transaction, entries) => this.#apply(transaction, entries));
    } catch {
      if (slice.length === 1) {
        return whereNew((transaction, entries) =>
          new StoredEntries(transaction).receive(entries, { isApplied: false }).then(() => 0),
        );
      }
      let applied = 0;
      for (const entry of slice) applied += await this.#takeSlice([entry]);
      return applied;
    }
  }

  async #apply(transaction: Transaction, entries: readonly Entry[]): Promise<number> {
    if (entries.length === 0) return 0;
    if (entries.some(({ format }) => format > FORMAT)) throw new NeedsUpdate();
    const time = Math.max(...entries.map((entry) => entry.time));
    const { keepable } = await this.#merge(transaction, entries.flatMap(({ facts }) => facts) as Fact[], time);
    const kept = entries.map((entry) => ({ ...entry, facts: (entry.facts as Fact[]).map(keepable) }));
    await new StoredEntries(transaction).receive(kept, { isApplied: true });
    return entries.length;
  }

  async #merge(transaction: Transaction, facts: readonly Fact[], time: number): Promise<Merged> {
    const { meta } = transaction;
    meta.set('logicalClock', afterSeeing(meta.get('logicalClock'), time, this.#parts.clock().getTime()));
    const merged = await mergeFacts(transaction, facts);
    await this.#recorder.pass(transaction, merged.toShare);
    // This counts the changes, which call for a backup as this device's own do.
    await transaction.openBooks().flush();
    return merged;
  }

  #leaveSharedLetter(): Promise<void> {
    return this.#write(async (transaction) => {
      const move = await moveNeeded(transaction);
      if (!move) return;
      const { meta } = transaction;
      const [letter, member] = [await spareLetter(transaction), meta.get('member')!];
      meta.set('member', { ...member, formerLetters: [...(member.formerLetters ?? []), move.from] });
      takeLetter(meta, letter);
      await this.#change(transaction, ({ documents }) => documents.set(moveTo(letter), move));
    });
  }

  #makeMain(transaction: Transaction, deviceId: string): Promise<void> {
    const member = transaction.meta.get('member')!;
    transaction.meta.set('member', { ...member, isMain: deviceId === member.id });
    return this.#change(transaction, ({ documents }) => documents.set(MAIN_DEVICE, deviceId));
  }

  /** A change that is recorded like any other. */
  #change({ rows, meta }: Transaction, work: (books: UnitOfWork) => void): Promise<void> {
    return this.#recorder.record(rows, meta, async (written) => {
      const books = new Transaction(written, meta, this.#parts).openBooks();
      work(books);
      await books.flush();
    });
  }

  #entries<Result>(work: (entries: StoredEntries) => Promise<Result>): Promise<Result> {
    return this.#read((transaction) => work(new StoredEntries(transaction)));
  }

  #read<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.#transact('read', work);
  }

  #write<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.#transact('write', (transaction) => {
      if (!transaction.meta.get('member')) throw new NotAllowed('This shop is not shared with other devices.');
      return work(transaction);
    });
  }

  #transact<Result>(mode: TransactionMode, work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.#rowStore.transact(mode, async (rows) => {
      const meta = await Meta.read(rows);
      const result = await work(new Transaction(new PersonalApart(rows), meta, this.#parts));
      await meta.flush();
      return result;
    });
  }
}

/** What is held, up to each stream's first entry that could not be applied. */
async function appliedIn(entries: StoredEntries): Promise<Held> {
  const applied = { ...heldIn(await entries.streams(), 'held') };
  for (const { stream, n } of await entries.unapplied()) applied[stream] = Math.min(applied[stream] ?? 0, n - 1);
  return applied;
}

const isEntry = (entry: Entry): boolean =>
  typeof entry?.stream === 'string' &&
  entry.n > 0 &&
  [entry.format, entry.n, entry.time].every(Number.isSafeInteger) &&
  Array.isArray(entry.facts);

function inSlices(entries: readonly Entry[]): Entry[][] {
  const slices: Entry[][] = [];
  let facts = Infinity;
  for (const entry of entries) {
    if (facts + entry.facts.length > FACTS_AT_A_TIME) {
      slices.push([]);
      facts = 0;
    }
    slices.at(-1)!.push(entry);
    facts += entry.facts.length;
  }
  return slices;
}

/** A customer from before version 3 has their ledgers inside their row. Writing the row moves them out. */
async function moveLedgersOut(transaction: Transaction): Promise<void> {
  const books = transaction.openBooks();
  for (const { id, state } of await transaction.rows.all<StateRow>('customers')) {
    if (!('earlier' in (state as object))) books.customers.add(await books.customers.get(id));
  }
  await books.customers.flush();
}
