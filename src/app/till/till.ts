import type { Product } from '../../domain/catalog/product.ts';
import { InsufficientPoints } from '../../domain/customers/loyalty-points.ts';
import { Money } from '../../domain/money/money.ts';
import type { Order } from '../../domain/orders/order.ts';
import { Discount, type DiscountData } from '../../domain/pricing/discount.ts';
import { codeOf } from '../../domain/pricing/promotion.ts';
import { optionalText, requiredText, wholeNumber } from '../../domain/shared/checks.ts';
import { InvalidValue, NotAllowed } from '../../domain/shared/errors.ts';
import type { Ticket } from '../../domain/till/ticket.ts';
import { loadCart } from '../checkout/basket.ts';
import type { Books, Store } from '../ports/store.ts';
import { basketOf, priceAsItIs, priceTicket, type PricedTicket } from './priced-ticket.ts';
import { loadTicket, loadTicketToEdit } from './stored-ticket.ts';
import { TICKET } from './till-documents.ts';

export interface SaleOnTill extends PricedTicket {
  /** The sale just made, until the next begins. */
  readonly sold?: Order;
}

/** Ringing up a sale. Every edit is saved at once, so the sale in progress survives a reload. */
export class Till {
  readonly #store: Store;

  constructor(store: Store) {
    this.#store = store;
  }

  sale(): Promise<SaleOnTill> {
    return this.#store.read(async (books) => {
      const { ticket, sold, unfinished } = await loadTicket(books);
      if (!unfinished) return { ...(await priceTicket(books, ticket)), sold };

      // Its order holds the stock, code and points, so pricing it again would give another answer.
      const { customerId } = ticket.state;
      const customer = customerId ? await books.customers.find(customerId) : undefined;
      const code = unfinished.quote.offer?.code === ticket.state.code ? ticket.state.code : undefined;
      return { ticket, basket: { ...basketOf(ticket), code }, quote: unfinished.quote, customer, warnings: [] };
    });
  }

  /** The sale without its prices, which can be read even when it cannot be priced. */
  ticket(): Promise<Ticket> {
    return this.#store.read(async (books) => (await loadTicket(books)).ticket);
  }

  add(sku: string): Promise<void> {
    return this.#edit(async (ticket, books) => {
      const product = await productOf(books, sku);
      return withQuantity(books, ticket, product, ticket.quantityOf(product.sku) + 1);
    });
  }

  setQuantity(sku: string, quantity: number): Promise<void> {
    return this.#edit(async (ticket, books) =>
      withQuantity(books, ticket, await productOf(books, sku), wholeNumber('quantity', quantity, 0)),
    );
  }

  addCustomAmount(typed: string, name?: string): Promise<void> {
    return this.#edit((ticket, { settings }) => {
      const price = Money.parse(requiredText('amount', typed), settings.currency);
      if (price.isZero) throw new InvalidValue('amount', 'Enter an amount above zero.');
      const amount = price.toJSON().amount;
      return ticket.withCustomAmount({ name: optionalText('name', name) ?? 'Custom amount', amount });
    });
  }

  removeCustomAmount(index: number): Promise<void> {
    return this.#edit((ticket) => ticket.withoutCustomAmount(index));
  }

  giveDiscount(typed: DiscountData): Promise<void> {
    return this.#edit((ticket, { settings }) =>
      ticket.withOffer({ discount: Discount.fromData(typed, settings.currency).toJSON() }),
    );
  }

  applyCode(typed: string): Promise<void> {
    return this.#edit(async (ticket, books) => {
      const offered = ticket.withOffer({ code: codeOf(typed) });
      await priceAsItIs(books, offered); // A code that does not apply says why.
      return offered;
    });
  }

  removeOffer(): Promise<void> {
    return this.#edit((ticket) => ticket.withOffer({}));
  }

  /** Without an id, the sale is to nobody in particular. */
  chooseCustomer(id?: string): Promise<void> {
    return this.#edit(async (ticket, { customers }) => ticket.forCustomer(id && (await customers.get(id)).id));
  }

  spendPoints(points: number): Promise<void> {
    return this.#edit(async (ticket, { customers }) => {
      const { customerId } = ticket.state;
      if (!customerId) throw new NotAllowed('Points belong to a customer. Choose one first.');
      const { balance } = (await customers.get(customerId)).points;
      if (wholeNumber('points', points, 0) > balance) {
        throw new InvalidValue('points', new InsufficientPoints(balance, points).message);
      }
      return ticket.spending(points);
    });
  }

  clear(): Promise<void> {
    return this.#store.change(async (books) => {
      const { takenParts } = await loadTicketToEdit(books);
      if (takenParts.length > 0) throw new NotAllowed('Money has been taken for this sale. Hand that back first.');
      books.documents.set(TICKET, null);
    });
  }

  #edit(edit: (ticket: Ticket, books: Books) => Ticket | Promise<Ticket>): Promise<void> {
    return this.#store.change(async (books) => {
      const edited = await edit(await loadTicketToEdit(books), books);
      books.documents.set(TICKET, edited.state);
    });
  }
}

async function productOf(books: Books, sku: string): Promise<Product> {
  return (await books.products.load([sku])).get(sku);
}

/** Taking units off is always allowed. Adding them needs a product that is on sale and in stock. */
async function withQuantity(books: Books, ticket: Ticket, product: Product, wanted: number): Promise<Ticket> {
  const had = ticket.quantityOf(product.sku);
  const seen = { name: product.name, price: product.finalPrice(1).toJSON().amount };
  const edited = ticket.withQuantity(product.sku, product.quantityHeld(wanted), seen);
  if (wanted <= had) return edited;

  if (!product.isForSale) throw new NotAllowed(`${product.name} is not for sale.`);
  if (edited.quantityOf(product.sku) === had) throw new NotAllowed(`${product.name} is sold one at a time.`);
  const drawsOn = product.stockDemands.map(({ sku }) => sku);
  const { stockDemands } = await loadCart(books, basketOf(edited));
  const inventory = await books.stock.load(drawsOn);
  const shortage = inventory.shortage(stockDemands.filter(({ sku }) => drawsOn.includes(sku)));
  if (shortage) throw shortage;
  return edited;
}
