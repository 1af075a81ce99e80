import { NeedsUpdate, type Entry, type Snapshot } from '../../app/ports/journal.ts';
import { afterSeeing } from '../../domain/merging/logical-clock.ts';
import { FORMAT, inChunks, type Fact } from './facts.ts';
import type { JournalTransactions } from './journal-transactions.ts';
import { mergeFacts, type Merged } from './merge-facts.ts';
import type { Recorder } from './recorder.ts';
import type { SnapshotPart } from './snapshots.ts';
import { StoredEntries } from './stored-entries.ts';
import type { StoredMembership } from './stored-membership.ts';
import type { Transaction } from './transaction.ts';

/** Few enough that the page answers between two transactions, and a sale never waits long for its own. */
const FACTS_AT_A_TIME = 50;

/**
 * No sale waits in a shop that is being joined. Each transaction rewrites every stock page and customer that its orders
 * touch, so a few large ones write far less than many small ones.
 */
const NEWCOMERS_PARTS_AT_A_TIME = 12;

/** The id of a row that says which format of snapshot has been refused as too new. */
export const REFUSED_FORMAT = 'newer-format';

/** Takes other devices' entries and snapshots into the shop, a little at a time. */
export class Intake {
  readonly #transactions: JournalTransactions;
  readonly #recorder: Recorder;
  readonly #membership: StoredMembership;

  constructor(transactions: JournalTransactions, recorder: Recorder, membership: StoredMembership) {
    this.#transactions = transactions;
    this.#recorder = recorder;
    this.#membership = membership;
  }

  async takeIn(entries: readonly Entry[]): Promise<{ applied: number }> {
    let applied = 0;
    const waiting = await this.#transactions.read((transaction) => new StoredEntries(transaction).unapplied());
    for (const entry of waiting.filter(({ format }) => format <= FORMAT)) {
      applied += await this.#transactions.write((transaction) => this.#apply(transaction, [entry])).catch(() => 0);
    }
    for (const slice of inSlices(entries.filter(isEntry).sort((a, b) => a.time - b.time)))
      applied += await this.#takeSlice(slice);
    if (applied > 0) await this.#membership.leaveSharedLetter();
    return { applied };
  }

  async takeSnapshot({ covers, parts }: Snapshot): Promise<{ applied: number }> {
    const isFirst = await this.#transactions.read(async ({ meta }) => meta.get('settings') === null);
    for await (const { time, facts } of this.#joined(parts, isFirst ? NEWCOMERS_PARTS_AT_A_TIME : 1)) {
      for (const slice of isFirst ? [facts] : inChunks(facts, FACTS_AT_A_TIME * 4)) {
        await this.#transactions.write(async (transaction) => {
          const { erasures } = await this.#merge(transaction, slice, time);
          // As an entry, the erasure reaches the main device, which then clears the customer from the server too.
          await this.#recorder.pass(transaction, erasures);
        });
      }
    }
    const applied = await this.#transactions.write((transaction) => new StoredEntries(transaction).cover(covers));
    await this.#membership.leaveSharedLetter();
    return { applied: Math.max(applied, Number(isFirst)) };
  }

  /** Reads a snapshot's parts, and makes one of every `count` of them. */
  async *#joined(texts: Snapshot['parts'], count: number): AsyncGenerator<Omit<SnapshotPart, 'format'>> {
    const waiting: SnapshotPart[] = [];
    for await (const text of texts) {
      const part: SnapshotPart = JSON.parse(text);
      if (part.format > FORMAT) {
        const refused = { id: REFUSED_FORMAT, format: part.format };
        await this.#transactions.write((transaction) => transaction.put('journal', [refused]));
        throw new NeedsUpdate();
      }
      if (waiting.push(part) === count) yield asOne(waiting.splice(0));
    }
    if (waiting.length > 0) yield asOne(waiting);
  }

  /** An entry that cannot be applied is kept, passed on and tried again. It holds up no other. */
  async #takeSlice(slice: readonly Entry[]): Promise<number> {
    const whereNew = (work: (transaction: Transaction, entries: Entry[]) => Promise<number>): Promise<number> =>
      this.#transactions.write(async (transaction) =>
        work(transaction, await new StoredEntries(transaction).newAmong(slice)),
      );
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
    meta.set('logicalClock', afterSeeing(meta.get('logicalClock'), time, transaction.parts.clock().getTime()));
    const merged = await mergeFacts(transaction, facts);
    await this.#recorder.pass(transaction, merged.toShare);
    // This counts the changes, which call for a backup as this device's own do.
    await transaction.openBooks().flush();
    return merged;
  }
}

const asOne = (parts: readonly SnapshotPart[]): Omit<SnapshotPart, 'format'> => ({
  time: Math.max(...parts.map(({ time }) => time)),
  facts: parts.flatMap(({ facts }) => facts),
});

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
