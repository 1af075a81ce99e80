import { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import type { PaymentDetails } from '../../domain/payments/payment-method.ts';
import type { PaymentOption } from '../../domain/payments/payment-methods.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { SplitPayment, type PaymentPart } from '../../domain/till/split-payment.ts';
import type { Ticket } from '../../domain/till/ticket.ts';
import { Checkout } from '../checkout/checkout.ts';
import { methodsOffered, offeredTender, type OfferedMethod, type PaymentChoice } from '../checkout/payment-choice.ts';
import { salesContext, type ShopContext } from '../shop-context.ts';
import type { PricedTicket } from './priced-ticket.ts';
import { loadTicket, TICKET } from './stored-ticket.ts';

export interface PartTaken {
  readonly label: string;
  readonly amount: Money;
  readonly stillDue: Money;
  /** Present when this part was the last. */
  readonly order?: Order;
}

export const splitOf = ({ quote, ticket, customer }: PricedTicket): SplitPayment =>
  new SplitPayment(quote.total, ticket.parts, customer);

/** What the customer is handed back, over all the parts of a payment. */
export function changeFor({ payments, quote }: Order): Money {
  const changes = payments.flatMap(({ result }) => result?.change ?? []);
  return Money.sum(changes, quote.total.currency);
}

/** Taking the money for a ticket. Each part of a split is saved on the ticket, and the last one charges them all. */
export class TillPayments {
  readonly #context: ShopContext;
  /** By part. Secret details are never saved, so they last only as long as this object. */
  readonly #details = new Map<string, PaymentDetails>();

  constructor(context: ShopContext) {
    this.#context = context;
  }

  async methods(): Promise<OfferedMethod[]> {
    const { paymentMethods } = await this.#context.counter();
    return methodsOffered(paymentMethods, await this.#context.store.read((books) => books.settings));
  }

  /** Takes `typedShare` of the sale as the seller saw it, or else all that is due. */
  async take(sale: PricedTicket, choice: PaymentChoice, typedShare?: string): Promise<PartTaken> {
    const split = splitOf(sale);
    const part = await this.#checkedPart(split, choice, typedShare);
    const amount = split.amountOf(part);
    const taken = { label: part.label, amount, stillDue: split.due.minus(amount) };
    if (taken.stillDue.isZero) return { ...taken, order: await this.#charge(sale, [...split.parts, part]) };

    await this.#edit(sale, (ticket) => {
      checkSameParts(ticket, sale.ticket);
      return ticket.withPart(part);
    });
    return taken;
  }

  remove(sale: PricedTicket, parts: readonly PaymentPart[]): Promise<void> {
    return this.#edit(sale, (ticket) => ticket.withoutParts(parts));
  }

  /** True of a card that was typed before a reload, or in another tab. */
  hasLostDetails(part: PaymentPart): boolean {
    return !part.details && !this.#details.has(part.id);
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
      details: mayAskForSecrets(option) ? undefined : details,
    };
  }

  /** If the price has changed since the seller saw it, checkout refuses. */
  async #charge({ ticket, basket, quote }: PricedTicket, parts: readonly PaymentPart[]): Promise<Order> {
    const { ticket: onTill } = await this.#context.store.read(loadTicket);
    // A ticket that has left the till may have been paid already, and then checkout gives back its order.
    if (onTill.state.key === ticket.state.key) checkSameParts(onTill, ticket);
    return new Checkout(await salesContext(this.#context)).pay({
      ...basket,
      channel: 'till',
      payment: parts.map((part) => this.#choiceFor(part)),
      idempotencyKey: ticket.state.key,
      expectedTotal: quote.total.toJSON().amount,
    });
  }

  #choiceFor(part: PaymentPart): PaymentChoice {
    if (this.hasLostDetails(part)) {
      throw new NotAllowed(`The details of ${part.label} were not saved. Remove that part and enter it again.`);
    }
    return { ...(part.details ?? this.#details.get(part.id)), method: part.method, amount: part.amount };
  }

  #edit(sale: PricedTicket, edit: (ticket: Ticket) => Ticket): Promise<void> {
    return this.#context.store.change(async (books) => {
      const { ticket } = await loadTicket(books);
      if (ticket.state.key !== sale.ticket.state.key) throw new NotAllowed('This sale is no longer on the till.');
      books.documents.set(TICKET, edit(ticket).state);
    });
  }
}

/** Anything typed counts as secret, except the amount of cash handed over. */
const mayAskForSecrets = ({ inDrawer, fields = [] }: PaymentOption): boolean =>
  !inDrawer && fields.some(({ choices }) => !choices);

/** What is due was worked out from the parts that the seller saw. Another tab may have changed them since. */
function checkSameParts(onTill: Ticket, seen: Ticket): void {
  const idsOf = ({ parts }: Ticket): string => parts.map(({ id }) => id).join();
  if (idsOf(onTill) !== idsOf(seen)) {
    throw new NotAllowed('The parts of this payment have just changed. Check what is left to pay.');
  }
}
