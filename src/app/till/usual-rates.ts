import { portionsOf } from '../../domain/pricing/quote.ts';
import type { Books } from '../ports/store.ts';
import { latestSales } from './latest-sales.ts';

/** The tax rates to offer for a custom amount: the standard one, and then the others in use, down to 0. */
export async function usualRates(books: Books): Promise<string[]> {
  const { taxRate, reducedTaxRate } = books.settings;
  const sold = (await latestSales(books)).flatMap(({ quote }) => quote.lines.flatMap(portionsOf));
  const others = [reducedTaxRate, ...sold.map(({ rate }) => rate), '0'].map(Number).sort((a, b) => b - a);
  return [...new Set([Number(taxRate), ...others])].map(String);
}
