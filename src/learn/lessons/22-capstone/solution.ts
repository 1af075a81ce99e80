import {
  NotAllowed,
  OrderProcessor,
  Percentage,
  productDetails,
  ServiceProduct,
  type DeliveryTerms,
  type Fulfilment,
  type Money,
  type OrderItem,
  type ProductDetails,
  type Reversal,
} from 'vitrine-shop';
import type { PracticeShop } from 'vitrine-shop/practice';

const GROUP = 4;
const GROUP_DISCOUNT = new Percentage(10);

/** Says what seats cost. Its `price` is for one. */
class Workshop extends ServiceProduct {
  override readonly type = 'workshop';

  constructor(
    details: ProductDetails,
    readonly seats: number,
  ) {
    super(details);
  }

  override get processor(): string {
    return 'workshop';
  }

  override get deliveryTerms(): DeliveryTerms {
    return { seats: this.seats };
  }

  override finalPrice(quantity = 1): Money {
    const full = super.finalPrice(quantity);
    return quantity >= GROUP ? GROUP_DISCOUNT.takenFrom(full) : full;
  }
}

/** Who sits where at one workshop. No seat is ever given twice. */
class SeatPlan {
  readonly #seats: number[];
  readonly #orderIds = new Map<number, string>();

  constructor(seats: number) {
    this.#seats = Array.from({ length: seats }, (_, index) => index + 1);
  }

  /** The lowest free seats. Throws if there are too few. */
  findFree(count: number): number[] {
    const free = this.#seats.filter((seat) => !this.#orderIds.has(seat));
    if (free.length < count)
      throw new NotAllowed(`Too few seats are left: ${free.length}.`);
    return free.slice(0, count);
  }

  take(count: number, orderId: string): number[] {
    const seats = this.findFree(count);
    for (const seat of seats) this.#orderIds.set(seat, orderId);
    return seats;
  }

  release(count: number, orderId: string): void {
    for (const seat of this.#heldBy(orderId).slice(-count))
      this.#orderIds.delete(seat);
  }

  #heldBy(orderId: string): number[] {
    return this.#seats.filter(
      (seat) => this.#orderIds.get(seat) === orderId,
    );
  }
}

/** Keeps each workshop's plan in step with the orders. */
class WorkshopProcessor extends OrderProcessor {
  readonly #plans = new Map<string, SeatPlan>();

  override validateItems(items: readonly OrderItem[]): void {
    for (const item of items) this.#planOf(item).findFree(item.quantity);
  }

  fulfil(items: readonly OrderItem[], { order, now }: Fulfilment): void {
    for (const item of items) {
      for (const seat of this.#planOf(item).take(item.quantity, order.id))
        order.announce(`${item.name}: seat ${seat}`, now);
    }
  }

  override undo(items: readonly OrderItem[], { order }: Reversal): void {
    for (const item of items)
      this.#planOf(item).release(item.quantity, order.id);
  }

  #planOf({ sku, terms }: OrderItem): SeatPlan {
    const plan = this.#plans.get(sku) ?? new SeatPlan(Number(terms.seats));
    this.#plans.set(sku, plan);
    return plan;
  }
}

export async function install(shop: PracticeShop): Promise<void> {
  shop.processors.register('workshop', new WorkshopProcessor());
  shop.productKinds.register('workshop', (data, context) => {
    const seats = Number(data.extra?.seats);
    return new Workshop(productDetails(data, context), seats);
  });
  await shop.addProduct({
    type: 'workshop',
    sku: 'POT-001',
    name: 'Throw a pot',
    price: '40.00',
    extra: { seats: 6 },
  });
}
