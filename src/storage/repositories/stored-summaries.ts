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

function toRow(day: Day, { tallies }: SalesSummary): SummaryRow {
  const stored = (Object.keys(tallies) as Dimension[]).flatMap((dimension) =>
    [...tallies[dimension]].map(([key, { label, soldCount, sold, refundedCount, refunded }]): StoredTally => {
      return [dimension, key, label, soldCount, String(sold), refundedCount, String(refunded)];
    }),
  );
  return { id: day, tallies: stored };
}

function fromRow(row: SummaryRow | undefined): SalesSummary {
  const tallies = noTallies();
  for (const [dimension, key, label, soldCount, sold, refundedCount, refunded] of row?.tallies ?? []) {
    tallies[dimension].set(key, { label, soldCount, sold: BigInt(sold), refundedCount, refunded: BigInt(refunded) });
  }
  return new SalesSummary(tallies);
}

/** One row for each day. */
export class StoredSummaries implements SummaryRepository, Flushable {
  readonly #rows: Rows;
  readonly #changed = new Map<Day, SalesSummary>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  async between(from: Day, to: Day): Promise<[Day, SalesSummary][]> {
    return (await this.#rows.all<SummaryRow>('summaries', { from, to })).map((row) => [row.id, fromRow(row)]);
  }

  async addTo(day: Day, addition: SalesSummary): Promise<void> {
    const [row] = await this.#rows.get<SummaryRow>('summaries', [day]);
    const summary = this.#changed.get(day) ?? fromRow(row);
    summary.addSummary(addition);
    this.#changed.set(day, summary);
  }

  async flush(): Promise<void> {
    const rows = [...this.#changed].map(([day, summary]) => toRow(day, summary));
    if (rows.length > 0) await this.#rows.put('summaries', rows);
  }
}
