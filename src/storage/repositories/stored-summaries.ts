import type { SummaryRepository } from '../../app/ports/repositories.ts';
import { noTallies, SalesSummary, type Dimension } from '../../domain/reports/sales-summary.ts';
import type { Day } from '../../domain/shared/calendar.ts';
import { sortable } from '../paging.ts';
import type { Row, Rows } from '../row-store.ts';
import type { Flushable } from './row-repository.ts';

/** JSON has no `bigint`, so amounts are stored as their digits. */
type StoredTally = [dimension: Dimension, key: string, label: string, number, sold: string, number, refunded: string];

/** One part of a day's summary. The part still being added to has the day as its id, and a full one `day/number`. */
interface SummaryRow extends Row {
  readonly tallies: readonly StoredTally[];
  /** How many full parts came before it. */
  readonly number?: number;
}

/** A sale rewrites the part that it adds to. Parts are kept small, so that a busy day's last sale costs no more. */
const FULL_PART = 64;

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

export class StoredSummaries implements SummaryRepository, Flushable {
  readonly #rows: Rows;
  readonly #changed = new Map<string, SummaryRow>();

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  async between(from: Day, to: Day): Promise<[Day, SalesSummary][]> {
    const days = new Map<Day, SalesSummary>();
    for (const { id, tallies } of await this.#rows.all<SummaryRow>('summaries', { from, to: `${to}/\uffff` })) {
      const [day, part] = [id.split('/')[0]!, fromStored(tallies)];
      if (days.has(day)) days.get(day)!.addSummary(part);
      else days.set(day, part);
    }
    return [...days];
  }

  async addTo(day: Day, addition: SalesSummary): Promise<void> {
    const [stored] = this.#changed.has(day) ? [] : await this.#rows.get<SummaryRow>('summaries', [day]);
    const { tallies = [], number = 0 } = this.#changed.get(day) ?? stored ?? {};
    if (tallies.length >= FULL_PART) {
      this.#write({ id: `${day}/${sortable(number)}`, tallies, number });
      this.#write({ id: day, tallies: toStored(addition), number: number + 1 });
      return;
    }
    const summary = fromStored(tallies);
    summary.addSummary(addition);
    this.#write({ id: day, tallies: toStored(summary), number });
  }

  async flush(): Promise<void> {
    if (this.#changed.size > 0) await this.#rows.put('summaries', [...this.#changed.values()]);
  }

  #write(part: SummaryRow): void {
    this.#changed.set(part.id, part);
  }
}
