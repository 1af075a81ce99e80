import type { OrderRow } from '../repositories/order-row.ts';
import { FORMAT, inChunks, type Fact } from './facts.ts';
import { inPieces } from './recorder.ts';
import { SharedCustomers } from './shared-customers.ts';
import { isStillLocal, orderFacts } from './shared-orders.ts';
import { SharedProducts } from './shared-products.ts';
import { SharedRecords } from './shared-records.ts';
import { stockFacts } from './shared-stock.ts';
import type { Transaction } from './transaction.ts';

const PART_CHARACTERS = 400_000;

export interface SnapshotPart {
  readonly format: number;
  /** No stamp in it is later than this. */
  readonly time: number;
  readonly facts: readonly Fact[];
}

export type Read = <Result>(work: (transaction: Transaction) => Promise<Result>) => Promise<Result>;

/** One kind of record: the ids of its rows, how many of them to read at a time, and the facts in those. */
interface Section {
  readonly atATime: number;
  ids(transaction: Transaction): Promise<string[]>;
  facts(transaction: Transaction, ids: readonly string[]): Promise<Fact[]>;
}

const records = (table: Parameters<SharedRecords['ids']>[0]): Section => ({
  atATime: 200,
  ids: (transaction) => new SharedRecords(transaction).ids(table),
  facts: (transaction, ids) => new SharedRecords(transaction).facts(table, ids),
});

/** Any order would give the same shop. In this one, a newcomer has least to work out twice. */
const SECTIONS: readonly Section[] = [
  records('meta'),
  records('documents'),
  records('promotions'),
  {
    atATime: 32,
    ids: (transaction) => new SharedProducts(transaction).pageIds(),
    facts: (transaction, ids) => new SharedProducts(transaction).facts(ids),
  },
  { atATime: 16, ids: ({ rows }) => rows.ids('stockPages'), facts: stockFacts },
  {
    atATime: 100,
    ids: ({ rows }) => rows.ids('customers'),
    facts: (transaction, ids) => new SharedCustomers(transaction).facts(ids),
  },
  records('subscriptions'),
  {
    atATime: 200,
    ids: ({ rows }) => rows.ids('orders'),
    async facts(transaction, ids) {
      const rows = [...(await transaction.find<OrderRow>('orders', ids)).values()];
      return orderFacts(
        transaction,
        rows.filter((row) => !isStillLocal(row)),
      );
    },
  },
];

/**
 * The whole shop as facts. Each piece is read in a transaction of its own, so selling goes on meanwhile. A piece may
 * then be newer than the one before it, which does no harm, because every fact stands alone.
 */
export async function* snapshotParts(read: Read): AsyncGenerator<string> {
  let [time, waiting] = [0, [] as Fact[]];
  const part = (facts: readonly Fact[]): string =>
    JSON.stringify({ format: FORMAT, time, facts } satisfies SnapshotPart);
  for (const section of SECTIONS) {
    for (const ids of inChunks(await read(section.ids), section.atATime)) {
      const facts = await read((transaction) => {
        time = transaction.meta.get('logicalClock').time;
        return section.facts(transaction, ids);
      });
      const pieces = inPieces([...waiting, ...facts], Infinity, PART_CHARACTERS);
      waiting = pieces.pop() ?? [];
      yield* pieces.map(part);
    }
  }
  yield part(waiting);
}
