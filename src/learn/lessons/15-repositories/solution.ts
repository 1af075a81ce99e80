import type { Money } from 'vitrine-shop';
import type { Store } from 'vitrine-shop/practice';

export function giveCredit(
  store: Store,
  fromId: string,
  toId: string,
  amount: Money,
): Promise<void> {
  return store.change(async (books) => {
    const giver = await books.customers.get(fromId);
    const receiver = await books.customers.get(toId);
    giver.credit.spend(amount, 'A gift to a friend', books.now);
    receiver.credit.add(amount, 'A gift from a friend', books.now);
  });
}
