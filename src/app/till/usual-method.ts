import type { Books } from '../ports/store.ts';

/** Enough that a few odd sales change nothing, and few enough that a new card reader soon leads. */
const ORDERS_LOOKED_AT = 40;

/** Puts first the methods that paid most of the latest sales at the till. The others keep their order. */
export async function mostUsedFirst<Method extends { readonly name: string }>(
  books: Books,
  methods: readonly Method[],
): Promise<Method[]> {
  const latest = await books.orders.search({ offset: 0, limit: ORDERS_LOOKED_AT });
  const payments = latest.flatMap(({ terms, invoice, payments }) =>
    terms.channel === 'till' && invoice ? payments : [],
  );
  const usesOf = ({ name }: Method): number => payments.filter(({ method }) => method === name).length;
  return methods.toSorted((a, b) => usesOf(b) - usesOf(a));
}
