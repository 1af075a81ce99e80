import type { ServedBy } from '../../domain/people/served-by.ts';
import { servedBy } from '../people/served-by.ts';
import type { Books } from '../ports/store.ts';

/** Who is serving, for an order or a refund to keep. A shop that names no people or devices keeps nothing. */
export async function sellerOnRecord(books: Books): Promise<ServedBy | undefined> {
  const served = await servedBy(books);
  return served.device || served.person ? served : undefined;
}

/** For an order that was not made at the till, and so is nobody's sale. */
export async function deviceOnRecord(books: Books): Promise<ServedBy | undefined> {
  const device = books.member && (await servedBy(books)).device;
  return device ? { device } : undefined;
}
