import { Customer, InsufficientCredit, Money, NotFound } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { openPracticeShop, type Store } from 'vitrine-shop/practice';
import { getEach, giveCredit } from './solution.ts';

const usd = (amount: string): Money => Money.of(amount, 'USD');

/** Customers A and B, with 20.00 each. */
async function openStore(): Promise<Store> {
  const { store } = (await openPracticeShop({ empty: true })).context;
  await store.change((books) => {
    for (const id of ['A', 'B']) {
      const customer = new Customer({ id, email: `${id}@example.com`, currency: 'USD' });
      customer.credit.add(usd('20.00'), 'Opening credit', books.now);
      books.customers.add(customer);
    }
  });
  return store;
}

const balancesIn = (store: Store): Promise<Money[]> =>
  store.read(async (books) => (await books.customers.all()).map((customer) => customer.credit.balance));

check('A gift is saved on both sides', async () => {
  const store = await openStore();
  await giveCredit(store, 'A', 'B', usd('5.00'));
  expect(await balancesIn(store), 'the stored balances after a gift of 5.00').toEqual([usd('15.00'), usd('25.00')]);
});

check('A gift to nobody is refused, and costs nothing', async () => {
  const store = await openStore();
  await expect(giveCredit(store, 'A', 'Z', usd('5.00')), 'giving to an unknown id').toReject(NotFound);
  expect(await balancesIn(store), 'the stored balances afterwards').toEqual([usd('20.00'), usd('20.00')]);
});

check('A gift that is too large is refused, and gives nothing', async () => {
  const store = await openStore();
  await expect(giveCredit(store, 'A', 'B', usd('20.01')), 'giving 20.01 of 20.00').toReject(InsufficientCredit);
  expect(await balancesIn(store), 'the stored balances afterwards').toEqual([usd('20.00'), usd('20.00')]);
});

check('getEach gets what is asked for, in that order', async () => {
  const store = await openStore();
  const customers = await store.read((books) => getEach(books.customers, ['B', 'A']));
  expect(
    customers.map((customer) => customer.id),
    'the ids of the customers',
  ).toEqual(['B', 'A']);
});
