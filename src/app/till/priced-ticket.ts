import type { Customer } from '../../domain/customers/customer.ts';
import { CodeRefused } from '../../domain/pricing/promotion.ts';
import type { Quote } from '../../domain/pricing/quote.ts';
import { changesSinceRungUp } from '../../domain/till/ticket-changes.ts';
import type { Ticket } from '../../domain/till/ticket.ts';
import { loadBasket, type Basket } from '../checkout/basket.ts';
import type { Books } from '../ports/store.ts';

export interface PricedTicket {
  readonly ticket: Ticket;
  /** What `quote` is the price of: the ticket, less any code or points that can no longer be used. */
  readonly basket: Basket;
  /** The ticket's products come first among its lines, and then its custom amounts. */
  readonly quote: Quote;
  readonly customer?: Customer;
  /** What the seller should know before charging. */
  readonly warnings: readonly string[];
}

export function basketOf({ state: { items, customAmounts, code, discount, customerId, points } }: Ticket): Basket {
  return { items, customAmounts, code, discount, customerId, points, handover: 'in-person' };
}

export async function priceTicket(books: Books, ticket: Ticket): Promise<PricedTicket> {
  try {
    return await priceAsItIs(books, ticket);
  } catch (error) {
    if (!(error instanceof CodeRefused)) throw error;
    const priced = await priceAsItIs(books, ticket.withOffer({}));
    return { ...priced, ticket, warnings: [error.message, ...priced.warnings] };
  }
}

/** Throws when the ticket's code does not apply. */
export async function priceAsItIs(books: Books, ticket: Ticket): Promise<PricedTicket> {
  const { cart, pricing, offers } = await loadBasket(books, basketOf(ticket));
  const { customer } = offers;
  const points = Math.min(offers.points ?? 0, customer?.points.balance ?? 0);
  const quote = pricing.quote(cart, { ...offers, points });

  const inventory = await books.stock.load(cart.stockDemands.map(({ sku }) => sku));
  const withdrawn = [...cart].filter(({ product }) => !product.isForSale);
  const warnings = withdrawn.map(({ product }) => `${product.name} is no longer for sale.`);
  const shortage = inventory.shortage(cart.stockDemands);
  if (shortage) warnings.push(shortage.message);
  warnings.push(...changesSinceRungUp(ticket, quote));
  return { ticket, basket: { ...basketOf(ticket), points }, quote, customer, warnings };
}
