import type { Money } from 'vitrine-shop';
import type { Store } from 'vitrine-shop/practice';

export async function giveCredit(
  store: Store,
  fromId: string,
  toId: string,
  amount: Money,
): Promise<void> {
  await store.change(async (books) => {
    const giver = await books.customers.get(fromId);
    giver.credit.spend(amount, 'A gift to a friend', books.now);
  });
  await store.change(async (books) => {
    const receiver = await books.customers.get(toId);
    receiver.credit.add(amount, 'A gift from a friend', books.now);
  });
}
