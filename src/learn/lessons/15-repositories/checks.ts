import { Customer, type Money } from 'vitrine-shop';
import { check, errorOf, expect, samples, usd } from 'vitrine-shop/checks';
import { openPracticeShop, type Store } from 'vitrine-shop/practice';
import { giveCredit } from './solution.ts';

const IDS = ['Ada', 'Ben', 'Cy'];
const OPENING = { Ada: usd('20.00'), Ben: usd('35.50'), Cy: usd('8.25') };

async function openStore(): Promise<Store> {
  const { store } = (await openPracticeShop({ empty: true })).context;
  await store.change((books) => {
    for (const [id, credit] of Object.entries(OPENING)) {
      const customer = new Customer({ id, email: `${id}@example.com`, currency: 'USD' });
      customer.credit.add(credit, 'Opening credit', books.now);
      books.customers.add(customer);
    }
  });
  return store;
}

const balancesIn = (store: Store): Promise<Record<string, Money>> =>
  store.read(async ({ customers }) => {
    return Object.fromEntries((await customers.all()).map(({ id, credit }) => [id, credit.balance]));
  });

function afterGift(balances: Record<string, Money>, from: string, to: string, gift: Money): Record<string, Money> {
  const changed = Object.entries(balances).map(([id, credit]) => {
    if (id === from) return [id, credit.minus(gift)];
    return [id, id === to ? credit.plus(gift) : credit];
  });
  return Object.fromEntries(changed);
}

check('A gift is saved on both sides', async () => {
  const store = await openStore();
  for (const [round, any] of samples(6).entries()) {
    const before = await balancesIn(store);
    const [from = '', to = ''] = any.someOf(IDS, 2);
    const gift = round < 5 ? any.money(1, 150) : (before[from] as Money);
    await giveCredit(store, from, to, gift);
    const subject = `the stored balances after ${from} gives ${gift} to ${to}`;
    expect(await balancesIn(store), subject).toEqual(afterGift(before, from, to, gift));
  }
});

check('A gift that cannot be made is refused, and changes nothing', async () => {
  const store = await openStore();
  const gifts = [
    ['Ada', 'Nobody', '5.00'],
    ['Nobody', 'Ben', '5.00'],
    ['Ada', 'Ben', '20.01'],
    ['Cy', 'Ada', '15.00'],
  ] as const;
  for (const [from, to, amount] of gifts) {
    await expect(giveCredit(store, from, to, usd(amount)), `${from} giving ${amount} to ${to}`).toReject();
    expect(await balancesIn(store), `the stored balances after ${from} fails to give to ${to}`).toEqual(OPENING);
  }
});

check('A power cut after the first save does not leave half a gift', async () => {
  const store = await openStore();
  let saves = 0;
  const failing: Store = {
    changes: store.changes,
    hasMetUnreadable: false,
    read: (work) => store.read(work),
    change: (work) => (++saves > 1 ? Promise.reject(new Error('The lights went out.')) : store.change(work)),
  };
  const failed = await errorOf(() => giveCredit(failing, 'Ada', 'Ben', usd('5.00')));
  expect(await balancesIn(store), 'the stored balances afterwards').toEqual(
    failed ? OPENING : afterGift(OPENING, 'Ada', 'Ben', usd('5.00')),
  );
});
