import type { Order } from '../../domain/orders/order.ts';
import { portionsOf } from '../../domain/pricing/quote.ts';
import type { Books } from '../ports/store.ts';

/** Enough that a few odd sales change nothing, and few enough that a new habit soon shows. */
const ORDERS_LOOKED_AT = 40;

/** The sales by which the till tells what this seller usually does. */
async function latestSales(books: Books): Promise<Order[]> {
  const latest = await books.orders.search({ offset: 0, limit: ORDERS_LOOKED_AT });
  return latest.filter(({ terms, invoice }) => terms.channel === 'till' && invoice);
}

/** Puts first the methods that paid most of the latest sales at the till. The others keep their order. */
export async function mostUsedFirst<Method extends { readonly name: string }>(
  books: Books,
  methods: readonly Method[],
): Promise<Method[]> {
  const payments = (await latestSales(books)).flatMap((order) => order.payments);
  const usesOf = ({ name }: Method): number => payments.filter(({ method }) => method === name).length;
  return methods.toSorted((a, b) => usesOf(b) - usesOf(a));
}

/** The tax rates to offer for a custom amount: the standard one, and then the others in use, down to 0. */
export async function usualRates(books: Books): Promise<string[]> {
  const { taxRate, reducedTaxRate } = books.settings;
  const sold = (await latestSales(books)).flatMap(({ quote }) => quote.lines.flatMap(portionsOf));
  const others = [reducedTaxRate, ...sold.map(({ rate }) => rate), '0'].map(Number).sort((a, b) => b - a);
  return [...new Set([Number(taxRate), ...others])].map(String);
}
