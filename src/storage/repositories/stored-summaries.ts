import type { SummaryRepository } from '../../app/ports/repositories.ts';
import { addTally, noTallies, SalesSummary, type Dimension } from '../../domain/reports/sales-summary.ts';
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

/** Adds up those with the same key. The first label holds. */
function fromStored(stored: readonly StoredTally[]): SalesSummary {
  const tallies = noTallies();
  for (const [dimension, key, label, soldCount, sold, refundedCount, refunded] of stored) {
    const tally = { label, soldCount, sold: BigInt(sold), refundedCount, refunded: BigInt(refunded) };
    const earlier = tallies[dimension].get(key);
    if (earlier) addTally(earlier, tally);
    else tallies[dimension].set(key, tally);
  }
  return new SalesSummary(tallies);
}

const nameOf = ([dimension, key]: StoredTally): string => `${dimension} ${key}`;

export class StoredSummaries implements SummaryRepository, Flushable {
  readonly #rows: Rows;
  readonly #isShared: boolean;
  readonly #changed = new Map<string, SummaryRow>();

  constructor(rows: Rows, isShared = false) {
    this.#rows = rows;
    this.#isShared = isShared;
  }

  async between(from: Day, to: Day): Promise<[Day, SalesSummary][]> {
    const days = new Map<Day, (readonly StoredTally[])[]>();
    for (const { id, tallies } of await this.#parts(from, to)) {
      const day = id.split('/')[0]!;
      if (!days.get(day)?.push(tallies)) days.set(day, [tallies]);
    }
    return Array.from(days, ([day, parts]) => [day, this.#sum(parts.flat())]);
  }

  async addTo(day: Day, ...additions: SalesSummary[]): Promise<void> {
    const [stored] = this.#changed.has(day) ? [] : await this.#rows.get<SummaryRow>('summaries', [day]);
    const { tallies = [], number = 0 } = this.#changed.get(day) ?? stored ?? {};
    const isFull = tallies.length >= FULL_PART;
    if (isFull) this.#write({ id: `${day}/${sortable(number)}`, tallies, number });
    const sum = this.#sum([...(isFull ? [] : tallies), ...additions.flatMap(toStored)]);
    this.#write({ id: day, tallies: toStored(sum), number: number + Number(isFull) });
  }

  /** For facts that a merge has set aside. What they alone had put in the day is gone afterwards, not left at zero. */
  async takeFrom(day: Day, withdrawn: readonly SalesSummary[]): Promise<void> {
    const parts = await this.#parts(day, day);
    const negated = withdrawn.flatMap(toStored).map(([dimension, key, label, ...figures]): StoredTally => {
      return [
        dimension,
        key,
        label,
        -figures[0],
        String(-BigInt(figures[1])),
        -figures[2],
        String(-BigInt(figures[3])),
      ];
    });
    const touched = new Set(negated.map(nameOf));
    const tallies = toStored(this.#sum([...parts.flatMap((part) => part.tallies), ...negated])).filter(
      (tally) => !touched.has(nameOf(tally)) || tally.slice(3).some((figure) => Number(figure) !== 0),
    );
    await this.#rows.delete(
      'summaries',
      parts.map(({ id }) => id),
    );
    if (tallies.length > 0) this.#write({ id: day, tallies });
  }

  async flush(): Promise<void> {
    const changed = [...this.#changed.values()];
    this.#changed.clear();
    if (changed.length > 0) await this.#rows.put('summaries', changed);
  }

  #parts(from: Day, to: Day): Promise<SummaryRow[]> {
    return this.#rows.all('summaries', { from, to: `${to}/\uffff` });
  }

  /** Sales reach the devices of a shared shop in different orders. Sorted, they give each the same rows and labels. */
  #sum(tallies: StoredTally[]): SalesSummary {
    const text = (tally: StoredTally): string => `${nameOf(tally)}\n${tally[2]}`;
    return fromStored(this.#isShared ? tallies.sort((a, b) => (text(a) < text(b) ? -1 : 1)) : tallies);
  }

  #write(part: SummaryRow): void {
    this.#changed.set(part.id, part);
  }
}
