import { lastIssued, lastNumbersIn } from '../../app/office/next-numbers.ts';
import { unsavedWork } from '../../app/office/unsaved-work.ts';
import type { DocumentNumbers, KeptShop } from '../../app/ports/backups.ts';
import type { Books } from '../../app/ports/store.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { DATABASE_STATUS, OTHER_DATABASES, type OtherDatabases } from '../current-database.ts';
import type { StoreParts } from '../unit-of-work.ts';
import { ownerOfDocument } from '../record-owners.ts';
import type { Row, Rows } from '../row-store.ts';
import { booksIn } from './open-books.ts';
import type { ShopDatabases } from './shop-databases.ts';

export interface Switch {
  /** The database to put into use. */
  readonly target: string;
  /** Makes the incoming books ready, given the last numbers of the outgoing ones. It may be called more than once. */
  prepare(books: Books, lastNumbers: DocumentNumbers): Promise<void>;
}

/** All that the incoming database takes over from the outgoing one. */
interface Outgoing {
  readonly shop: Omit<KeptShop, 'replacedAt'>;
  readonly lastNumbers: DocumentNumbers;
  readonly deviceRows: readonly Row[];
  readonly others: OtherDatabases;
  readonly isEmpty: boolean;
}

/**
 * Puts another database in the place of the current one. No transaction can span the two, so the incoming one is made
 * ready first, and then a single write marks the outgoing one as replaced. If a sale came between, it starts again.
 */
export async function switchDatabase(databases: ShopDatabases, parts: StoreParts, change: Switch): Promise<void> {
  const { current } = databases;
  await databases.noteCurrent();
  for (let isDone = false; !isDone;) {
    const outgoing = await current.transact('read', (rows, name) => describe(rows, name, parts));
    await databases.use(change.target, (target) =>
      target.transact('write', (rows) => makeReady(rows, parts, outgoing, change)),
    );
    isDone = await current.transact('write', async (rows, name) => {
      if (JSON.stringify(await describe(rows, name, parts)) !== JSON.stringify(outgoing)) return false;
      await rows.put('documents', [{ id: DATABASE_STATUS.id, value: { replacedBy: change.target } } as Row]);
      return true;
    });
  }
  // The switch has happened. This only shortens the way to the new database.
  await databases.noteCurrent().catch(() => undefined);
}

export const holdsAShop = async (books: Books): Promise<boolean> =>
  books.isSetUp || books.lastNumber('order') > 0 || (await books.products.count()) > 0;

/** Putting a shared shop aside would put aside its key, and the sales that no other device has yet. */
export function refuseWhileShared({ member }: Books): void {
  if (member) throw new NotAllowed('This device is part of a shared shop. Leave that first, in Manage → Devices.');
}

async function describe(rows: Rows, id: string, parts: StoreParts): Promise<Outgoing> {
  const books = await booksIn(rows, parts);
  refuseWhileShared(books);
  const [products, orders] = await Promise.all([books.products.count(), books.orders.count()]);
  const { isBackedUp } = await unsavedWork(books);
  return {
    shop: {
      id,
      shopName: books.settings.name,
      products,
      orders,
      lastInvoice: lastIssued(books, 'invoice'),
      isBackedUp,
    },
    lastNumbers: lastNumbersIn(books),
    deviceRows: (await rows.get('documents', await deviceIdsIn(rows))).filter((row) => row !== undefined),
    others: await books.documents.get(OTHER_DATABASES),
    isEmpty: !(await holdsAShop(books)),
  };
}

async function makeReady(rows: Rows, parts: StoreParts, outgoing: Outgoing, change: Switch): Promise<void> {
  await rows.delete('documents', await deviceIdsIn(rows));
  await rows.put('documents', outgoing.deviceRows);
  const books = await booksIn(rows, parts);
  books.documents.set(DATABASE_STATUS, { useId: parts.newId() });
  books.documents.set(OTHER_DATABASES, othersAfter(outgoing, change.target, parts.clock().toISOString()));
  await change.prepare(books, outgoing.lastNumbers);
  await books.flush();
}

/** The shop replaced last is always kept. An earlier one is kept for as long as it has work that no backup holds. */
function othersAfter({ shop, others, isEmpty }: Outgoing, target: string, now: string): OtherDatabases {
  const earlier = others.kept.filter(({ id }) => id !== target);
  const latest = isEmpty ? [] : [{ ...shop, replacedAt: now }];
  const kept = [...latest, ...earlier.filter(({ isBackedUp }) => !isBackedUp)];
  const names = [shop.id, ...earlier.map(({ id }) => id), ...others.unwanted];
  return { kept, unwanted: names.filter((name) => name !== target && !kept.some(({ id }) => id === name)) };
}

const deviceIdsIn = async (rows: Rows): Promise<string[]> =>
  (await rows.ids('documents')).filter((id) => ownerOfDocument(id) === 'device');
