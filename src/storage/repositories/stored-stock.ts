import type { StockRepository } from '../../app/ports/repositories.ts';
import { Inventory } from '../../domain/stock/inventory.ts';
import {
  afterMovement,
  explainMovement,
  NO_STOCK,
  type StockBalance,
  type StockMovement,
} from '../../domain/stock/stock-movement.ts';
import { STOCK_PAGING, sortable } from '../paging.ts';
import { startingWith, type Row, type Rows } from '../row-store.ts';
import { inStampOrder } from '../stamp-order.ts';
import type { Flushable } from './row-repository.ts';

/** What is read at once is unpacked in one task, and a large shop's whole stock would hold the page up. */
const PAGES_AT_A_TIME = 128;

type StoredBalance = [sku: string, onHand: number, reserved: number];

export interface StockPage extends Row {
  /** How many batches of movements this page has. */
  readonly batches: number;
  readonly balances: readonly StoredBalance[];
  /** In a shared shop, the stamps of the page's latest movement and latest count. */
  readonly latest?: string;
  readonly countedAt?: string;
}

/** The movements that one transaction made on one page. Its id is the page's, then its place in the ledger. */
export interface MovementBatch extends Row {
  readonly movements: readonly StockMovement[];
}

const toBalance = ([sku, onHand, reserved]: StoredBalance): [string, StockBalance] => [sku, { onHand, reserved }];
const toStored = ([sku, { onHand, reserved }]: [string, StockBalance]): StoredBalance => [sku, onHand, reserved];
const balancesOn = (page: StockPage | undefined): [string, StockBalance][] => page?.balances.map(toBalance) ?? [];

const withoutWording = (one: StockMovement): StockMovement => (one.code ? { ...one, reason: '' } : one);
const withWording = (one: StockMovement): StockMovement =>
  one.code ? { ...one, ...explainMovement({ code: one.code }) } : one;

/** The page with these movements in its balances, and the batch that holds them. */
export function withBatch(
  id: string,
  page: StockPage | undefined,
  movements: readonly StockMovement[],
): [StockPage, MovementBatch] {
  const balances = new Map(balancesOn(page));
  for (const one of movements) balances.set(one.sku, afterMovement(balances.get(one.sku) ?? NO_STOCK, one));
  const batches = (page?.batches ?? 0) + 1;
  return [
    { ...page, id, batches, balances: Array.from(balances, toStored) },
    { id: `${id}/${sortable(batches)}`, movements: movements.map(withoutWording) },
  ];
}

/** The stock ledger, with each SKU's balance kept beside it in the same transaction. */
export class StoredStock implements StockRepository, Flushable {
  readonly #rows: Rows;
  readonly #pages = new Map<string, StockPage | undefined>();
  readonly #inventories: Inventory[] = [];
  #hasEveryPage = false;

  constructor(rows: Rows) {
    this.#rows = rows;
  }

  async load(skus: readonly string[]): Promise<Inventory> {
    const wanted = new Set(skus);
    const pages = await this.#read(STOCK_PAGING.pagesOf(skus));
    const inventory = new Inventory(
      pages.flatMap((page) => page?.balances.filter(([sku]) => wanted.has(sku)) ?? []).map(toBalance),
    );
    this.#inventories.push(inventory);
    return inventory;
  }

  async balances(): Promise<Map<string, StockBalance>> {
    const balances = new Map<string, StockBalance>();
    for (let from: string | undefined = ''; from !== undefined;) {
      // One more page is read than is used, and the next piece starts with it.
      const pages: StockPage[] = await this.#rows.all('stockPages', { from, limit: PAGES_AT_A_TIME + 1 });
      for (const page of pages.slice(0, PAGES_AT_A_TIME)) {
        this.#pages.set(page.id, page);
        for (const [sku, balance] of balancesOn(page)) balances.set(sku, balance);
      }
      from = pages[PAGES_AT_A_TIME]?.id;
    }
    this.#hasEveryPage = true;
    return balances;
  }

  async movements(sku?: string): Promise<StockMovement[]> {
    const batches = await this.#rows.all<MovementBatch>(
      'movements',
      sku ? startingWith(STOCK_PAGING.pageOf(sku)) : undefined,
    );
    const pages = STOCK_PAGING.group(
      batches.flatMap(({ movements }) => movements),
      (movement) => movement.sku,
    );
    const movements = [...pages.values()].flatMap(inStampOrder);
    return movements.filter((movement) => !sku || movement.sku === sku).map(withWording);
  }

  async flush(): Promise<void> {
    const made = this.#inventories.flatMap((inventory) => inventory.newMovements);
    if (made.length === 0) return;
    const byPage = STOCK_PAGING.group(made, ({ sku }) => sku);
    await this.#read([...byPage.keys()]);

    const written = Array.from(byPage, ([id, movements]) => withBatch(id, this.#pages.get(id), movements));
    const [pages, batches] = [written.map(([page]) => page), written.map(([, batch]) => batch)];
    await Promise.all([this.#rows.put('stockPages', pages), this.#rows.put('movements', batches)]);
  }

  async #read(ids: readonly string[]): Promise<(StockPage | undefined)[]> {
    const missing = this.#hasEveryPage ? [] : ids.filter((id) => !this.#pages.has(id));
    const found = missing.length > 0 ? await this.#rows.get<StockPage>('stockPages', missing) : [];
    missing.forEach((id, i) => this.#pages.set(id, found[i]));
    return ids.map((id) => this.#pages.get(id));
  }
}
