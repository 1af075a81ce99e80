import { expect, test } from 'vitest';
import { installFaults } from './support/faults.ts';
import { useBrowser } from './support/journey.ts';
import { addToCart, chooseMethod, fillInCheckout, pay, thanks } from './support/shopper.ts';

const visit = useBrowser();

async function readyToPay() {
  const { page: first, context, newTab } = await visit('#/cart', { serviceWorkers: 'block' });
  await first.close();
  await context.addInitScript(installFaults);
  const page = await newTab('#/cart');
  await fillCart(page);
  return { page, context };
}

async function fillCart(page) {
  await addToCart(page, 'CLTH-001');
  await fillInCheckout(page);
  await chooseMethod(page, 'Wallet');
}

const standing = (page) =>
  page.evaluate(async () => {
    const { shop } = window;
    await shop.catchUp();
    return {
      invoices: (await shop.orders()).filter(({ invoice }) => invoice).length,
      charges: (await shop.context.store.read((books) => books.gateway.all())).filter(({ result }) => result.isSuccess)
        .length,
      inCart: shop.shopping.cart.totalQuantity,
      ...(await shop.audit()),
    };
  });
const sold = (count) => ({ invoices: count, charges: count, inCart: 0, problems: [] });

test('a connection that was closed before Pay is reopened, and the sale is written durably', async () => {
  const { page } = await readyToPay();
  await page.evaluate(() => {
    window.faults.connection.close();
    window.faults.durabilities.length = 0;
  });
  await pay(page, '$47.03');
  await thanks(page);
  expect(await standing(page)).toEqual(sold(1));
  expect(await page.evaluate(() => [...new Set(window.faults.durabilities)])).toEqual(['strict']);
});

test('a connection that drops at any step of Pay is reopened, and the sale is saved once', async () => {
  const { page } = await readyToPay();
  for (const step of [1, 2, 3]) {
    if (step > 1) await fillCart(page);
    await page.evaluate((countdown) => window.faults.strike('drop', countdown), step);
    await pay(page, '$47.03');
    await thanks(page);
    expect(await standing(page)).toEqual(sold(step));
  }
});

test('a connection that stays down after the charge says "not saved", keeps the cart, and charges once', async () => {
  const { page } = await readyToPay();
  await page.evaluate(() => window.faults.strike('drop', 3, 2));
  await pay(page, '$47.03');
  await page
    .getByRole('alert')
    .filter({ hasText: /not saved/i })
    .waitFor();
  expect(await page.evaluate(() => window.shop.shopping.cart.totalQuantity)).toBe(1);

  await pay(page, '$47.03');
  await thanks(page);
  expect(await standing(page)).toEqual(sold(1));
});

test.each(['before', 'after'])('one write that fails %s the commit is asked for undoes them all', async (when) => {
  const { page } = await visit('#/cart', { serviceWorkers: 'block' });
  const outcome = await page.evaluate(async (when) => {
    const { store } = window.shop.context;
    const note = { id: 'note', initial: 'not saved' };
    await store.change((books) => books.cache.set('taken', 1));
    // Adding a key that is there already is the one way to have the browser accept a write and then fail it.
    const { put, add } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (row) {
      return (row.id === 'taken' ? add : put).call(this, row);
    };
    const saving = store.change(async (books) => {
      await books.cache.set('taken', 2);
      if (when === 'before') await books.cache.get('taken');
      books.documents.set(note, 'saved');
    });
    return [await saving.catch(({ name }) => name), await store.read((books) => books.documents.get(note))];
  }, when);
  expect(outcome).toEqual(['ConstraintError', 'not saved']);
});

test('a full disk says "not saved" and keeps the cart, and the sale goes through once there is room', async () => {
  const { page, context } = await readyToPay();
  const devTools = await context.newCDPSession(page);
  const { origin } = visit.site;
  await devTools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  // Chromium remembers for a while how much room there was.
  await expect
    .poll(
      () =>
        page.evaluate(() =>
          window.shop.updateSettings({}).then(
            () => 'saved',
            ({ name }) => name,
          ),
        ),
      { timeout: 90_000, interval: 1000 },
    )
    .toBe('NotSaved');

  await pay(page, '$47.03');
  await page.getByRole('alert').filter({ hasText: 'Not saved: this device has no room left' }).waitFor();
  expect(await standing(page)).toEqual({ invoices: 0, charges: 0, inCart: 1, problems: [] });

  await devTools.send('Storage.overrideQuotaForOrigin', { origin });
  await pay(page, '$47.03');
  await thanks(page);
  expect(await standing(page)).toEqual(sold(1));
});
