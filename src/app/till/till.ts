import type { ItemChoices } from '../../domain/cart/cart-item.ts';
import { InsufficientPoints } from '../../domain/customers/loyalty-points.ts';
import { Money } from '../../domain/money/money.ts';
import { Percentage } from '../../domain/money/percentage.ts';
import { Bill } from '../../domain/orders/bill.ts';
import { amountsOf } from '../../domain/orders/collected.ts';
import { CUSTOM_AMOUNT } from '../../domain/orders/line-notes.ts';
import type { Order } from '../../domain/orders/order.ts';
import { Discount, type DiscountData } from '../../domain/pricing/discount.ts';
import { codeOf } from '../../domain/pricing/promotion.ts';
import { optionalText, requiredText, wholeNumber } from '../../domain/shared/checks.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import type { Ticket, TicketExchange } from '../../domain/till/ticket.ts';
import { loadBill, tipOf } from '../checkout/bill.ts';
import type { Books, Store } from '../ports/store.ts';
import { basketOf, priceAsItIs, priceIfPossible, priceTicket, roundingIn, type PricedTicket } from './priced-ticket.ts';
import { loadTicket, loadTicketToEdit } from './stored-ticket.ts';
import { checkedLine, loadProduct, refuseSecond, refuseUnavailable } from './ticket-lines.ts';
import { TICKET } from './till-documents.ts';

export interface SaleOnTill extends PricedTicket {
  /** The sale just made, until the next begins. */
  readonly sold?: Order;
}

/** Ringing up a sale. Every edit is saved at once, so the sale in progress survives a reload. */
export class Till {
  readonly #store: Store;
  readonly #onSaved: ((sale: SaleOnTill) => void) | undefined;

  /** `onSaved` is given the sale as each edit leaves it, once that edit is on the disk. */
  constructor(store: Store, onSaved?: (sale: SaleOnTill) => void) {
    this.#store = store;
    this.#onSaved = onSaved;
  }

  sale(): Promise<SaleOnTill> {
    return this.#store.read(async (books) => {
      const { ticket, sold, unfinished } = await loadTicket(books);
      return unfinished ? asOrdered(books, ticket, unfinished) : { ...(await priceTicket(books, ticket)), sold };
    });
  }

  /** The sale without its prices, which can be read even when it cannot be priced. */
  ticket(): Promise<Ticket> {
    return this.#store.read(async (books) => (await loadTicket(books)).ticket);
  }

  add(sku: string, choices: ItemChoices = {}): Promise<void> {
    return this.#edit(async (ticket, books) => {
      const product = await loadProduct(books, sku);
      ticket.add(await checkedLine(books, product, { ...choices, id: books.now.newId(), quantity: 1 }));
      refuseSecond(ticket, product);
      await refuseUnavailable(books, ticket, product);
    });
  }

  /** Setting 0 removes the line. */
  setQuantity(lineId: string, quantity: number): Promise<void> {
    return this.#edit(async (ticket, books) => {
      const line = ticket.item(lineId);
      const product = await loadProduct(books, line.sku);
      ticket.replace(await checkedLine(books, product, { ...line, quantity: wholeNumber('quantity', quantity, 0) }));
      if (quantity <= line.quantity) return;
      refuseSecond(ticket, product);
      await refuseUnavailable(books, ticket, product);
    });
  }

  /** Gives a line other choices in place of all that it had. */
  revise(lineId: string, choices: ItemChoices): Promise<void> {
    return this.#edit(async (ticket, books) => {
      const { sku, quantity, measure = '0' } = ticket.item(lineId);
      const product = await loadProduct(books, sku);
      const revised = await checkedLine(books, product, { ...choices, id: lineId, quantity });
      ticket.replace(revised);
      if (Number(revised.measure) > Number(measure)) await refuseUnavailable(books, ticket, product);
    });
  }

  remove(lineId: string): Promise<void> {
    return this.#edit((ticket) => ticket.remove(lineId));
  }

  /** Without a rate, it is taxed at the standard one. */
  addCustomAmount(typed: string, name?: string, taxRate?: string): Promise<void> {
    return this.#edit((ticket, { settings, now }) => {
      const price = Money.parse(requiredText('amount', typed), settings.currency);
      if (price.isZero) throw new InvalidValue('amount', 'Enter an amount above zero.');
      const rate = taxRate === undefined ? undefined : requiredText('taxRate', taxRate, 40, 'tax rate, or 0');
      ticket.addCustomAmount({
        id: now.newId(),
        name: optionalText('name', name) ?? CUSTOM_AMOUNT,
        amount: price.toJSON().amount,
        taxRate: rate && new Percentage(rate, 'taxRate').toJSON(),
      });
    });
  }

  giveDiscount(typed: DiscountData): Promise<void> {
    return this.#edit((ticket, { settings }) =>
      ticket.takeOffer({ discount: Discount.fromData(typed, settings.currency).toJSON() }),
    );
  }

  applyCode(typed: string): Promise<void> {
    return this.#edit(async (ticket, books) => {
      ticket.takeOffer({ code: codeOf(typed) });
      await priceAsItIs(books, ticket); // A code that does not apply says why.
    });
  }

  removeOffer(): Promise<void> {
    return this.#edit((ticket) => ticket.takeOffer({}));
  }

  /** Without an id, the sale is to nobody in particular. */
  chooseCustomer(id?: string): Promise<void> {
    return this.#edit(async (ticket, { customers }) => ticket.chooseCustomer(id && (await customers.get(id)).id));
  }

  spendPoints(points: number): Promise<void> {
    return this.#edit(async (ticket, { customers }) => {
      const { customerId } = ticket.state;
      if (!customerId) throw new NotAllowed('Points belong to a customer. Choose one first.');
      const { balance } = (await customers.get(customerId)).points;
      if (wholeNumber('points', points, 0) > balance) {
        throw new InvalidValue('points', new InsufficientPoints(balance, points).message);
      }
      ticket.spend(points);
    });
  }

  exempt(reason: string): Promise<void> {
    return this.#edit((ticket) => ticket.exemptFor(requiredText('reason', reason, 200, 'reason for charging no tax')));
  }

  chargeTax(): Promise<void> {
    return this.#edit((ticket) => ticket.exemptFor(undefined));
  }

  /** A tip of 0 is none. */
  setTip(typed: string): Promise<void> {
    return this.#edit((ticket, { settings }) => {
      const tip = tipOf({ tip: requiredText('tip', typed, 40, 'tip, or 0') }, settings.currency);
      ticket.leaveTip(tip?.toJSON().amount);
    });
  }

  /** The earlier sale's customer becomes this one's, so that the points which they give back are earned again. */
  takeBack(exchange: TicketExchange): Promise<void> {
    return this.#edit(async (ticket, books) => {
      await loadBill(books, { exchange }, Money.zero(books.settings.currency)); // Goods that cannot come back say why.
      ticket.takeBack(exchange);
      const { customerId } = (await books.orders.get(exchange.orderId)).terms;
      if (customerId && !ticket.state.customerId) ticket.chooseCustomer(customerId);
    });
  }

  cancelExchange(): Promise<void> {
    return this.#edit((ticket) => ticket.takeBack(undefined));
  }

  clear(): Promise<void> {
    return this.#store.change(async (books) => {
      const { takenParts } = await loadTicketToEdit(books);
      if (takenParts.length > 0) throw new NotAllowed('Money has been taken for this sale. Hand that back first.');
      books.documents.set(TICKET, null);
    });
  }

  async #edit(edit: (ticket: Ticket, books: Books) => void | Promise<void>): Promise<void> {
    const sale = await this.#store.change(async (books) => {
      const ticket = await loadTicketToEdit(books);
      await edit(ticket, books);
      books.documents.set(TICKET, ticket.state);
      return this.#onSaved && priceIfPossible(books, ticket);
    });
    if (sale) this.#onSaved?.(sale);
  }
}

/** The ticket's order holds the stock, code and points, so pricing it again would give another answer. */
async function asOrdered(books: Books, ticket: Ticket, order: Order): Promise<PricedTicket> {
  const { quote } = order;
  const { customerId } = ticket.state;
  const customer = customerId ? await books.customers.find(customerId) : undefined;
  const code = quote.offer?.code === ticket.state.code ? ticket.state.code : undefined;
  const { tip, credit } = amountsOf(order);
  const [basket, bill] = [{ ...basketOf(ticket), code }, new Bill(quote.total, tip, credit)];
  return { ticket, basket, quote, bill, rounding: roundingIn(books), customer, warnings: [] };
}
