import type { SummaryRepository } from '../../app/ports/repositories.ts';
import { noTallies, SalesSummary, type Dimension } from '../../domain/reports/sales-summary.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import type { Row, Rows } from '../row-store.ts';
import type { Flushable } from './row-repository.ts';

/** JSON has no `bigint`, so amounts are stored as their digits. */
type StoredTally = [dimension: Dimension, key: string, label: string, number, sold: string, number, refunded: string];

interface SummaryRow extends Row {
  readonly tallies: readonly StoredTally[];
}

function toStored({ tallies }: SalesSummary): StoredTally[] {
  return (Object.keys(tallies) as Dimension[]).flatMap((dimension) =>
    [...tallies[dimension]].map(([key, { label, soldCount, sold, refundedCount, refunded }]): StoredTally => {
      return [dimension, key, label, soldCount, String(sold), refundedCount, String(refunded)];
    }),
  );
}

function fromStored(stored: readonly StoredTally[]): SalesSummary {
  const tallies = noTallies();
  for (const [dimension, key, label, soldCount, sold, refundedCount, refunded] of stored) {
    tallies[dimension].set(key, { label, soldCount, sold: BigInt(sold), refundedCount, refunded: BigInt(refunded) });
  }
  return new SalesSummary(tallies);
}

/** One row for each day. */
export class StoredSummaries implements SummaryRepository, Flushable {
  readonly #rows: Rows;
  readonly #changed = new Map<Day, SummaryRow>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  async between(from: Day, to: Day): Promise<[Day, SalesSummary][]> {
    const rows = await this.#rows.all<SummaryRow>('summaries', { from, to });
    return rows.map(({ id, tallies }) => [id, fromStored(tallies)]);
  }

  /** A busy day has hundreds of tallies and a sale adds to a dozen. The others stay in their stored form. */
  async addTo(day: Day, addition: SalesSummary): Promise<void> {
    const [row] = await this.#rows.get<SummaryRow>('summaries', [day]);
    const before = (this.#changed.get(day) ?? row)?.tallies ?? [];
    const isAddedTo = ([dimension, key]: StoredTally): boolean => addition.tallies[dimension].has(key);
    const sums = fromStored(before.filter(isAddedTo));
    sums.addSummary(addition);
    this.#changed.set(day, { id: day, tallies: [...before.filter((one) => !isAddedTo(one)), ...toStored(sums)] });
  }

  async flush(): Promise<void> {
    if (this.#changed.size > 0) await this.#rows.put('summaries', [...this.#changed.values()]);
  }
}
