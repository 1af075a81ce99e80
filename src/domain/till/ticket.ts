import type { SkuQuantity } from '../catalog/product-data.ts';
import type { DiscountData } from '../pricing/discount.ts';
import { deepFreeze } from '../shared/freeze.ts';
import type { PaymentPart } from './split-payment.ts';

export interface CustomAmount {
  readonly name: string;
  readonly amount: string;
}

export interface TicketItem extends SkuQuantity {
  /** The product as the seller last saw it. It is kept only to say what has changed since, and is never charged. */
  readonly seen?: { readonly name: string; readonly price: string };
}

export interface TicketState {
  /** The idempotency key. However often a ticket is charged, it becomes one order. */
  readonly key: string;
  readonly items: readonly TicketItem[];
  readonly customAmounts: readonly CustomAmount[];
  readonly code?: string;
  readonly discount?: DiscountData;
  readonly customerId?: string;
  readonly points?: number;
  /** The names of the products that left the catalogue while they were on it. */
  readonly removed?: readonly string[];
  /** What it came to when it was parked. The next edit forgets this. */
  readonly parkedTotal?: string;
  /** The parts of its payment so far. Those that the seller has not taken by hand are charged with the last. */
  readonly parts?: readonly PaymentPart[];
}

/** A sale that is being rung up. It is always priced afresh. Each edit makes a new ticket. */
export class Ticket {
  readonly state: TicketState;

  constructor(state: TicketState) {
    this.state = deepFreeze({ ...state });
  }

  static blank(key: string): Ticket {
    return new Ticket({ key, items: [], customAmounts: [] });
  }

  get isEmpty(): boolean {
    return this.unitCount === 0;
  }

  get unitCount(): number {
    return this.state.items.reduce((count, { quantity }) => count + quantity, this.state.customAmounts.length);
  }

  get parts(): readonly PaymentPart[] {
    return this.state.parts ?? [];
  }

  get takenParts(): PaymentPart[] {
    return this.parts.filter((part) => part.isTaken);
  }

  /** Dropping it would lose neither goods that were rung up nor money that was taken. */
  get isBlank(): boolean {
    return this.isEmpty && this.takenParts.length === 0;
  }

  quantityOf(sku: string): number {
    return this.state.items.find((item) => item.sku === sku)?.quantity ?? 0;
  }

  /** A line keeps its place. A quantity of 0 removes it. */
  withQuantity(sku: string, quantity: number, seen?: TicketItem['seen']): Ticket {
    const bySku = new Map(this.state.items.map((item) => [item.sku, item])).set(sku, { sku, quantity, seen });
    return this.#with({ items: [...bySku.values()].filter((item) => item.quantity > 0) });
  }

  parkedAt(total: string): Ticket {
    return this.#with({ parkedTotal: total });
  }

  /** For products that have left the catalogue. Their names stay, so that the seller can be told. */
  withoutProducts(hasLeft: (sku: string) => boolean): Ticket {
    const { items, removed = [] } = this.state;
    const names = items.filter(({ sku }) => hasLeft(sku)).map(({ sku, seen }) => seen?.name ?? sku);
    if (names.length === 0) return this;
    return this.#with({ items: items.filter(({ sku }) => !hasLeft(sku)), removed: [...removed, ...names] });
  }

  withCustomAmount(custom: CustomAmount): Ticket {
    return this.#with({ customAmounts: [...this.state.customAmounts, custom] });
  }

  withoutCustomAmount(index: number): Ticket {
    return this.#with({ customAmounts: this.state.customAmounts.filter((_, i) => i !== index) });
  }

  /** Offers do not add up, so a code takes the place of a discount, and a discount of a code. */
  withOffer({ code, discount }: Pick<TicketState, 'code' | 'discount'>): Ticket {
    return this.#with({ code, discount });
  }

  /** Points and store credit belong to a customer, and leave with them. */
  forCustomer(customerId: string | undefined): Ticket {
    return this.#with({ customerId, points: undefined, parts: this.state.parts?.filter((part) => !part.spendsCredit) });
  }

  spending(points: number): Ticket {
    return this.#with({ points });
  }

  withPart(part: PaymentPart): Ticket {
    return this.#with({ parts: [...this.parts, part] });
  }

  withoutParts(unwanted: readonly PaymentPart[]): Ticket {
    return this.#with({ parts: this.parts.filter((part) => !unwanted.some(({ id }) => id === part.id)) });
  }

  #with(changes: Partial<TicketState>): Ticket {
    return new Ticket({ ...this.state, parkedTotal: undefined, ...changes });
  }
}
