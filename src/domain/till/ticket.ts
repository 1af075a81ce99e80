import { isSameLine, type CartItem } from '../cart/cart-item.ts';
import type { LineQuantity } from '../orders/order-line.ts';
import type { DiscountData } from '../pricing/discount.ts';
import { NotAllowed, NotFound } from '../shared/errors.ts';
import { deepFreeze } from '../shared/freeze.ts';
import { Observable } from '../shared/observable.ts';
import type { PaymentPart } from './split-payment.ts';

export interface CustomAmount {
  readonly id: string;
  readonly name: string;
  readonly amount: string;
  /** A percentage in place of the standard rate. */
  readonly taxRate?: string;
}

export interface TicketItem extends CartItem {
  /** One SKU can be on several lines, so a line is known by this for as long as it is on the ticket. */
  readonly id: string;
  /** The line as the seller last saw it. It is kept only to say what has changed since, and is never charged. */
  readonly seen?: { readonly name: string; readonly price: string };
}

/** Goods from an earlier sale that come back as part of this one. */
export interface TicketExchange {
  readonly orderId: string;
  readonly lines: readonly LineQuantity[];
  readonly restock: boolean;
  /** The method by which any money left over goes back. Without one, it goes back as it was paid. */
  readonly to?: string;
}

export interface TicketState {
  /** The idempotency key. However often a ticket is charged, it becomes one order. */
  readonly key: string;
  /** A ticket with a name is a tab. */
  readonly name?: string;
  readonly items: readonly TicketItem[];
  readonly customAmounts: readonly CustomAmount[];
  readonly code?: string;
  readonly discount?: DiscountData;
  readonly customerId?: string;
  readonly points?: number;
  readonly exempt?: { readonly reason: string };
  readonly tip?: string;
  readonly exchange?: TicketExchange;
  /** The names of the products that left the catalogue while they were on it. */
  readonly removed?: readonly string[];
  /** Lines whose choices the shop stopped offering while they were on it. */
  readonly lapsed?: readonly TicketItem[];
  /** What it came to when it was parked. The next edit forgets this. */
  readonly parkedTotal?: string;
  /** The parts of its payment so far. Those that the seller has not taken by hand are charged with the last. */
  readonly parts?: readonly PaymentPart[];
}

/** A sale that is being rung up. It holds what was chosen and no total, so it is always priced afresh. */
export class Ticket extends Observable {
  #state: TicketState;

  constructor(state: TicketState) {
    super();
    // Before version 3 a line had no id, and no two lines had one SKU.
    const items = state.items.map((item) => ({ ...item, id: item.id ?? item.sku }));
    const customAmounts = state.customAmounts.map((custom, i) => ({ ...custom, id: custom.id ?? `custom ${i}` }));
    this.#state = deepFreeze({ ...state, items, customAmounts });
  }

  static blank(key: string): Ticket {
    return new Ticket({ key, items: [], customAmounts: [] });
  }

  get state(): TicketState {
    return this.#state;
  }

  get isEmpty(): boolean {
    return this.unitCount === 0;
  }

  get unitCount(): number {
    return this.#state.items.reduce((count, { quantity }) => count + quantity, this.#state.customAmounts.length);
  }

  /** Products first and then custom amounts, which is the order of the lines on its quote. */
  get lineIds(): string[] {
    return [...this.#state.items, ...this.#state.customAmounts].map(({ id }) => id);
  }

  get parts(): readonly PaymentPart[] {
    return this.#state.parts ?? [];
  }

  get takenParts(): PaymentPart[] {
    return this.parts.filter((part) => part.isTaken);
  }

  /** Whether it has no goods, rung up or brought back, and no money taken, so that dropping it loses nothing. */
  get isBlank(): boolean {
    return this.isEmpty && !this.#state.exchange && this.takenParts.length === 0;
  }

  /** Whether nothing is on it that would pass to the next customer, such as a tip, an exemption or a tab's name. */
  get isFresh(): boolean {
    const { name, code, discount, customerId, exempt, tip } = this.#state;
    return this.isBlank && !(name || code || discount || customerId || exempt || tip);
  }

  /** Over all the lines that have this SKU. */
  quantityOf(sku: string): number {
    return this.#state.items.reduce((sum, item) => sum + (item.sku === sku ? item.quantity : 0), 0);
  }

  item(id: string): TicketItem {
    const item = this.#state.items.find((one) => one.id === id);
    if (!item) throw new NotFound('That line is no longer on this sale.');
    return item;
  }

  /** The same product with the same choices joins the line that it has already. */
  add(item: TicketItem): void {
    const same = this.#state.items.find((one) => isSameLine(one, item));
    if (same) this.replace({ ...item, id: same.id, quantity: same.quantity + item.quantity });
    else this.#update({ items: [...this.#state.items, item] });
  }

  /** The line with this item's id keeps its place. If it is now like another line, the two become one. */
  replace(item: TicketItem): void {
    const line = this.item(item.id);
    const twin = this.#state.items.find((one) => one !== line && isSameLine(one, item));
    const revised = { ...item, quantity: item.quantity + (twin?.quantity ?? 0) };
    const items = this.#state.items.filter((one) => one !== twin).map((one) => (one === line ? revised : one));
    this.#update({ items: items.filter(({ quantity }) => quantity > 0) });
  }

  addCustomAmount(custom: CustomAmount): void {
    this.#update({ customAmounts: [...this.#state.customAmounts, custom] });
  }

  remove(id: string): void {
    const { items, customAmounts } = this.#state;
    const stays = (line: { id: string }): boolean => line.id !== id;
    this.#update({ items: items.filter(stays), customAmounts: customAmounts.filter(stays) });
  }

  /** For products that have left the catalogue. Their names stay, so that the seller can be told. */
  dropProducts(hasLeft: (sku: string) => boolean): void {
    const { items, removed = [] } = this.#state;
    const names = items.filter(({ sku }) => hasLeft(sku)).map(({ sku, seen }) => seen?.name ?? sku);
    if (names.length === 0) return;
    this.#update({ items: items.filter(({ sku }) => !hasLeft(sku)), removed: [...removed, ...names] });
  }

  /** For lines that can no longer be sold as they were chosen. They are remembered, so that the seller can be told. */
  dropLapsed(hasLapsed: (item: TicketItem) => boolean): void {
    const { items, lapsed = [] } = this.#state;
    const leaving = items.filter(hasLapsed);
    if (leaving.length === 0) return;
    this.#update({ items: items.filter((item) => !leaving.includes(item)), lapsed: [...lapsed, ...leaving] });
  }

  /** Takes on the goods of another round. Anything that applies to a whole sale could not follow them, and is refused. */
  addLinesOf({ state: round, parts }: Ticket): void {
    const { code, discount, points, exempt, tip, exchange, customerId } = round;
    const isSomeoneElses = customerId && this.#state.customerId && customerId !== this.#state.customerId;
    if (code || discount || points || exempt || tip || exchange || isSomeoneElses || parts.length > 0) {
      throw new NotAllowed('This sale has more than goods on it, such as a discount. Give it a tab of its own.');
    }
    for (const item of round.items) this.add(item);
    for (const custom of round.customAmounts) this.addCustomAmount(custom);
    this.#update({ customerId: this.#state.customerId ?? customerId });
  }

  rename(name: string): void {
    this.#update({ name });
  }

  parkAt(total: string): void {
    this.#update({ parkedTotal: total });
  }

  /** Offers do not add up, so a code takes the place of a discount, and a discount of a code. */
  takeOffer({ code, discount }: Pick<TicketState, 'code' | 'discount'>): void {
    this.#update({ code, discount });
  }

  /** Points and store credit belong to a customer, and leave with them. */
  chooseCustomer(customerId: string | undefined): void {
    this.#update({ customerId, points: undefined, parts: this.#state.parts?.filter((part) => !part.spendsCredit) });
  }

  spend(points: number): void {
    this.#update({ points });
  }

  /** Without a reason, the sale is taxed again. */
  exemptFor(reason: string | undefined): void {
    this.#update({ exempt: reason === undefined ? undefined : { reason } });
  }

  leaveTip(tip: string | undefined): void {
    this.#update({ tip });
  }

  takeBack(exchange: TicketExchange | undefined): void {
    this.#update({ exchange });
  }

  addPart(part: PaymentPart): void {
    this.#update({ parts: [...this.parts, part] });
  }

  removeParts(unwanted: readonly PaymentPart[]): void {
    this.#update({ parts: this.parts.filter((part) => !unwanted.some(({ id }) => id === part.id)) });
  }

  /** Becomes what has been saved, by this tab or another. */
  catchUp(stored: Ticket): void {
    if (JSON.stringify(stored.state) === JSON.stringify(this.#state)) return;
    this.#state = stored.state;
    this.changed();
  }

  #update(changes: Partial<TicketState>): void {
    this.#state = deepFreeze({ ...this.#state, parkedTotal: undefined, ...changes });
    this.changed();
  }
}
