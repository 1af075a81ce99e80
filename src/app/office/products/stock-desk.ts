import type { ProductData } from '../../../domain/catalog/product-data.ts';
import type { Product } from '../../../domain/catalog/product.ts';
import { skuOf } from '../../../domain/catalog/sku.ts';
import { readTypedAmount, readTypedCount } from '../../../domain/money/typed-amount.ts';
import { optionalText, wholeNumber } from '../../../domain/shared/checks.ts';
import { NotAllowed } from '../../../domain/shared/errors.ts';
import { checkedQuantity } from '../../../domain/stock/quantity.ts';
import { skuOfStockKey, stockKeyOf } from '../../../domain/stock/stock-key.ts';
import {
  afterMovement,
  NO_STOCK,
  type StockBalance,
  type StockMovement,
} from '../../../domain/stock/stock-movement.ts';
import type { Books, Store } from '../../ports/store.ts';

const MAX_UNITS = 100_000;

export interface StockCard extends StockBalance {
  /** The SKU that the count is kept under, which is another product's when variants share one. */
  readonly sku: string;
  readonly available: number;
  /** Newest first, each with what was on the shelf after it. */
  readonly movements: readonly (StockMovement & { onHandAfter: number })[];
}

/** Receiving and counting one product's stock. */
export class StockDesk {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  /** Nothing, for a product whose stock is not counted. */
  card(productSku: string): Promise<StockCard | undefined> {
    return this.#store.read(async (books) => {
      const sku = await countedUnder(books, productSku);
      if (!sku) return undefined;
      let balance = NO_STOCK;
      const movements = (await books.stock.movements(sku)).map((movement) => {
        balance = afterMovement(balance, movement);
        return { ...movement, onHandAfter: balance.onHand };
      });
      const inventory = await books.stock.load([sku]);
      const figures = { ...inventory.balanceOf(sku), available: inventory.available(sku) };
      return { sku: skuOfStockKey(sku), ...figures, movements: movements.reverse() };
    });
  }

  /** What was on the shelf when counting was switched off. Nothing, for a product that was never counted. */
  lastCount(product: ProductData): Promise<number | undefined> {
    return this.#store.read(async (books) => {
      const key = stockKeyOf(product);
      const inventory = await books.stock.load([key]);
      return inventory.knows(key) ? inventory.balanceOf(key).onHand : undefined;
    });
  }

  receive(productSku: string, quantity: number, note = ''): Promise<void> {
    return this.#move('receive', productSku, quantity, note);
  }

  /** `quantity` is what is on the shelf, units held for unpaid orders included. */
  count(productSku: string, quantity: number, note = ''): Promise<void> {
    return this.#move('count', productSku, quantity, note);
  }

  #move(action: 'receive' | 'count', productSku: string, quantity: number, note: string): Promise<void> {
    return this.#store.change(async (books) => {
      const sku = await countedUnder(books, productSku);
      if (!sku) throw new NotAllowed(`The stock of ${productSku} is not counted. Switch that on first.`);
      const data = (await books.products.dataOf([skuOf(productSku)])).get(skuOf(productSku))!;
      checkStockFigure(quantity, data.soldBy, action === 'count');
      const inventory = await books.stock.load([sku]);
      inventory[action](sku, quantity, optionalText('note', note) ?? '', books.now);
      // There is more than one after all, so it can run low like anything else.
      if (data.oneOff && inventory.balanceOf(sku).onHand > 1)
        await books.products.put([{ ...data, oneOff: undefined }]);
    });
  }
}

/** An amount of stock as a person typed it: a whole number of items, or up to three decimals of a unit of measure. */
export const typedQuantity = (text: string, unit?: string): number =>
  unit ? Number(readTypedAmount('quantity', text, 3)) : readTypedCount(text);

/** Items are counted in whole numbers, and goods by measure to three decimals. */
export function checkStockFigure(quantity: number, unit: string | undefined, mayBeZero: boolean): number {
  if (unit) return checkedQuantity(quantity, mayBeZero ? 0 : 0.001, MAX_UNITS);
  return wholeNumber('quantity', quantity, mayBeZero ? 0 : 1, MAX_UNITS);
}

/** The key of a product's count in the ledger. An untracked product has none, and nor has a bundle: it draws on its parts. */
export const countKeyOf = ({ parts, stockDemands }: Product): string | undefined =>
  parts.length === 0 ? stockDemands[0]?.sku : undefined;

async function countedUnder(books: Books, sku: string): Promise<string | undefined> {
  const product = (await books.products.load([sku])).find(sku);
  return product && countKeyOf(product);
}
