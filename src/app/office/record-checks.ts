import type { Books } from '../ports/store.ts';

/** Reads every record of the shop, and names each that cannot be read. */
export async function unreadableRecords(books: Books): Promise<string[]> {
  const { products, customers, promotions, orders, subscriptions, tillDays, outbox, messages, gateway } = books;
  const repositories = [products, customers, promotions, orders, subscriptions, tillDays, outbox, messages, gateway];
  await Promise.all(repositories.map((repository) => repository.all()));
  return books.unreadable;
}
