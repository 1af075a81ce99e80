import type { Entry, Held } from '../../app/ports/journal.ts';
import { grouped } from '../../domain/shared/grouped.ts';
import { sortable } from '../paging.ts';
import { exactly, startingWith, type Range, type Row } from '../row-store.ts';
import { customerIn, withoutPersonal, type Fact } from './facts.ts';
import type { Transaction } from './transaction.ts';

export interface StreamRow extends Row {
  readonly name: string;
  /** Every entry up to this one is here, or was. */
  readonly held: number;
  /** Entries up to this one are here only as a part of the shop. */
  readonly forgotten: number;
  /** The highest number that has come, when there is a gap before it. */
  readonly latest?: number;
  /** This device has written to it. */
  readonly isOwn?: boolean;
  /** Some of it came from elsewhere. */
  readonly isReceived?: boolean;
}

interface EntryRow extends Row {
  /** As text, which IndexedDB copies in one piece. */
  readonly json: string;
  /** The ids of the rows that hold its facts' personal parts. Erasing a customer deletes theirs. */
  readonly personalIds: readonly string[];
}

/** What one entry says about who one customer is. */
interface PersonalRow extends Row {
  /** By the place of their fact in the entry. */
  readonly parts: Readonly<Record<number, object>>;
}

const streamId = (name: string): string => `stream/${name}`;
const entryId = (stream: string, n: number): string => `entry/${stream}/${sortable(n)}`;
const entriesOf = (stream: string, from: number, to = 999_999_999): Range => ({
  from: entryId(stream, from),
  to: entryId(stream, to),
});
const newStream = (name: string): StreamRow => ({ id: streamId(name), name, held: 0, forgotten: 0 });

/** The journal's entries, and how far each stream has come. */
export class StoredEntries {
  readonly #in: Transaction;

  constructor(transaction: Transaction) {
    this.#in = transaction;
  }

  streams(prefix = ''): Promise<StreamRow[]> {
    return this.#in.rows.all('journal', startingWith(streamId(prefix)));
  }

  async stream(name: string): Promise<StreamRow> {
    const [row] = await this.#in.rows.get<StreamRow>('journal', [streamId(name)]);
    return row ?? newStream(name);
  }

  /** For this device's own entries, which come in order. */
  async append(stream: StreamRow, entries: readonly Entry[]): Promise<void> {
    const rows = entries.flatMap((entry) => {
      const hasOrder = (entry.facts as Fact[]).some(({ kind }) => kind === 'order');
      return rowsFor(entry, hasOrder ? [`order:${entryId(entry.stream, entry.n)}`] : []);
    });
    await this.#in.put('journal', [...rows, { ...stream, held: stream.held + entries.length, isOwn: true }]);
  }

  /** Those that have not been here before, each once. */
  async newAmong(entries: readonly Entry[]): Promise<Entry[]> {
    const byId = new Map(entries.map((entry) => [entryId(entry.stream, entry.n), entry]));
    const ids = [...byId.keys(), ...entries.map(({ stream }) => streamId(stream))];
    const found = await this.#in.find<StreamRow>('journal', ids);
    const isNew = ([id, { stream, n }]: [string, Entry]): boolean =>
      !found.has(id) && n > (found.get(streamId(stream))?.held ?? 0);
    return [...byId].filter(isNew).map(([, entry]) => entry);
  }

  async receive(entries: readonly Entry[], { isApplied }: { isApplied: boolean }): Promise<void> {
    await this.#in.put(
      'journal',
      entries.flatMap((entry) => rowsFor(entry, isApplied ? [] : ['unapplied'])),
    );
    for (const [name, arrived] of grouped(entries, ({ stream }) => stream)) {
      const stream = await this.stream(name);
      await this.#advance({ ...stream, latest: Math.max(stream.latest ?? 0, ...arrived.map(({ n }) => n)) });
    }
  }

  /** A snapshot has brought the facts of these entries. Gives how many of them are new. */
  async cover(covers: Held): Promise<number> {
    const streams = new Map((await this.streams()).map((stream) => [stream.name, stream]));
    let count = 0;
    for (const [name, n] of Object.entries(covers)) {
      const stream = streams.get(name) ?? newStream(name);
      if (n <= stream.held) continue;
      count += n - stream.held;
      await this.#delete(entriesOf(name, 1, n));
      await this.#advance({ ...stream, held: n, forgotten: n });
    }
    return count;
  }

  async forget(stream: StreamRow, upTo: number): Promise<void> {
    await this.#delete(entriesOf(stream.name, stream.forgotten + 1, upTo));
    await this.#in.put('journal', [{ ...stream, forgotten: upTo }]);
  }

  async after(stream: string, n: number, limit: number): Promise<Entry[]> {
    return this.#entriesIn(await this.#in.rows.all('journal', { ...entriesOf(stream, n + 1), limit }));
  }

  countOrdersAfter(stream: string, n: number): Promise<number> {
    const { from, to } = entriesOf(stream, n + 1);
    return this.#in.rows.count('journal', { from: `order:${from}`, to: `order:${to}` });
  }

  unapplied(): Promise<Entry[]> {
    return this.#with('unapplied');
  }

  /** Until these are forgotten, earlier entries about the same customer may still be on the server. */
  erasures(): Promise<Entry[]> {
    return this.#with('erasure');
  }

  /** Deletes the personal part of every fact about a customer. No figure is in that part. */
  async erase(customerId: string): Promise<void> {
    const ids = (await this.#in.rows.lookUp('journal', exactly(`customer:${customerId}`))).map(({ id }) => id);
    await this.#in.delete('journal', ids);
  }

  async #with(lookup: string): Promise<Entry[]> {
    return this.#entriesIn(await this.#in.rows.lookUp('journal', exactly(lookup)));
  }

  async #entriesIn(rows: readonly EntryRow[]): Promise<Entry[]> {
    const ids = rows.flatMap(({ personalIds }) => personalIds);
    const personal = await this.#in.find<PersonalRow>('journal', ids);
    return rows.map(({ json, personalIds }) => {
      const entry: Entry = JSON.parse(json);
      const parts: PersonalRow['parts'] = Object.assign({}, ...personalIds.map((id) => personal.get(id)?.parts));
      const facts = (entry.facts as Fact[]).map((fact, at) => (parts[at] ? { ...fact, personal: parts[at] } : fact));
      return { ...entry, facts };
    });
  }

  /** Moves `held` on over the entries that follow it with no gap. */
  async #advance(stream: StreamRow): Promise<void> {
    let { held } = stream;
    for (let isWhole = true; isWhole;) {
      const next = await this.#in.rows.ids('journal', { ...entriesOf(stream.name, held + 1), limit: 200 });
      const inOrder = next.filter((id, at) => id === entryId(stream.name, held + 1 + at));
      isWhole = inOrder.length === 200;
      held += inOrder.length;
    }
    await this.#in.put('journal', [
      { ...stream, held, latest: (stream.latest ?? 0) > held ? stream.latest : undefined, isReceived: true },
    ]);
  }

  async #delete({ from, to }: Range): Promise<void> {
    const ranges = [
      { from, to },
      { from: `personal/${from}`, to: `personal/${to}/\uffff` },
    ];
    const ids = await Promise.all(ranges.map((range) => this.#in.rows.ids('journal', range)));
    await this.#in.delete('journal', ids.flat());
  }
}

/** The entry without its customers' details, and then a row of those for each customer. */
function rowsFor(entry: Entry, lookups: readonly string[]): [EntryRow, ...PersonalRow[]] {
  const id = entryId(entry.stream, entry.n);
  const parts = new Map<string, PersonalRow['parts']>();
  const facts = (entry.facts as Fact[]).map((fact, at) => {
    // An entry that could not be applied may hold anything.
    const customerId = fact instanceof Object ? customerIn(fact) : undefined;
    if (!customerId || !('personal' in fact) || !fact.personal) return fact;
    parts.set(customerId, { ...parts.get(customerId), [at]: fact.personal });
    return withoutPersonal(fact);
  });
  const personal = Array.from(parts, ([customerId, theirs]): PersonalRow => {
    return { id: `personal/${id}/${customerId}`, parts: theirs, lookups: [`customer:${customerId}`] };
  });
  const erasure = facts.some((fact) => fact?.kind === 'customer' && fact.erasedAs) ? ['erasure'] : [];
  const [json, personalIds] = [JSON.stringify({ ...entry, facts }), personal.map((row) => row.id)];
  return [{ id, json, personalIds, lookups: [...lookups, ...erasure] }, ...personal];
}
