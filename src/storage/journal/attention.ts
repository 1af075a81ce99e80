import { codesOverused, overspent, oversold, unfitForSale } from '../../app/attention/shop-attention.ts';
import { addedTwice, letterShared, orderAttention } from '../../app/attention/shop-attention.ts';
import type { Attention } from '../../app/ports/journal.ts';
import type { DocumentKey } from '../../app/ports/repositories.ts';
import { CATALOG_PAGING } from '../paging.ts';
import { startingWith } from '../row-store.ts';
import { movesIn } from './letters.ts';
import { addedTwiceAt, SharedProducts } from './shared-products.ts';
import { noteId, type Note, type NoteKind, type Transaction } from './transaction.ts';

export const seen = (id: string): DocumentKey<boolean> => ({ id: `shared:seen:${id}`, initial: false });

/** Merging notes where to look. What is listed follows from the books as they are now, so mending a thing clears it. */
export async function attentionIn(transaction: Transaction): Promise<Attention[]> {
  const books = transaction.openBooks();
  const notes = (kind: NoteKind): Promise<Note[]> => transaction.rows.all('journal', startingWith(noteId(kind)));
  const about = async (kind: NoteKind): Promise<string[]> => (await notes(kind)).map((note) => note.about);
  const found = await Promise.all([
    orderAttention(books, await about('order')),
    oversold(books),
    overspent(books, 'credit', await about('credit')),
    overspent(books, 'points', await about('points')),
    codesOverused(books, await about('claims')),
    unfitForSale(books, transaction.meta.get('contradictedSkus')),
    addedTwice(books, await additionsAmong(transaction, await about('sku'))),
    (await movesIn(transaction)).map(letterShared),
  ]);
  const settled = new Set(await books.documents.idsStartingWith(seen('').id));
  return [...new Map(found.flat().map((one) => [one.id, one])).values()].filter(({ id }) => !settled.has(seen(id).id));
}

async function additionsAmong(transaction: Transaction, skus: readonly string[]): Promise<Map<string, string>> {
  const facts = skus.length > 0 ? await new SharedProducts(transaction).facts(CATALOG_PAGING.pagesOf(skus)) : [];
  const stamps = new Map(facts.map((fact) => [fact.sku, addedTwiceAt(fact)]));
  return new Map(skus.flatMap((sku) => (stamps.get(sku) ? [[sku, stamps.get(sku)!]] : [])));
}
