import { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import { isPayableInPerson } from '../../domain/orders/promised-payments.ts';
import type { CashRounding } from '../../domain/payments/cash-rounding.ts';
import { paymentKey, type Payment } from '../../domain/payments/tender.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import { SplitPayment, type PaymentPart } from '../../domain/till/split-payment.ts';
import { OrderOutcomes } from '../checkout/order-outcomes.ts';
import { offeredTender, type PaymentChoice } from '../checkout/payment-choice.ts';
import { lockFor } from '../checkout/settlement.ts';
import { OutboxSender } from '../messages/outbox-sender.ts';
import { salesContext, type SalesContext, type ShopContext } from '../shop-context.ts';
import { roundingIn } from './priced-ticket.ts';

/** What an order still awaits. Its cash so far counts as parts, because a sale's cash is rounded as a whole. */
export function splitOfOrder({ amountDue, payments }: Order, rounding: CashRounding): SplitPayment {
  const cash = payments.filter(({ inDrawer, result }) => inDrawer && result?.isSuccess);
  const total = Money.sum([amountDue, ...cash.map(({ amount }) => amount)], amountDue.currency);
  return new SplitPayment(total, cash.map(asPart), undefined, rounding);
}

const asPart = ({ key: id, method, label, amount, inDrawer }: Payment): PaymentPart => ({
  id,
  method,
  label,
  inDrawer,
  amount: amount.toJSON().amount,
});

/** Orders that wait for their money, which the seller can take in person: on collection, or in place of a transfer. */
export class AwaitedOrders {
  readonly #context: ShopContext;

  constructor(context: ShopContext) {
    this.#context = context;
  }

  /** Oldest first. */
  async list(): Promise<Order[]> {
    const unfinished = await this.#context.store.read((books) => books.orders.unfinished());
    return unfinished.filter(isPayableInPerson).sort((a, b) => a.terms.placedAt.localeCompare(b.terms.placedAt));
  }

  /** Takes `typedShare` of what the seller saw to be due, or else all of it. The last part issues the invoice. */
  async take(seen: Order, choice: PaymentChoice, typedShare?: string): Promise<Order> {
    const context = await salesContext(this.#context);
    if (!isPayableInPerson(seen)) throw new NotAllowed(`Order ${seen.id} waits for no payment that the till can take.`);
    const payment = await takenByHand(context, seen, choice, typedShare);
    const paid = await context.locks.hold(lockFor(seen.terms.key), () =>
      context.store.change(async (books) => {
        const order = await books.orders.get(seen.id);
        if (!order.amountDue.equals(seen.amountDue)) {
          throw new NotAllowed('The payments of this order have just changed. Check what is left to pay.');
        }
        const isCollected = order.awaitedPayments.some(({ method }) => context.paymentMethods.get(method).onCollection);
        await new OrderOutcomes(order, books, context).payInPerson(payment);
        if (isCollected && order.canShip && order.terms.handover === 'collect') order.ship(undefined, books.now);
        return order;
      }),
    );
    new OutboxSender(context).deliverSoon();
    return paid;
  }
}

async function takenByHand(
  context: SalesContext,
  order: Order,
  choice: PaymentChoice,
  typedShare?: string,
): Promise<Payment> {
  const { settings, now } = await context.store.read(({ settings, now }) => ({ settings, now }));
  const { name, method, fee, inDrawer = false, inPerson } = offeredTender(choice, context.paymentMethods, settings);
  if (!inPerson)
    throw new InvalidValue('payment', `${method.displayName} cannot be taken for an order that is placed.`);
  const split = splitOfOrder(order, roundingIn({ settings }));
  const amount = split.nextAmount({ inDrawer }, typedShare);
  method.validate?.(amount, now);
  // The history has an event for every payment so far, so its length is a number that none of them has.
  const key = paymentKey(order.terms.key, order.id, order.progress.history.length);
  const result = await method.charge({ key, amount, now });
  const cost = fee?.of(amount) ?? Money.zero(amount.currency);
  const payment = {
    key,
    method: name,
    label: method.displayName,
    amount,
    fee: cost,
    simulated: false,
    inDrawer,
    inPerson,
    result,
  };
  const isRounded = split.with(asPart(payment)).due.isZero && !amount.equals(order.amountDue);
  // The rounding would be recorded on this payment, and a refund would then pay it more than it took.
  if (isRounded && !inDrawer) {
    throw new InvalidValue('share', `Only cash is rounded. Take all of the ${order.amountDue} that is left.`);
  }
  return isRounded ? { ...payment, beforeRounding: order.amountDue } : payment;
}
