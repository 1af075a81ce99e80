import type { Customer } from '../../domain/customers/customer.ts';
import type { Refund, RefundRoute } from '../../domain/orders/refund.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import type { ShopSettings } from '../../domain/settings/shop-settings.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import { methodsOffered } from './payment-choice.ts';

/** The ways in which money can go back to one order's buyer. */
export class RefundRoutes {
  readonly #methods: PaymentMethods;
  readonly #settings: ShopSettings;
  readonly #hasAccount: boolean;

  constructor(methods: PaymentMethods, settings: ShopSettings, customer: Customer | undefined) {
    this.#methods = methods;
    this.#settings = settings;
    this.#hasAccount = customer !== undefined && !customer.isErased;
  }

  /** What the seller can pick in place of the methods that paid. */
  get choices(): RefundRoute[] {
    return methodsOffered(this.#methods, this.#settings)
      .filter(({ refundsAnySale, needsCustomer }) => refundsAnySale && (this.#hasAccount || !needsCustomer))
      .map(({ name, label }) => ({ method: name, label }));
  }

  pick(name: string | undefined): RefundRoute | undefined {
    if (name === undefined) return undefined;
    const method = this.#methods.has(name) ? this.#methods.properName(name) : undefined;
    const route = this.choices.find((choice) => choice.method === method);
    if (route) return route;
    const names = this.choices.map((choice) => choice.method).join(', ');
    throw new InvalidValue('to', `This refund cannot go back by "${name}". Choose from ${names}.`);
  }

  /** Refuses to put money where nobody could ever spend it. */
  check({ parts }: Refund): void {
    const lost = parts.find(({ method }) => this.#methods.get(method).spendsCredit && !this.#hasAccount);
    if (!lost) return;
    const problem = `This customer has been erased, so ${lost.amount} cannot go back to ${lost.label}.`;
    throw new InvalidValue('to', `${problem} Refund the order by another method.`);
  }
}
