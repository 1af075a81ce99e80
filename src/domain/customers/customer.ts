import { optionalText } from '../shared/checks.ts';
import { Observable } from '../shared/observable.ts';
import type { Address } from './address.ts';
import { emailOf } from './email.ts';
import { LoyaltyPoints, NO_POINTS, type PointsEntry, type PointsTotals } from './loyalty-points.ts';
import { LoyaltyScheme, type Tier } from './loyalty-scheme.ts';
import { StoreCredit, type CreditEntry } from './store-credit.ts';

/** A customer's three lists that only grow, and what each holds. */
export interface Ledgers {
  readonly points: PointsEntry;
  readonly credit: CreditEntry;
  readonly orderIds: string;
}

/** What came before the entries that a customer holds: how many of each there were, and the sum of their points. */
export type Earlier = Readonly<Record<keyof Ledgers, number> & { pointsTotals: PointsTotals }>;

const NOTHING_EARLIER: Earlier = Object.freeze({ points: 0, credit: 0, orderIds: 0, pointsTotals: NO_POINTS });

export interface CustomerState {
  readonly id: string;
  readonly email?: string;
  readonly currency: string;
  readonly name?: string;
  readonly phone?: string;
  readonly isErased?: boolean;
  readonly addresses?: readonly Address[];
  readonly orderIds?: readonly string[];
  /** How often each discount or trial has been used. */
  readonly claims?: Readonly<Record<string, number>>;
  readonly points?: readonly PointsEntry[];
  readonly credit?: readonly CreditEntry[];
  readonly earlier?: Earlier;
}

/**
 * Someone who buys. The id never changes, an email is always valid, and the lists cannot be changed from outside.
 * A stored customer comes with their latest orders and entries. The repository has the earlier ones.
 */
export class Customer extends Observable {
  readonly #id: string;
  #email: string | undefined;
  #name: string | undefined;
  #phone: string | undefined;
  #isErased: boolean;
  #addresses: Address[];
  #orderIds: string[];
  #claims: Map<string, number>;
  #earlier: Earlier;
  #points: LoyaltyPoints;
  #credit: StoreCredit;
  #scheme: LoyaltyScheme;

  constructor(state: CustomerState, scheme = new LoyaltyScheme()) {
    super();
    this.#id = state.id;
    this.#email = state.email === undefined ? undefined : emailOf(state.email);
    this.#name = optionalText('name', state.name);
    this.#phone = optionalText('phone', state.phone, 40);
    this.#isErased = state.isErased ?? false;
    this.#addresses = [...(state.addresses ?? [])];
    this.#orderIds = [...(state.orderIds ?? [])];
    this.#claims = new Map(Object.entries(state.claims ?? {}));
    this.#earlier = state.earlier ?? NOTHING_EARLIER;
    this.#points = new LoyaltyPoints(state.points, this.#earlier.pointsTotals);
    this.#credit = new StoreCredit(state.currency, state.credit);
    this.#scheme = scheme;
    for (const part of [this.#points, this.#credit]) part.subscribe(() => this.changed());
  }

  get id(): string {
    return this.#id;
  }

  /** Someone who only buys at the till may have none. */
  get email(): string | undefined {
    return this.#email;
  }

  set email(email: string | undefined) {
    if (email === undefined) this.#email = undefined;
    else this.#email = emailOf(email);
    this.changed();
  }

  get name(): string | undefined {
    return this.#name;
  }

  set name(name: string | undefined) {
    this.#name = optionalText('name', name);
    this.changed();
  }

  get phone(): string | undefined {
    return this.#phone;
  }

  set phone(phone: string | undefined) {
    this.#phone = optionalText('phone', phone, 40);
    this.changed();
  }

  get displayName(): string {
    return this.#name ?? this.#email ?? this.#phone ?? this.#id;
  }

  get isErased(): boolean {
    return this.#isErased;
  }

  get addresses(): readonly Address[] {
    return Object.freeze([...this.#addresses]);
  }

  get orderIds(): readonly string[] {
    return Object.freeze([...this.#orderIds]);
  }

  get orderCount(): number {
    return this.#earlier.orderIds + this.#orderIds.length;
  }

  get points(): LoyaltyPoints {
    return this.#points;
  }

  get credit(): StoreCredit {
    return this.#credit;
  }

  /** Worked out from the points each time, so it cannot disagree with them. */
  get tier(): Tier {
    return this.#scheme.tierAt(this.#points.earned);
  }

  get nextTier(): Tier | undefined {
    return this.#scheme.tierAfter(this.#points.earned);
  }

  addAddress(address: Address): void {
    if (this.#addresses.some((known) => known.equals(address))) return;
    this.#addresses.push(address);
    this.changed();
  }

  removeAddress(address: Address): void {
    this.#addresses = this.#addresses.filter((known) => !known.equals(address));
    this.changed();
  }

  recordOrder(orderId: string): void {
    if (!this.#orderIds.includes(orderId)) this.#orderIds.push(orderId);
    this.changed();
  }

  /** Notes one use of something that is limited per customer: a discount, or a plan's trial. */
  claim(offer: string): void {
    this.#claims.set(offer, this.timesClaimed(offer) + 1);
    this.changed();
  }

  releaseClaim(offer: string): void {
    if (this.timesClaimed(offer) > 1) this.#claims.set(offer, this.timesClaimed(offer) - 1);
    else this.#claims.delete(offer);
    this.changed();
  }

  timesClaimed(offer: string): number {
    return this.#claims.get(offer) ?? 0;
  }

  /** Forgets who this was. Orders, points and credit stay, so the accounts still add up. */
  erase(): void {
    this.#email = `${this.#id.toLowerCase()}@erased.invalid`;
    this.#name = 'Erased customer';
    this.#phone = undefined;
    this.#addresses = [];
    this.#isErased = true;
    this.#points.eraseReasons();
    this.#credit.eraseReasons();
  }

  /** Takes over the state of a later copy of this customer, so that a page can keep one object. */
  catchUp(stored: Customer): void {
    [this.#email, this.#name, this.#phone] = [stored.#email, stored.#name, stored.#phone];
    [this.#isErased, this.#addresses, this.#claims] = [stored.#isErased, stored.#addresses, stored.#claims];
    [this.#orderIds, this.#earlier, this.#scheme] = [stored.#orderIds, stored.#earlier, stored.#scheme];
    [this.#points, this.#credit] = [stored.#points, stored.#credit];
    for (const part of [this.#points, this.#credit]) part.subscribe(() => this.changed());
  }

  toJSON(): CustomerState & { earlier: Earlier } {
    const { id, email, name, phone, isErased, addresses, orderIds } = this;
    return {
      id,
      email,
      name,
      phone,
      isErased,
      addresses,
      orderIds,
      currency: this.#credit.balance.currency,
      claims: Object.fromEntries(this.#claims),
      points: this.#points.statement,
      credit: this.#credit.statement,
      earlier: this.#earlier,
    };
  }
}
