import { stockInWords } from '../catalog/measure-words.ts';
import { ShopError } from '../shared/errors.ts';
import type { Moment } from '../shared/moment.ts';
import { Observable } from '../shared/observable.ts';
import { checkedQuantity, exactQuantity, thousandthsIn } from './quantity.ts';
import { skuOfStockKey } from './stock-key.ts';
import {
  afterMovement,
  explainMovement,
  NO_STOCK,
  type StockCause,
  type MovementKind,
  type StockBalance,
  type StockMovement,
} from './stock-movement.ts';

const MAX_UNITS = 1_000_000_000;

/** A claim on one SKU's stock. */
export interface StockDemand {
  /** The key of the count in the ledger. `skuOfStockKey` gives the SKU to show. */
  readonly sku: string;
  readonly name: string;
  readonly quantity: number;
  /** What `quantity` is measured in, such as `kg`. Goods that are counted have none. */
  readonly unit?: string;
  readonly backorder: boolean;
  readonly lowStockAt?: number;
}

export const scaleDemands = (demands: readonly StockDemand[], times: number): StockDemand[] =>
  demands.map((demand) => ({ ...demand, quantity: exactQuantity(demand.quantity * times) }));

/** One demand for each SKU, so that a bundle and its loose part cannot both take the last unit. */
export function combineDemands(demands: readonly StockDemand[]): StockDemand[] {
  const bySku = new Map<string, StockDemand>();
  for (const demand of demands) {
    const earlier = bySku.get(demand.sku) ?? { quantity: 0, backorder: true };
    const quantity = exactQuantity(earlier.quantity + demand.quantity);
    bySku.set(demand.sku, { ...demand, quantity, backorder: earlier.backorder && demand.backorder });
  }
  return [...bySku.values()];
}

export class OutOfStock extends ShopError {
  override name = 'OutOfStock';
  readonly sku: string;

  constructor(
    { sku, name, unit }: StockDemand,
    readonly left: number,
  ) {
    const verb = unit || left === 1 ? 'is' : 'are';
    super(left > 0 ? `Only ${stockInWords(left, unit)} of ${name} ${verb} left.` : `${name} is sold out.`);
    this.sku = skuOfStockKey(sku);
  }
}

/** The stock of some SKUs. A balance changes only by a movement, and tracked stock is never oversold. */
export class Inventory extends Observable {
  readonly #balances: Map<string, StockBalance>;
  readonly #newMovements: StockMovement[] = [];

  constructor(balances: Iterable<readonly [string, StockBalance]> = []) {
    super();
    this.#balances = new Map(balances);
  }

  /** The movements made through this object, oldest first. */
  get newMovements(): readonly StockMovement[] {
    return [...this.#newMovements];
  }

  /** Whether this SKU's stock has ever moved. */
  knows(sku: string): boolean {
    return this.#balances.has(sku);
  }

  balanceOf(sku: string): StockBalance {
    return this.#balances.get(sku) ?? NO_STOCK;
  }

  available(sku: string): number {
    const { onHand, reserved } = this.balanceOf(sku);
    return exactQuantity(onHand - reserved);
  }

  /** How many times the demands can be met, or `null` when there are none because nothing is tracked. */
  unitsFor(demands: readonly StockDemand[]): number | null {
    if (demands.length === 0) return null;
    return Math.min(
      ...demands.map(({ sku, quantity }) => Math.floor(thousandthsIn(this.available(sku)) / thousandthsIn(quantity))),
    );
  }

  /** The refusal that reserving the demands would meet, if any. */
  shortage(demands: readonly StockDemand[]): OutOfStock | undefined {
    const unmet = combineDemands(demands).find((one) => !one.backorder && one.quantity > this.available(one.sku));
    return unmet && new OutOfStock(unmet, this.available(unmet.sku));
  }

  /** Takes all that is asked for, or nothing. */
  reserve(demands: readonly StockDemand[], orderId: string, now: Moment): void {
    const shortage = this.shortage(demands);
    if (shortage) throw shortage;
    this.#move('reserved', combineDemands(demands), orderId, now);
  }

  sell(reserved: readonly StockDemand[], orderId: string, now: Moment): void {
    this.#move('sold', combineDemands(reserved), orderId, now);
  }

  release(reserved: readonly StockDemand[], orderId: string, now: Moment): void {
    this.#move('released', combineDemands(reserved), orderId, now);
  }

  takeBack(sold: readonly StockDemand[], orderId: string, now: Moment): void {
    this.#move('returned', combineDemands(sold), orderId, now);
  }

  receive(sku: string, quantity: number, cause: StockCause, now: Moment): void {
    this.#move('received', [{ sku, quantity: checkedQuantity(quantity, 0.001, MAX_UNITS) }], cause, now);
  }

  /** Records what is on the shelf, reserved units included. Below zero means units owed on back-order. */
  count(sku: string, onHand: number, cause: StockCause, now: Moment): void {
    const counted = checkedQuantity(onHand, -MAX_UNITS, MAX_UNITS);
    const quantity = exactQuantity(counted - this.balanceOf(sku).onHand);
    this.apply([{ id: now.newId(), sku, kind: 'counted', quantity, counted, at: now.at, ...explainMovement(cause) }]);
  }

  /** The one way in which stock changes. It refuses nothing, because a movement has already happened. */
  apply(movements: readonly StockMovement[]): void {
    for (const movement of movements) {
      this.#newMovements.push(movement);
      this.#balances.set(movement.sku, afterMovement(this.balanceOf(movement.sku), movement));
    }
    this.changed();
  }

  #move(kind: MovementKind, items: readonly { sku: string; quantity: number }[], cause: StockCause, now: Moment): void {
    const why = explainMovement(cause);
    this.apply(items.map(({ sku, quantity }) => ({ id: now.newId(), sku, kind, quantity, at: now.at, ...why })));
  }
}
