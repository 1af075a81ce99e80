// The shop that test/storage/fixtures holds, as a database and as a backup, in every version of the format.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export const fixture = (name) => readFileSync(new URL(`../storage/fixtures/${name}`, import.meta.url));

/**
 * Checks that the open shop of version 2 gives the JSON that release 2833d7d gave for it, which that release's own code
 * wrote into the file. Fields may have been added since. Call it before anything is sold.
 */
export async function expectReleasedAnswers(page) {
  const released = JSON.parse(readFileSync(new URL('fixtures/version-2-answers.json', import.meta.url), 'utf8'));
  const answers = await page.evaluate(async () => {
    const { shop } = window;
    const products = await shop.products();
    return JSON.stringify({
      products,
      stock: Object.fromEntries(await Promise.all(products.map(async ({ sku }) => [sku, await shop.stockOf(sku)]))),
      search: await shop.search('recipe'),
      settings: await shop.settings(),
      // The later orders are renewals, of which there are more as time passes.
      orders: (await shop.orders()).slice(0, 5),
      quote: await shop.quote({ items: [{ sku: 'RECIPES', quantity: 2 }] }),
    });
  });
  expect(JSON.parse(answers)).toMatchObject(released);
}

/** Checks that the open shop is that one, and that it can still sell. */
export async function expectFixtureShop(page) {
  const seen = await page.evaluate(async () => {
    const { shop } = window;
    // The plan in the fixtures has had many periods fall due since they were made.
    await shop.confirmDate();
    const firstOrders = (await shop.orders()).slice(0, 5);
    const next = await shop.checkout({
      items: [{ sku: 'JAM', quantity: 1 }],
      channel: 'till',
      payment: { method: 'cash' },
    });
    const customer = await shop.context.store.read((books) => books.customers.withEmail('buyer@example.com'));
    return {
      name: (await shop.settings()).name,
      products: (await shop.products()).map(({ sku }) => sku),
      found: (await shop.search('recipe')).map(({ sku }) => sku),
      orders: firstOrders.map(({ status, totals, invoice }) => [
        status,
        totals.total.toJSON().amount,
        invoice?.number ?? null,
      ]),
      isNumberedOn: next.invoice.number > 3,
      stock: await shop.stockOf('JAM'),
      credit: customer.credit.balance.toJSON(),
      file: new TextDecoder().decode((await shop.browsing.asset('asset:recipes')).bytes),
      cart: shop.shopping.cart.totalQuantity,
      ...(await shop.audit()),
    };
  });
  expect(seen).toEqual({
    name: 'The Jam Stall',
    products: ['JAM', 'RECIPES', 'CLUB', 'GIFT'],
    found: ['RECIPES'],
    orders: [
      ['fulfilled', '19.99', 1],
      ['fulfilled', '8.00', 2],
      ['cancelled', '9.99', null],
      ['pending', '9.99', null],
      ['fulfilled', '12.00', 3],
    ],
    isNumberedOn: true,
    stock: 14,
    credit: { amount: '5.80', currency: 'EUR' },
    file: 'Boil the fruit.',
    cart: 2,
    problems: [],
  });
}
