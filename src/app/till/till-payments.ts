import { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { Refund } from '../../domain/orders/refund.ts';
import type { PaymentDetails } from '../../domain/payments/payment-method.ts';
import type { PaymentOption } from '../../domain/payments/payment-methods.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { SplitPayment, type PaymentPart } from '../../domain/till/split-payment.ts';
import { Ticket } from '../../domain/till/ticket.ts';
import { Checkout, type CheckoutRequest } from '../checkout/checkout.ts';
import { loadExchange } from '../checkout/exchanges.ts';
import { methodsOffered, offeredTender, type OfferedMethod, type PaymentChoice } from '../checkout/payment-choice.ts';
import { lockFor, Settlement } from '../checkout/settlement.ts';
import type { Books } from '../ports/store.ts';
import { salesContext, type ShopContext } from '../shop-context.ts';
import { recordHandedBack, takeIntoDrawer } from './drawer-entries.ts';
import type { PricedTicket } from './priced-ticket.ts';
import { loadTicketToEdit } from './stored-ticket.ts';
import { TICKET } from './till-documents.ts';
import { mostUsedFirst } from './latest-sales.ts';

export interface PartTaken {
  readonly label: string;
  readonly amount: Money;
  readonly stillDue: Money;
  /** Present when this part was the last. */
  readonly order?: Order;
}

/** A sale as the seller saw it, and whether they have agreed that it starts a plan which its buyer has already. */
export type SaleToPay = PricedTicket & Pick<CheckoutRequest, 'secondPlan'>;

export const splitOf = ({ bill, ticket, customer, rounding }: PricedTicket): SplitPayment =>
  new SplitPayment(bill.toPay, ticket.parts, customer, rounding);

/** What the customer is handed back, over all the parts of a payment. */
export function changeFor({ payments, quote }: Pick<Order, 'payments' | 'quote'>): Money {
  const changes = payments.flatMap(({ result }) => result?.change ?? []);
  return Money.sum(changes, quote.total.currency);
}

/**
 * Taking the money for a ticket. Cash and a reader's payment are saved on the ticket, and counted in the drawer, as
 * they are entered. The other parts of a split are only noted, and are charged when the last part makes the order.
 */
export class TillPayments {
  readonly #context: ShopContext;
  /** By part. Secret details are never saved, so they last only as long as this object. */
  readonly #details = new Map<string, PaymentDetails>();

  constructor(context: ShopContext) {
    this.#context = context;
  }

  /** The one that this seller uses most comes first. Until there are sales to go by, that is cash. */
  async methods(): Promise<OfferedMethod[]> {
    const { paymentMethods } = await this.#context.salesServices();
    return this.#context.store.read((books) => {
      const offered = methodsOffered(paymentMethods, books.settings).filter(({ onCollection }) => !onCollection);
      const cashFirst = [...offered.filter(({ inDrawer }) => inDrawer), ...offered.filter(({ inDrawer }) => !inDrawer)];
      return mostUsedFirst(books, cashFirst);
    });
  }

  /** Takes `typedShare` of the sale as the seller saw it, or else all that is due. */
  take(sale: SaleToPay, choice: PaymentChoice, typedShare?: string): Promise<PartTaken> {
    return this.#inTurn(sale.ticket, async (sold) => {
      const split = splitOf(sale);
      if (!split.excess.isZero) throw new NotAllowed(`The parts are ${split.excess} above the total. Hand one back.`);
      const part = await this.#checkedPart(split, choice, typedShare);
      const amount = split.amountOf(part);
      const taken = { label: part.label, amount, stillDue: split.with(part).due };
      if (sold) return { ...taken, order: sold };
      if (split.isComplete) return { ...taken, order: await this.#charge(sale, split.parts) };

      const isLast = taken.stillDue.isZero;
      if (part.isTaken || !isLast) await this.#save(sale, part, amount);
      if (!isLast) return taken;
      const saved = new Ticket(sale.ticket.state);
      if (part.isTaken) saved.addPart(part);
      return { ...taken, order: await this.#charge({ ...sale, ticket: saved }, [...split.parts, part]) };
    });
  }

  /** Makes the order for a sale that needs no more money: an exchange covers it, or parts whose first try failed. */
  finish(sale: SaleToPay): Promise<Order> {
    return this.#inTurn(sale.ticket, async (sold) => sold ?? this.#charge(sale, sale.ticket.parts));
  }

  /** How the goods that come back in this sale would be refunded. It changes nothing. */
  async refundFor({ ticket, bill, customer }: PricedTicket): Promise<Refund | undefined> {
    const { exchange } = ticket.state;
    const services = await this.#context.salesServices();
    return this.#context.store.read(
      async (books) => exchange && (await loadExchange(books, exchange, customer, services)).refundFor(bill, books.now),
    );
  }

  /** Takes parts off a sale. Those that the seller has in hand are recorded as handed back. */
  remove({ ticket: seen }: Pick<PricedTicket, 'ticket'>, unwanted: readonly PaymentPart[]): Promise<void> {
    return this.#inTurn(seen, () =>
      this.#context.store.change(async (books) => {
        const ticket = await reloadToEdit(books, seen);
        const handedBack = ticket.takenParts
          .filter((part) => unwanted.some(({ id }) => id === part.id))
          .map(({ label, amount, inDrawer = false }) => ({
            label,
            inDrawer,
            amount: Money.of(amount, books.settings.currency),
          }));
        await recordHandedBack(books, handedBack);
        ticket.removeParts(unwanted);
        books.documents.set(TICKET, ticket.state);
      }),
    );
  }

  /** True of a card that was typed before a reload, or in another tab. */
  hasLostDetails(part: PaymentPart): boolean {
    return !part.details && !this.#details.has(part.id);
  }

  /**
   * Runs `work` when no other tap or tab is paying for this ticket, and any charge that was interrupted has been
   * followed to its end. `work` is given the order if the ticket has become one.
   */
  async #inTurn<Result>(
    { state: { key } }: Ticket,
    work: (sold: Order | undefined) => Promise<Result>,
  ): Promise<Result> {
    const context = await salesContext(this.#context);
    const { store, locks } = context;
    return locks.hold(`ticket:${key}`, async () => {
      const sold = await locks.hold(lockFor(key), async () => {
        const attempts = await store.read((books) => books.orders.withKey(key));
        const earlier = attempts.find((order) => order.invoice || order.status === 'pending');
        return earlier && new Settlement(context).resume(earlier);
      });
      return work(sold?.failedPayment ? undefined : sold);
    });
  }

  /** Checks a part's details now, while the seller is still looking at them. */
  async #checkedPart(split: SplitPayment, choice: PaymentChoice, typedShare?: string): Promise<PaymentPart> {
    const { store, newId, paymentMethods } = await salesContext(this.#context);
    const { settings, now } = await store.read(({ settings, now }) => ({ settings, now }));
    const { method: name, ...details } = choice;
    const { method } = offeredTender(choice, paymentMethods, settings);
    const option = paymentMethods.get(name);
    const amount = split.nextAmount(option, typedShare);
    if (!amount.isZero) method.validate?.(amount, now);

    const id = newId();
    this.#details.set(id, details);
    return {
      id,
      method: name,
      label: method.displayName,
      amount: amount.toJSON().amount,
      spendsCredit: option.spendsCredit,
      isTaken: option.inPerson && !amount.isZero,
      inDrawer: option.inDrawer,
      details: mayAskForSecrets(option) ? undefined : details,
    };
  }

  /** No money is taken for a sale that could not be made as it stands. */
  async #save(sale: SaleToPay, part: PaymentPart, amount: Money): Promise<void> {
    const context = await salesContext(this.#context);
    const choices = [...sale.ticket.parts, part].map((one) => this.#choiceFor(one));
    // The check needs payments that cover the total, so the new part stands in for all that is left.
    const payment = choices.map((choice, i) => (i < choices.length - 1 ? choice : { ...choice, amount: undefined }));
    await context.store.change(async (books) => {
      const ticket = await reloadToEdit(books, sale.ticket);
      checkSameParts(ticket, sale.ticket);
      await new Checkout(context).check(books, {
        ...requestFor(sale),
        payment,
        takenAtTill: positionsTaken(ticket.parts),
      });
      if (part.isTaken) await takeIntoDrawer(books, [{ amount, inDrawer: part.inDrawer }]);
      ticket.addPart(part);
      books.documents.set(TICKET, ticket.state);
    });
  }

  /** If the price or the saved parts have changed since the seller saw them, checkout refuses. */
  async #charge(sale: SaleToPay, parts: readonly PaymentPart[]): Promise<Order> {
    const payment = parts.map((part) => this.#choiceFor(part));
    const request = { ...requestFor(sale), payment, takenAtTill: positionsTaken(parts) };
    return new Checkout(await salesContext(this.#context)).pay(request, async (books) =>
      checkSameParts(await reloadToEdit(books, sale.ticket), sale.ticket),
    );
  }

  #choiceFor(part: PaymentPart): PaymentChoice {
    if (this.hasLostDetails(part)) {
      throw new NotAllowed(`The details of ${part.label} were not saved. Remove that part and enter it again.`);
    }
    return { ...(part.details ?? this.#details.get(part.id)), method: part.method, amount: part.amount };
  }
}

/** Anything typed counts as secret, except the amount of cash handed over. */
const mayAskForSecrets = ({ inDrawer, fields = [] }: PaymentOption): boolean =>
  !inDrawer && fields.some(({ choices }) => !choices);

const positionsTaken = (parts: readonly PaymentPart[]): number[] => parts.flatMap((part, i) => (part.isTaken ? i : []));

function requestFor({ ticket, basket, quote, secondPlan }: SaleToPay): CheckoutRequest {
  return {
    ...basket,
    secondPlan,
    tip: ticket.state.tip,
    exchange: ticket.state.exchange,
    channel: 'till',
    idempotencyKey: ticket.state.key,
    expectedTotal: quote.total.toJSON().amount,
  };
}

async function reloadToEdit(books: Books, seen: Ticket): Promise<Ticket> {
  const ticket = await loadTicketToEdit(books);
  if (ticket.state.key !== seen.state.key) throw new NotAllowed('This sale is no longer on the till.');
  return ticket;
}

/** What is due was worked out from the parts, tip and exchange that the seller saw. Another tab may have changed them. */
function checkSameParts(onTill: Ticket, seen: Ticket): void {
  const termsOf = ({ parts, state }: Ticket): string =>
    JSON.stringify([parts.map(({ id }) => id), state.tip, state.exchange]);
  if (termsOf(onTill) !== termsOf(seen)) {
    throw new NotAllowed('The parts of this payment have just changed. Check what is left to pay.');
  }
}
