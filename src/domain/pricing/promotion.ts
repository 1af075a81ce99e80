import type { Customer } from '../customers/customer.ts';
import { Money } from '../money/money.ts';
import { formatDay, validDay, type Day } from '../shared/calendar.ts';
import { requiredText, wholeNumber, yesOrNo } from '../shared/checks.ts';
import { InvalidValue } from '../shared/errors.ts';
import { Observable } from '../shared/observable.ts';
import { Discount, type DiscountData, type DiscountPolicy } from './discount.ts';

export interface PromotionData extends DiscountData {
  /** What a customer types. For an automatic rule it is the name shown on the receipt. */
  readonly code: string;
  readonly automatic?: boolean;
  readonly active?: boolean;
  readonly minOrder?: string;
  /** 0 means no limit. */
  readonly maxUses?: number;
  readonly maxUsesPerCustomer?: number;
  /** Both days are included. */
  readonly startsOn?: Day;
  readonly endsOn?: Day;
  readonly uses?: number;
}

export interface Purchase {
  readonly subtotal: Money;
  readonly day?: Day;
  readonly customer?: Customer;
}

export class CodeRefused extends InvalidValue {
  override name = 'CodeRefused';

  constructor(reason: string) {
    super('code', reason);
  }
}

/** A code ignores letter case. */
export const codeOf = (text: string): string => requiredText('code', text, 60).toUpperCase();

/** A discount on offer, by code or as an automatic rule. It is never used more often than its limits allow. */
export class Promotion extends Observable implements DiscountPolicy {
  readonly code: string;
  readonly automatic: boolean;
  readonly active: boolean;
  readonly discount: Discount;
  readonly minOrder: Money | undefined;
  readonly maxUses: number;
  readonly maxUsesPerCustomer: number;
  readonly startsOn: Day | undefined;
  readonly endsOn: Day | undefined;
  #uses: number;

  constructor(data: PromotionData, currency: string) {
    super();
    this.code = codeOf(data.code);
    this.automatic = yesOrNo('automatic', data.automatic ?? false);
    this.active = yesOrNo('active', data.active ?? true);
    this.discount = Discount.fromData(data, currency);
    this.minOrder = data.minOrder ? Money.parse(data.minOrder, currency, 'minOrder') : undefined;
    this.maxUses = wholeNumber('maxUses', data.maxUses ?? 0, 0);
    this.maxUsesPerCustomer = wholeNumber('maxUsesPerCustomer', data.maxUsesPerCustomer ?? 0, 0);
    this.startsOn = data.startsOn ? validDay('startsOn', data.startsOn) : undefined;
    this.endsOn = data.endsOn ? validDay('endsOn', data.endsOn) : undefined;
    this.#uses = wholeNumber('uses', data.uses ?? 0, 0);
    if (this.startsOn && this.endsOn && this.endsOn < this.startsOn) {
      throw new InvalidValue('endsOn', 'The last day cannot be before the first.');
    }
  }

  get uses(): number {
    return this.#uses;
  }

  amountOff(subtotal: Money): Money {
    return this.discount.amountOff(subtotal);
  }

  /** Why it does not apply to this purchase, or nothing when it does. */
  objectionTo({ subtotal, day, customer }: Purchase): string | undefined {
    const { code, minOrder } = this;
    if (!this.active) return `${code} is switched off.`;
    if (day && this.startsOn && day < this.startsOn) return `${code} starts on ${formatDay(this.startsOn)}.`;
    if (day && this.endsOn && day > this.endsOn) return `${code} ended on ${formatDay(this.endsOn)}.`;
    if (this.maxUses > 0 && this.#uses >= this.maxUses) return `${code} has been used up.`;
    if (this.maxUsesPerCustomer > 0) {
      if (!customer) return `${code} is limited per customer, so it needs an email address.`;
      if (customer.timesClaimed(this.#offer) >= this.maxUsesPerCustomer) return `You have already used ${code}.`;
    }
    // A code works from its minimum; a rule works above it.
    if (minOrder && this.automatic && !subtotal.isGreaterThan(minOrder)) return `${code} applies above ${minOrder}.`;
    if (minOrder?.isGreaterThan(subtotal)) {
      return `${code} needs a subtotal of ${minOrder}. Add ${minOrder.minus(subtotal)} more.`;
    }
    return undefined;
  }

  use(purchase: Purchase): void {
    const objection = this.objectionTo(purchase);
    if (objection) throw new CodeRefused(objection);
    this.#uses += 1;
    purchase.customer?.claim(this.#offer);
    this.changed();
  }

  freeUse(customer?: Customer): void {
    this.#uses = Math.max(0, this.#uses - 1);
    customer?.releaseClaim(this.#offer);
    this.changed();
  }

  toJSON(): PromotionData {
    const { code, automatic, active, maxUses, maxUsesPerCustomer, startsOn, endsOn, uses } = this;
    return {
      code,
      automatic,
      active,
      maxUses,
      maxUsesPerCustomer,
      startsOn,
      endsOn,
      uses,
      ...this.discount.toJSON(),
      minOrder: this.minOrder?.toJSON().amount,
    };
  }

  get #offer(): string {
    return `code:${this.code}`;
  }
}
