import type { Books } from '../ports/store.ts';
import { latestSales } from './latest-sales.ts';

/** Puts first the methods that paid most of the latest sales at the till. The others keep their order. */
export async function mostUsedFirst<Method extends { readonly name: string }>(
  books: Books,
  methods: readonly Method[],
): Promise<Method[]> {
  const payments = (await latestSales(books)).flatMap((order) => order.payments);
  const usesOf = ({ name }: Method): number => payments.filter(({ method }) => method === name).length;
  return methods.toSorted((a, b) => usesOf(b) - usesOf(a));
}
