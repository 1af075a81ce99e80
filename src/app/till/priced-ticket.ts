import type { Customer } from '../../domain/customers/customer.ts';
import type { Bill } from '../../domain/orders/bill.ts';
import { CashRounding } from '../../domain/payments/cash-rounding.ts';
import { CodeRefused } from '../../domain/pricing/promotion.ts';
import type { Quote, QuoteLine } from '../../domain/pricing/quote.ts';
import { ShopError } from '../../domain/shared/errors.ts';
import { changesSinceRungUp } from '../../domain/till/ticket-changes.ts';
import type { Ticket } from '../../domain/till/ticket.ts';
import { loadBasket, type Basket } from '../checkout/basket.ts';
import { loadBill } from '../checkout/bill.ts';
import type { Books } from '../ports/store.ts';

export interface PricedTicket {
  /** The ticket as it was when it was priced. */
  readonly ticket: Ticket;
  /** What `quote` is the price of: the ticket, less any code or points that can no longer be used. */
  readonly basket: Basket;
  readonly quote: Quote;
  readonly bill: Bill;
  readonly rounding: CashRounding;
  readonly customer?: Customer;
  /** What the seller should know before charging. */
  readonly warnings: readonly string[];
}

export function basketOf({ state }: Ticket): Basket {
  const { customAmounts, code, discount, customerId, points, exempt } = state;
  const items = state.items.map(({ id: _id, seen: _seen, ...item }) => item);
  return { items, customAmounts, code, discount, customerId, points, exempt, channel: 'till', handover: 'in-person' };
}

export const roundingIn = ({ settings }: Pick<Books, 'settings'>): CashRounding =>
  new CashRounding(settings.cashRounding, settings.currency);

/** What a line of the ticket costs. There is nothing for a line that was added after the ticket was priced. */
export const quotedLine = ({ ticket, quote }: PricedTicket, lineId: string): QuoteLine | undefined =>
  quote.lines[ticket.lineIds.indexOf(lineId)];

/** A code that has stopped applying is left out, and a warning says why. */
export async function priceTicket(books: Books, ticket: Ticket): Promise<PricedTicket> {
  try {
    return await priceAsItIs(books, ticket);
  } catch (error) {
    if (!(error instanceof CodeRefused)) throw error;
    const priced = await priceAsItIs(books, ticket, { ...basketOf(ticket), code: undefined });
    return { ...priced, warnings: [error.message, ...priced.warnings] };
  }
}

/** Nothing, when the ticket cannot be priced. `priceTicket` says why. */
export async function priceIfPossible(books: Books, ticket: Ticket): Promise<PricedTicket | undefined> {
  try {
    return await priceTicket(books, ticket);
  } catch (error) {
    if (error instanceof ShopError) return undefined;
    throw error;
  }
}

/** Throws when the basket's code does not apply. */
export async function priceAsItIs(books: Books, ticket: Ticket, basket = basketOf(ticket)): Promise<PricedTicket> {
  const { cart, pricing, offers } = await loadBasket(books, basket);
  const { customer } = offers;
  const points = Math.min(offers.points ?? 0, customer?.points.balance ?? 0);
  const quote = pricing.quote(cart, { ...offers, points });

  const inventory = await books.stock.load(cart.stockDemands.map(({ sku }) => sku));
  const withdrawn = [...cart].filter(({ product }) => !product.isForSale);
  const { bill, refusal } = await billFor(books, ticket, quote);
  const warnings = [
    ...withdrawn.map(({ product }) => `${product.name} is no longer for sale.`),
    ...[inventory.shortage(cart.stockDemands), refusal].flatMap((problem) => problem?.message ?? []),
    ...changesSinceRungUp(ticket, quote),
  ];
  const rounding = roundingIn(books);
  return { ticket, basket: { ...basket, points }, quote, bill, rounding, customer, warnings: [...new Set(warnings)] };
}

/** Goods may have been refunded since they were put on the ticket. They then give no credit, and checkout refuses. */
async function billFor(books: Books, { state }: Ticket, { total }: Quote): Promise<{ bill: Bill; refusal?: Error }> {
  const { tip, exchange } = state;
  try {
    return { bill: await loadBill(books, { tip, exchange }, total) };
  } catch (refusal) {
    if (!(exchange && refusal instanceof ShopError)) throw refusal;
    return { bill: await loadBill(books, { tip }, total), refusal };
  }
}
