import { OrderGone } from '../../domain/orders/order-state.ts';
import type { Order } from '../../domain/orders/order.ts';
import { sharesOf, type Sale, type SalePayment } from '../../domain/orders/sale.ts';
import type { ChargeRequest, PaymentMethod } from '../../domain/payments/payment-method.ts';
import { PaymentResult } from '../../domain/payments/payment-result.ts';
import type { Payment } from '../../domain/payments/tender.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import type { Moment } from '../../domain/shared/moment.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import type { SalesContext } from '../shop-context.ts';
import { OrderOutcomes } from './order-outcomes.ts';
import { payBack } from './refund-steps.ts';

/** Whoever moves an order's money holds this lock, so an order whose lock is free has been abandoned. */
export const lockFor = (idempotencyKey: string): string => `order:${idempotencyKey}`;

export class SaleNotFinished extends ShopError {
  override name = 'SaleNotFinished';

  constructor(
    readonly orderId: string,
    cause: unknown,
  ) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    super(`The sale is not saved yet. ${reason} Paying again is safe: nothing is charged twice.`, { cause });
  }
}

type Answers = Map<string, PaymentResult>;

/** Takes a pending order to its end: paid, waiting for money, or undone. Every step is safe to repeat. */
export class Settlement {
  readonly #context: SalesContext;

  constructor(context: SalesContext) {
    this.#context = context;
  }

  /** Charges the tenders in turn, stopping at the first that fails. */
  async collect(order: Order, sale: SalePayment & Pick<Sale, 'now'>): Promise<Order> {
    try {
      const answers: Answers = new Map();
      for (const [i, { method }] of sharesOf(sale, order.quote.total).entries()) {
        const payment = order.payments[i];
        if (!payment) break;
        const answer = await this.#charge(order, payment, method, sale.now);
        answers.set(payment.key, answer);
        if (answer.status === 'failed') break;
      }
      return await this.#conclude(order, answers);
    } catch (error) {
      throw error instanceof OrderGone ? error : new SaleNotFinished(order.id, error);
    }
  }

  /** Carries on with an order that was left between steps, by asking each method what became of its key. */
  async resume(order: Order): Promise<Order> {
    if (order.status !== 'pending') return order;
    const answers: Answers = new Map();
    for (const payment of order.payments.filter(({ result }) => !result || result.status === 'pending')) {
      const answer = await this.#enquire(order, payment);
      if (answer && answer.status !== payment.result?.status) answers.set(payment.key, answer);
    }
    return answers.size === 0 && order.isAwaitingPayment ? order : this.#conclude(order, answers);
  }

  /** Ends the wait for money that was promised: it has arrived, or it is no longer expected. */
  async settle(order: Order, status: 'success' | 'failed', message: string): Promise<Order> {
    const answers: Answers = new Map();
    for (const { key, method, result } of order.payments) {
      if (result?.status !== 'pending') continue;
      const outcome = result.settled(status, message, await this.#now());
      answers.set(key, (await this.#context.paymentMethods.create(method).settle?.(key, outcome)) ?? outcome);
    }
    return this.#conclude(order, answers);
  }

  async #charge(order: Order, { key, amount }: Payment, method: PaymentMethod, now: Moment): Promise<PaymentResult> {
    const request: ChargeRequest = { key, amount, now, unattended: order.terms.channel === 'renewal' };
    try {
      const answer = await this.#context.processors.forItems(order.terms.items).charge(method, request);
      if (answer.status !== 'refunded' && answer.amount.equals(amount)) return new PaymentResult(answer);
      return PaymentResult.failed(request, 'ERR', `${method.displayName} did not answer a charge of ${amount}.`);
    } catch (error) {
      // No answer is not the same as no charge. Where there is someone to ask, ask.
      if (method.lookUp) return method.lookUp(request);
      return PaymentResult.failed(request, 'ERR', error instanceof Error ? error.message : String(error));
    }
  }

  async #enquire(order: Order, payment: Payment): Promise<PaymentResult | undefined> {
    const { channel, renewWith, lapsesOn } = order.terms;
    const method = this.#context.paymentMethods.create(payment.method, payment.inPerson?.details ?? renewWith?.details);
    // Money in the seller's hand is paid. A renewal needs nobody present, and its key makes a second charge safe.
    // An order that may lapse is only promised its money, and a promise can be recorded again.
    if ((payment.inPerson || channel === 'renewal' || lapsesOn) && !payment.result)
      return this.#charge(order, payment, method, await this.#now());
    if (payment.result && !method.lookUp) return undefined;
    const request = { key: payment.key, amount: payment.amount, now: await this.#now() };
    return method.lookUp?.(request) ?? PaymentResult.failed(request, 'ERR', 'The sale was interrupted.');
  }

  async #conclude({ id, terms }: Order, answers: Answers): Promise<Order> {
    // An exchange hands money back only when its credit pays for everything, so no charge is left that could fail.
    const exchanged = terms.exchange && (await payBack(this.#context, terms.exchange.refund));
    const order = await this.#withStored(id, (outcomes) => outcomes.record(answers, exchanged));
    const needsUndoing = order.status === 'pending' && order.failedPayment;
    const concluded = needsUndoing ? await this.#undo(order) : order;
    new OutboxSender(this.#context).deliverSoon();
    return concluded;
  }

  /** The compensating step: the other parts of a split payment go back, and then everything reserved does. */
  async #undo(order: Order): Promise<Order> {
    const now = await this.#now();
    for (const { key, amount, result, method: name } of order.payments) {
      if (result?.status === 'failed') continue;
      const method = this.#context.paymentMethods.create(name);
      let answer = (await method.lookUp?.({ key, amount, now })) ?? result;
      if (answer?.status === 'pending') answer = await method.settle?.(key, answer.settled('failed', 'Cancelled', now));
      if (answer?.isSuccess) await method.refund({ key: `${key}/reversal`, chargeKey: key, amount, now });
    }
    return this.#withStored(order.id, (outcomes) => outcomes.abandon());
  }

  /** Reads the order again, because another tab may have finished it in the meantime. */
  #withStored(id: string, step: (outcomes: OrderOutcomes) => Promise<void>): Promise<Order> {
    return this.#context.store.change(async (books) => {
      const order = await books.orders.find(id);
      if (!order) throw new OrderGone();
      if (order.status === 'pending') await step(new OrderOutcomes(order, books, this.#context));
      return order;
    });
  }

  #now(): Promise<Moment> {
    return this.#context.store.read((books) => books.now);
  }
}
