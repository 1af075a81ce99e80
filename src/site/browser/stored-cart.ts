import { isSameLine } from '../../domain/cart/cart-item.ts';
import { MOST_LINES, MOST_UNITS } from '../../domain/online/link-values.ts';
import { NotAllowed } from '../../domain/shared/errors.ts';
import { storedCart, type StoredLine } from './visitor-storage.ts';

/** The same product with the same choices raises its line's quantity. The cart never outgrows an order request. */
export function addToStoredCart(added: StoredLine): void {
  const lines = storedCart.read();
  const same = lines.find(({ item }) => isSameLine(item, added.item));
  const quantity = added.item.quantity + (same?.item.quantity ?? 0);
  if (quantity > MOST_UNITS) throw new NotAllowed(`An order can have at most ${MOST_UNITS} of one item.`);
  if (!same && lines.length >= MOST_LINES) throw new NotAllowed(`An order can have at most ${MOST_LINES} lines.`);
  const line = { ...added, item: { ...added.item, quantity } };
  if (!storedCart.write(same ? lines.with(lines.indexOf(same), line) : [...lines, line])) {
    throw new NotAllowed('This browser does not let the site keep a cart. Allow it to store data, and try again.');
  }
}
