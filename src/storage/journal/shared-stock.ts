import { byStamp, streamOf, type Stamp } from '../../domain/merging/stamp.ts';
import { exactQuantity } from '../../domain/stock/quantity.ts';
import { afterMovement, NO_STOCK, type StockBalance, type StockMovement } from '../../domain/stock/stock-movement.ts';
import { STOCK_PAGING } from '../paging.ts';
import { withBatch, type MovementBatch, type StockPage } from '../repositories/stored-stock.ts';
import { startingWith } from '../row-store.ts';
import { withStamps } from '../stamp-order.ts';
import { inChunks, type SharedMovements } from './facts.ts';
import type { Transaction } from './transaction.ts';

/** `withOrder` marks a movement that travels with its order, and so is in no fact of its own. */
export type StampedMovement = StockMovement & { readonly stamp: Stamp; readonly withOrder?: boolean };

export const movementFacts = (movements: readonly StockMovement[]): SharedMovements[] =>
  inChunks(movements, 200).map((chunk) => ({ kind: 'stock', movements: chunk }));

/** A page knows its latest stamps, so that most movements from elsewhere can join it without its ledger being read. */
export function knowingOf(page: StockPage, movements: readonly StockMovement[]): StockPage {
  let { latest = '', countedAt = '' } = page;
  for (const { stamp = '', kind } of movements) {
    if (stamp > latest) latest = stamp;
    if (stamp > countedAt && kind === 'counted') countedAt = stamp;
  }
  return { ...page, latest, countedAt };
}

export async function stockFacts(transaction: Transaction, pageIds: readonly string[]): Promise<SharedMovements[]> {
  const pages = await Promise.all(pageIds.map((id) => batchesOn(transaction, id)));
  return movementFacts(pages.flatMap(ledgerIn).filter(({ withOrder }) => !withOrder));
}

const batchesOn = ({ rows }: Transaction, pageId: string): Promise<MovementBatch[]> =>
  rows.all('movements', startingWith(`${pageId}/`));

const ledgerIn = (batches: readonly MovementBatch[]): StampedMovement[] =>
  withStamps(batches.flatMap(({ movements }) => movements)).sort(byStamp);

/** Gathers the movements that a merge adds and withdraws, and then writes each page once. */
export class StockMerge {
  readonly #in: Transaction;
  readonly #changes: { movement: StampedMovement; isWithdrawn: boolean }[] = [];

  constructor(transaction: Transaction) {
    this.#in = transaction;
  }

  add(movements: readonly StockMovement[]): void {
    for (const movement of movements as StampedMovement[]) this.#changes.push({ movement, isWithdrawn: false });
  }

  withdraw(movements: readonly StockMovement[]): void {
    for (const movement of movements as StampedMovement[]) this.#changes.push({ movement, isWithdrawn: true });
  }

  async flush(): Promise<void> {
    const byPage = STOCK_PAGING.group(this.#changes, ({ movement }) => movement.sku);
    const pages = await this.#in.find<StockPage>('stockPages', byPage.keys());
    const written = await Promise.all(
      Array.from(byPage, async ([id, changes]) => {
        const page = pages.get(id);
        if (changes.every(({ movement, isWithdrawn }) => !isWithdrawn && canFollow(movement, page))) {
          const movements = new Map(changes.map(({ movement }) => [movement.id, movement]));
          return this.#extended(id, page, [...movements.values()].sort(byStamp));
        }
        const batches = await batchesOn(this.#in, id);
        const ledger = new Map(ledgerIn(batches).map((movement) => [movement.id, movement]));
        for (const { movement, isWithdrawn } of changes) {
          if (isWithdrawn) ledger.delete(movement.id);
          else if (!ledger.has(movement.id)) ledger.set(movement.id, movement);
        }
        await this.#in.delete(
          'movements',
          batches.map((batch) => batch.id),
        );
        return this.#extended(id, undefined, [...ledger.values()].sort(byStamp));
      }),
    );
    await this.#in.put(
      'stockPages',
      written.map(([page]) => page),
    );
    await this.#in.put(
      'movements',
      written.map(([, batch]) => batch),
    );
  }

  /** A count is a figure. What it corrected depends on the movements before it, so that is worked out again. */
  #extended(id: string, page: StockPage | undefined, movements: StockMovement[]): [StockPage, MovementBatch] {
    const balances = new Map<string, StockBalance>(
      page?.balances.map(([sku, onHand]) => [sku, { ...NO_STOCK, onHand }]),
    );
    const corrected = movements.map((movement) => {
      const { sku, counted } = movement;
      const before = balances.get(sku) ?? NO_STOCK;
      balances.set(sku, afterMovement(before, movement));
      return counted === undefined ? movement : { ...movement, quantity: exactQuantity(counted - before.onHand) };
    });
    const [extended, batch] = withBatch(id, page, corrected);
    return [knowingOf(extended, corrected), batch];
  }
}

/**
 * Whether a movement can go at the end of a page's ledger. An order's is known to be new, and sums come out the same in
 * any order, so only a later count is in its way. Any other may be here already, unless it is later than all the rest.
 */
function canFollow({ stamp, withOrder, kind }: StampedMovement, page: StockPage | undefined): boolean {
  if (!page) return true;
  if (withOrder && kind !== 'counted') return stamp > (page.countedAt ?? '');
  // `latest` does not cover what was written while the shop was not shared.
  return streamOf(stamp) !== undefined && page.latest !== undefined && stamp > page.latest;
}
