import type { Customer } from '../../domain/customers/customer.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Payout } from '../../domain/orders/payout.ts';
import type { Refund, RefundRoute } from '../../domain/orders/refund.ts';
import { CashRounding } from '../../domain/payments/cash-rounding.ts';
import type { PaymentMethods } from '../../domain/payments/payment-methods.ts';
import { InvalidValue } from '../../domain/shared/errors.ts';
import type { Books } from '../ports/store.ts';
import { sellerOnRecord } from './order-books.ts';
import { methodsOffered } from './payment-choice.ts';

/** The ways in which money can go back to one order's buyer. */
export class RefundRoutes {
  readonly #methods: PaymentMethods;
  readonly #books: Books;
  readonly #hasAccount: boolean;

  private constructor(methods: PaymentMethods, books: Books, customer: Customer | undefined) {
    this.#methods = methods;
    this.#books = books;
    this.#hasAccount = customer !== undefined && !customer.isErased;
  }

  static async of({ terms }: Order, books: Books, methods: PaymentMethods): Promise<RefundRoutes> {
    return new RefundRoutes(
      methods,
      books,
      terms.customerId ? await books.customers.find(terms.customerId) : undefined,
    );
  }

  /** What the seller can pick in place of the methods that paid. */
  get choices(): RefundRoute[] {
    return methodsOffered(this.#methods, this.#books.settings)
      .filter(({ refundsAnySale, needsCustomer }) => refundsAnySale && (this.#hasAccount || !needsCustomer))
      .map(({ name, label }) => ({ method: name, label }));
  }

  /** How a refund is paid today: by the method that the seller has picked, if any, and with cash rounded. */
  async payout(picked: string | undefined): Promise<Payout> {
    const { cashRounding, currency } = this.#books.settings;
    const methods = this.#methods.names.filter((name) => this.#methods.get(name).inDrawer);
    const cash = { rounding: new CashRounding(cashRounding, currency), methods };
    return { ...this.#pick(picked), cash, servedBy: await sellerOnRecord(this.#books) };
  }

  #pick(name: string | undefined): RefundRoute | undefined {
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
