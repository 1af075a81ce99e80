import type { Faults } from '../app/faults.ts';
import type { Books, GatewayEntry, Store } from '../app/ports/store.ts';
import { OrderGone } from '../domain/orders/order-state.ts';
import type { ChargeRequest, RefundRequest } from '../domain/payments/payment-method.ts';
import { PaymentResult } from '../domain/payments/payment-result.ts';
import type { PaymentGateway } from '../domain/payments/simulated-payment.ts';
import { orderIdIn } from '../domain/payments/tender.ts';

const SLOW_MS = 4000;

/** Stands in for a payment provider. Its ledger is written in transactions of its own, as a real one's would be. */
export class SimulatedGateway implements PaymentGateway {
  readonly #store: Store;
  readonly #faults: Faults;

  constructor(store: Store, faults: Faults) {
    this.#store = store;
    this.#faults = faults;
  }

  charge(key: string, answer: PaymentResult): Promise<PaymentResult> {
    const declined = new PaymentResult({ ...answer, status: 'failed', message: 'The payment provider declined it.' });
    return this.#overTheWire({ key, result: this.#faults.gateway === 'decline' ? declined : answer });
  }

  async refund(request: RefundRequest): Promise<PaymentResult> {
    const entry = { key: request.key, chargeKey: request.chargeKey, result: PaymentResult.refunded(request) };
    // Asking again with the same key is how a lost answer to a refund is fetched.
    return this.#overTheWire(entry).catch(() => this.#answerOnce(entry));
  }

  lookUp(request: ChargeRequest): Promise<PaymentResult> {
    const result = PaymentResult.failed(request, 'ERR', 'The payment never reached the provider.');
    return this.#answerOnce({ key: request.key, result });
  }

  settle(key: string, outcome: PaymentResult): Promise<PaymentResult> {
    return this.#store.change(async ({ gateway }) => {
      const { result } = await gateway.get(key);
      if (result.status !== 'pending') return result;
      gateway.add({ key, result: outcome });
      return outcome;
    });
  }

  async #overTheWire(entry: GatewayEntry): Promise<PaymentResult> {
    const fault = this.#faults.gateway;
    if (fault === 'slow') await new Promise((resolve) => setTimeout(resolve, SLOW_MS));
    const result = await this.#answerOnce(entry);
    if (fault === 'lose-answer') throw new Error("The payment provider's answer was lost on the way.");
    return result;
  }

  #answerOnce(entry: GatewayEntry): Promise<PaymentResult> {
    return this.#store.change(async (books) => {
      const earlier = await books.gateway.find(entry.key);
      if (earlier) return earlier.result;
      if (await isForLostOrder(books, entry)) throw new OrderGone();
      books.gateway.add(entry);
      return entry.result;
    });
  }
}

/** The ledger is restored and reset with the shop, so it must not take a request that set out before that. */
async function isForLostOrder({ orders }: Books, { key, chargeKey }: GatewayEntry): Promise<boolean> {
  const orderId = orderIdIn(key);
  if (!orderId) return false;
  const order = await orders.find(orderId);
  if (!order) return true;
  const isRefundOfSale = chargeKey !== undefined && order.invoice !== undefined;
  if (!isRefundOfSale) return false;
  // Until an exchange is complete, its refund is only in the terms of the new order.
  const exchanged = (await orders.unfinished()).flatMap(({ terms }) => terms.exchange?.refund ?? []);
  return ![...order.refunds, ...exchanged].some(({ parts }) => parts.some((part) => part.key === key));
}
