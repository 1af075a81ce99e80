import type { Attention, Entry, Held, Journal, JournalStatus, Snapshot } from '../../app/ports/journal.ts';
import type { RowStore } from '../row-store.ts';
import type { StoreParts } from '../unit-of-work.ts';
import { attentionIn, seen } from './attention.ts';
import { FORMAT } from './facts.ts';
import { Intake, REFUSED_FORMAT } from './intake.ts';
import { JournalTransactions } from './journal-transactions.ts';
import type { Recorder } from './recorder.ts';
import { snapshotParts } from './snapshots.ts';
import { StoredEntries, type StreamRow } from './stored-entries.ts';
import { StoredMembership } from './stored-membership.ts';

/** With more entries than this, a snapshot is the quicker way to catch up. */
const LONG_JOURNAL = 20_000;

const heldIn = (streams: readonly StreamRow[], figure: 'held' | 'forgotten'): Held =>
  Object.fromEntries(streams.filter((stream) => stream[figure] > 0).map((stream) => [stream.name, stream[figure]]));

/** The `Journal` port, on top of any `RowStore`. It says what the journal holds, and hands membership and intake on. */
export class StoredJournal implements Journal {
  readonly #transactions: JournalTransactions;
  readonly #membership: StoredMembership;
  readonly #intake: Intake;

  constructor(rowStore: RowStore, parts: StoreParts, recorder: Recorder) {
    this.#transactions = new JournalTransactions(rowStore, parts, recorder);
    this.#membership = new StoredMembership(this.#transactions);
    this.#intake = new Intake(this.#transactions, recorder, this.#membership);
  }

  readonly member: Journal['member'] = () => this.#membership.member();
  readonly begin: Journal['begin'] = (device) => this.#membership.begin(device);
  readonly end: Journal['end'] = () => this.#membership.end();
  readonly makeMain: Journal['makeMain'] = (deviceId) => this.#membership.makeMain(deviceId);
  readonly mainDevice: Journal['mainDevice'] = () => this.#membership.mainDevice();
  readonly lettersUsed: Journal['lettersUsed'] = () => this.#membership.lettersUsed();
  readonly takeIn: Journal['takeIn'] = (entries) => this.#intake.takeIn(entries);
  readonly takeSnapshot: Journal['takeSnapshot'] = (snapshot) => this.#intake.takeSnapshot(snapshot);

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

  async snapshot(): Promise<Snapshot> {
    return { covers: await this.#entries(appliedIn), parts: snapshotParts((work) => this.#transactions.read(work)) };
  }

  forget(covered: Held): Promise<void> {
    return this.#transactions.write(async (transaction) => {
      const entries = new StoredEntries(transaction);
      const applied = await appliedIn(entries);
      for (const stream of await entries.streams()) {
        const upTo = Math.min(covered[stream.name] ?? 0, applied[stream.name] ?? 0);
        if (upTo > stream.forgotten) await entries.forget(stream, upTo);
      }
    });
  }

  status(): Promise<JournalStatus> {
    return this.#transactions.read(async (transaction) => {
      const entries = new StoredEntries(transaction);
      const [streams, applied, unapplied, erasures, [refused]] = await Promise.all([
        entries.streams(),
        appliedIn(entries),
        entries.unapplied(),
        entries.erasures(),
        transaction.rows.get<{ id: string; format: number }>('journal', [REFUSED_FORMAT]),
      ]);
      const length = streams.reduce((sum, { name, forgotten }) => sum + (applied[name] ?? 0) - forgotten, 0);
      return {
        needsUpdate: [...unapplied, refused].some((one) => one && one.format > FORMAT),
        wantsSnapshot: length > LONG_JOURNAL || erasures.some(({ stream, n }) => n <= (applied[stream] ?? 0)),
      };
    });
  }

  assetIds(): Promise<string[]> {
    return this.#transactions.read(({ rows }) => rows.ids('assets'));
  }

  attention(): Promise<Attention[]> {
    return this.#transactions.read(async (transaction) =>
      transaction.meta.get('member') ? attentionIn(transaction) : [],
    );
  }

  settle(id: string): Promise<void> {
    return this.#transactions.write((transaction) =>
      this.#transactions.record(transaction, ({ documents }) => documents.set(seen(id), true)),
    );
  }

  #entries<Result>(work: (entries: StoredEntries) => Promise<Result>): Promise<Result> {
    return this.#transactions.read((transaction) => work(new StoredEntries(transaction)));
  }
}

/** What is held, up to each stream's first entry that could not be applied. */
async function appliedIn(entries: StoredEntries): Promise<Held> {
  const applied = { ...heldIn(await entries.streams(), 'held') };
  for (const { stream, n } of await entries.unapplied()) applied[stream] = Math.min(applied[stream] ?? 0, n - 1);
  return applied;
}
