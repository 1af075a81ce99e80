import type { SummaryRepository } from '../../app/ports/repositories.ts';
import { noTallies, SalesSummary, type Dimension } from '../../domain/reports/sales-summary.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import type { Row, Rows } from '../row-store.ts';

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
export class StoredSummaries implements SummaryRepository {
  readonly #rows: Rows;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  async between(from: Day, to: Day): Promise<[Day, SalesSummary][]> {
    return (await this.#rows.all<SummaryRow>('summaries', { from, to })).map((row) => [row.id, fromRow(row)]);
  }

  async addTo(day: Day, addition: SalesSummary): Promise<void> {
    const [row] = await this.#rows.get<SummaryRow>('summaries', [day]);
    const summary = fromRow(row);
    summary.addSummary(addition);
    await this.#rows.put('summaries', [toRow(day, summary)]);
  }
}
