import type { Entry } from '../../app/ports/journal.ts';
import { tick } from '../../domain/merging/logical-clock.ts';
import { stampOf, streamOf } from '../../domain/merging/stamp.ts';
import { settingsFrom } from '../../domain/settings/shop-settings.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import type { Meta, MetaValues } from '../meta.ts';
import type { Rows } from '../row-store.ts';
import type { StoreParts } from '../unit-of-work.ts';
import { CommitFacts } from './commit-facts.ts';
import { FORMAT, type Fact } from './facts.ts';
import { mergeFacts } from './merge-facts.ts';
import { StoredEntries, type StreamRow } from './stored-entries.ts';
import { Transaction } from './transaction.ts';
import { WrittenRows } from './written-rows.ts';

/** A large commit, such as an import, becomes several entries, so that each is quick to send and to apply. */
const FACTS_IN_AN_ENTRY = 100;
const ENTRY_CHARACTERS = 100_000;

/** Appends an entry for each commit of one tab or worker of a shared shop, in the commit's own transaction. */
export class Recorder {
  readonly #parts: StoreParts;
  /** The stream that it writes, as it was after the last entry. */
  #stream: Pick<StreamRow, 'name' | 'held'> | undefined;

  constructor(parts: StoreParts) {
    this.#parts = parts;
  }

  async record<Result>(rows: Rows, meta: Meta, work: (rows: Rows) => Promise<Result>): Promise<Result> {
    const [transaction, written] = [new Transaction(rows, meta, this.#parts), new WrittenRows(rows)];
    const settings = meta.get('settings');
    const [result, stream] = await Promise.all([work(written), this.#streamIn(transaction)]);
    checkCurrency(settings, meta.get('settings'));

    const clock = tick(meta.get('logicalClock'), this.#parts.clock().getTime());
    const commit = new CommitFacts(transaction, written, stampOf(clock.time, stream.name));
    const row = (value: object | null): { id: string; value: object } | undefined =>
      value ? { id: 'settings', value } : undefined;
    const change = { id: 'settings', before: row(settings), after: row(meta.get('settings')) };
    const facts = await commit.gather(meta.hasChanged('settings') ? [change] : []);
    if (facts.length === 0 && !written.hasWritten('orders')) return result;

    meta.set('logicalClock', clock);
    await this.#append(transaction, stream, facts);
    const doubtful = facts.filter(mayClashWithMerged);
    if (doubtful.length > 0) await mergeFacts(transaction, doubtful);
    await meta.flush();
    return result;
  }

  /** For facts that already have their stamps. */
  async pass(transaction: Transaction, facts: readonly Fact[]): Promise<void> {
    if (facts.length > 0) await this.#append(transaction, await this.#streamIn(transaction), facts);
  }

  /**
   * It goes on with a stream only while the database has exactly what it wrote there. So a profile that was copied, or
   * put back to an old state, starts a new one, and no two entries ever have one number.
   */
  async #streamIn(transaction: Transaction): Promise<StreamRow> {
    const [entries, letter] = [new StoredEntries(transaction), transaction.meta.get('letter')];
    const stream = this.#stream?.name.startsWith(`${letter}-`) ? await entries.stream(this.#stream.name) : undefined;
    if (stream && stream.held === this.#stream?.held) return stream;
    this.#stream = { name: `${letter}-${this.#parts.newId()}`, held: 0 };
    return entries.stream(this.#stream.name);
  }

  async #append(transaction: Transaction, stream: StreamRow, facts: readonly Fact[]): Promise<void> {
    if (facts.length === 0) return;
    const { time } = transaction.meta.get('logicalClock');
    const entries = inPieces(facts, FACTS_IN_AN_ENTRY, ENTRY_CHARACTERS).map((piece, at): Entry => {
      return { format: FORMAT, stream: stream.name, n: stream.held + 1 + at, time, facts: piece };
    });
    await new StoredEntries(transaction).append(stream, entries);
    this.#stream = { name: stream.name, held: stream.held + entries.length };
  }
}

export function inPieces(facts: readonly Fact[], mostFacts: number, mostCharacters: number): Fact[][] {
  if (facts.length === 1) return [[...facts]];
  const pieces: Fact[][] = [];
  let size = Infinity;
  for (const fact of facts) {
    const { length } = JSON.stringify(fact);
    if (size + length > mostCharacters || pieces.at(-1)!.length === mostFacts) {
      pieces.push([]);
      size = 0;
    }
    pieces.at(-1)!.push(fact);
    size += length;
  }
  return pieces;
}

/**
 * A device can finish what it began before a merge: a refund of units that another has refunded too, or a plan for a
 * customer whom another has erased. Such a fact is merged here as well, so that it counts as it will everywhere else.
 */
function mayClashWithMerged(fact: Fact): boolean {
  if (fact.kind === 'record') return fact.table === 'subscriptions';
  if (fact.kind !== 'order') return false;
  const streams = new Set(fact.facts.map(({ stamp }) => streamOf(stamp)));
  return streams.size > 1 || fact.facts.filter(({ code }) => code === 'refund-started').length > 1;
}

/** Another device may have sold in the present currency, and this one cannot know. */
function checkCurrency(before: MetaValues['settings'], after: MetaValues['settings']): void {
  if (!before || before === after) return;
  const { currency } = settingsFrom(before);
  if (settingsFrom(after).currency === currency) return;
  throw new InvalidValue('currency', `The currency stays ${currency}: the shop is shared with other devices.`);
}
