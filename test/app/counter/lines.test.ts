import { describe, expect, test } from 'vitest';
import { lineRulesOf } from '../../../src/app/checkout/line-rules.ts';
import { ModifierDesk } from '../../../src/app/checkout/modifier-desk.ts';
import { CustomerErasure } from '../../../src/app/office/customer-erasure.ts';
import { cartKey } from '../../../src/app/storefront/stored-cart.ts';
import { shopWithBackups, textOf } from '../../support/backups.ts';
import { ADDRESS, amountOf, amountsOf, card, customerOf, orderOf, stock } from '../../support/shops.ts';
import { counterShop, jsonOf, one, refusal, ring } from './counter-shop.ts';

const OAT = one('LATTE', { modifiers: ['Oat'] });
const WEIGHED = one('BEANS', { measure: '0.255' });
const SIZE = { name: 'Size', min: 1, max: 1, choices: [{ name: 'Small' }, { name: 'Large', price: '0.50' }] };
const deskOf = (shop) => new ModifierDesk(shop.context.store);

describe('a line', () => {
  test('with the same choices in another order is the same line, and all lines draw on one stock', async () => {
    const shop = await counterShop();
    const alike = [
      ['Syrup', 'Oat'],
      ['milk: oat', 'SYRUP'],
    ].map((modifiers) => one('LATTE', { modifiers }));
    const order = await ring(shop, [...alike, one('LATTE')]);
    expect(order.quote.lines.map(({ quantity, amount }) => [quantity, amountOf(amount)])).toEqual([
      [2, '7.86'],
      [1, '3.20'],
    ]);
    expect(await shop.stockOf('LATTE')).toBe(7);
    await expect(ring(shop, [{ ...OAT, quantity: 4 }, one('LATTE', { quantity: 4 })])).rejects.toThrow('Only 7');
    await expect(shop.refund(order.id, [one('LATTE')])).rejects.toThrow('more than one line');
  });

  test.each([
    [one('LATTE', { modifiers: ['Soy'] }), 'modifiers', '"Soy" is not a choice for Latte'],
    [one('LATTE', { modifiers: ['Oat', 'Skimmed'] }), 'modifiers', 'Choose up to 1 from Milk'],
    [one('LATTE', { modifiers: ['Syrup', 'syrup'] }), 'modifiers', 'only once'],
    [one('LATTE', { modifiers: 'Oat' }), 'modifiers', 'list of names'],
    [one('DISH', { modifiers: ['Oat'] }), 'modifiers', 'not a choice for Dish'],
    [one('DISH', { measure: '1' }), 'measure', 'not sold by measure'],
    [one('BEANS'), 'measure', 'how much of Beans, in kg'],
    ...['0', '0.000', '-1', '0.2555', '1e3', '100001', '.'].map((measure) => [
      one('BEANS', { measure }),
      'measure',
      'three decimals',
    ]),
    [{ ...WEIGHED, quantity: 2 }, 'quantity', 'quantity of 1'],
    [one('DISH', { price: '-2' }), 'price', 'negative'],
    [one('REPAIR'), 'price', 'needs a price'],
    [one('DISH', { note: 'x'.repeat(201) }), 'note', 'at most 200'],
  ])('%j is refused at its field', async (item, field, words) => {
    await expect(ring(await counterShop(), [item])).rejects.toMatchObject(refusal(field, words));
  });

  test('by measure takes exactly that from stock, is refunded whole, and freezes its share of the cost', async () => {
    const shop = await counterShop();
    const order = await ring(shop, [one('BEANS', { measure: '0,255' }), OAT, one('DISH')]);
    expect(await shop.stockOf('BEANS')).toBe(4.745);
    await expect(ring(shop, [one('BEANS', { measure: '4.746' })])).rejects.toThrow('Only 4.745');

    await stock(shop, [{ sku: 'LATTE', price: '3.20', cost: '2.00' }]);
    expect(jsonOf(await orderOf(shop, order)).quote.lines.map(({ cost }) => cost?.amount)).toEqual([
      '3.57',
      '0.70',
      undefined,
    ]);
    expect(JSON.stringify(await shop.quote({ items: [WEIGHED] }))).not.toContain('cost');

    const refund = await shop.refund(order.id, [{ line: 0, quantity: 1 }], { restock: true });
    expect([refund.lines[0].name, amountOf(refund.amount)]).toEqual(['Beans (0.255 kg)', '7.37']);
    expect(await shop.stockOf('BEANS')).toBe(5);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('of a bundle costs what its parts do', async () => {
    const shop = await counterShop();
    const bundleItems = [one('LATTE', { quantity: 2 }), one('BEANS')];
    await stock(shop, [{ sku: 'GIFT', type: 'bundle', bundleItems }]);
    expect(amountOf((await ring(shop, [one('GIFT')])).quote.lines[0].cost)).toBe('15.40');
  });

  test('sold by weight ships as what it weighs', async () => {
    const shop = await counterShop({ shipping: 'weight', shippingBase: '1.00', shippingPerKg: '2.00' });
    expect(amountOf((await shop.quote({ items: [one('BEANS', { measure: '3' })] })).shipping)).toBe('7.00');
  });

  test('has another price only at the till, never on a plan, and keeps both prices', async () => {
    const shop = await counterShop();
    const items = [{ ...OAT, price: '2.50' }, one('REPAIR', { price: '12' })];
    await expect(shop.checkout({ items, address: ADDRESS, payment: card() })).rejects.toMatchObject(
      refusal('price', 'only at the till'),
    );
    const [latte, repair] = (await ring(shop, items)).quote.lines;
    expect([latte.givenPrice, latte.ownPrice, latte.unitPrice, repair.amount].map(amountOf)).toEqual([
      '2.50',
      '3.20',
      '2.90',
      '12.00',
    ]);
    await stock(shop, [{ sku: 'CLUB', type: 'subscription', price: '9.99' }]);
    await expect(ring(shop, [one('CLUB', { price: '1' })])).rejects.toMatchObject(refusal('price', 'renews'));
    await expect(ring(shop, [one('CLUB'), one('CLUB', { note: 'Again' })])).rejects.toThrow('only one line');
  });

  test('keeps its note through a backup, and loses it when the buyer is erased', async () => {
    const shop = await counterShop({ cashRounding: '0.05' }, { open: shopWithBackups });
    await ring(shop, [{ ...OAT, note: 'For Ottoline' }, OAT, WEIGHED], { email: 'buyer@example.com', tip: '1' });
    const before = jsonOf(await shop.orders());
    await shop.restoreBackup(await shop.exportBackup());
    expect(jsonOf(await shop.orders())).toEqual(before);
    expect(before[0].quote.lines.map(({ note }) => note)).toEqual(['For Ottoline', undefined, undefined]);
    expect((await deskOf(shop).list()).map(({ name }) => name)).toEqual(['Extras', 'Milk']);

    await new CustomerErasure(shop.context).erase((await customerOf(shop)).id);
    expect(await textOf(await shop.exportBackup())).not.toMatch(/ottoline/i);
    expect(await shop.audit()).toEqual({ problems: [] });
  });

  test('with other choices cannot reuse an idempotency key', async () => {
    const shop = await counterShop();
    const key = { idempotencyKey: 'once' };
    const { id } = await ring(shop, [OAT, WEIGHED, WEIGHED], key);
    expect((await ring(shop, [WEIGHED, OAT, WEIGHED], key)).id).toBe(id);
    await expect(ring(shop, [one('LATTE'), WEIGHED, WEIGHED], key)).rejects.toThrow('other items');
    await expect(ring(shop, [OAT, WEIGHED, WEIGHED], { ...key, tip: '1' })).rejects.toThrow('another tip');
  });
});

test('a custom amount can have a tax rate of its own', async () => {
  const customAmounts = [
    { name: 'Book', amount: '10.70', taxRate: '7' },
    { name: 'Wrapping', amount: '1.20' },
  ];
  const { quote } = await ring(await counterShop(), [], { customAmounts });
  expect(quote.taxes.map(({ rate, amount }) => `${rate}% ${amountOf(amount)}`)).toEqual(['7% 0.70', '20% 0.20']);
});

test.each([true, false])('an exempt sale has no tax and says why, when prices include tax is %s', async (included) => {
  const shop = await counterShop({ pricesIncludeTax: included });
  await expect(ring(shop, [OAT], { exempt: { reason: ' ' } })).rejects.toMatchObject(refusal('exempt', 'reason'));
  const order = await orderOf(shop, await ring(shop, [OAT], { exempt: { reason: 'Charity 1234' } }));
  expect(amountsOf(order.totals)).toMatchObject({ tax: '0.00', total: '3.60' });
  expect(order.invoice.quote.exemption).toBe('Charity 1234');
  expect(amountOf((await shop.refund(order.id, [one('LATTE')])).lines[0].tax)).toBe('0.00');
});

describe('a modifier set', () => {
  test.each([
    [{ name: 'milk' }, 'name', 'already a modifier set called Milk'],
    [{ name: 'A; B' }, 'name', 'semicolon'],
    [{ choices: [] }, 'choices', 'from 1 to 100'],
    [{ choices: [{ name: 'A' }, { name: 'a' }] }, 'choices.1.name', 'already'],
    [{ choices: [{ name: 'A', price: '-1' }] }, 'choices.0.price', 'negative'],
    [{ min: 3 }, 'min', 'from 0 to 2'],
    [{ min: 2, max: 1 }, 'max', 'from 2'],
  ])('with %j is refused', async (change, field, words) => {
    await expect(deskOf(await counterShop()).add({ ...SIZE, ...change })).rejects.toMatchObject(refusal(field, words));
  });

  test('takes its products along to a new name, leaves them when removed, and changes no past order', async () => {
    const shop = await counterShop();
    const order = await ring(shop, [OAT]);
    const namedSets = async () => (await shop.context.store.read((books) => books.products.allData()))[0].modifiers;
    await deskOf(shop).change('milk', { ...SIZE, name: 'Cup' });
    expect(await namedSets()).toEqual(['Cup', 'Extras']);
    await expect(ring(shop, [one('LATTE')])).rejects.toMatchObject(refusal('modifiers', 'Choose 1 from Cup'));
    await expect(deskOf(shop).change('Cup', { ...SIZE, name: 'Extras' })).rejects.toThrow('already');
    await deskOf(shop).remove('Cup');
    expect(await namedSets()).toEqual(['Extras']);
    expect(jsonOf((await orderOf(shop, order)).quote.lines[0].modifiers)).toMatchObject([{ set: 'Milk', name: 'Oat' }]);
  });

  test('must be named when another set has the same choice', async () => {
    const shop = await counterShop();
    await deskOf(shop).add({ name: 'Cookie', choices: [{ name: 'Oat', price: '1.00' }] });
    await stock(shop, [{ sku: 'TEA', price: '2.00', modifiers: ['Milk', 'Cookie', 'Not made yet'] }]);
    await expect(ring(shop, [one('TEA', { modifiers: ['Oat'] })])).rejects.toThrow('"Milk: Oat" or "Cookie: Oat"');
    expect(amountOf((await ring(shop, [one('TEA', { modifiers: ['Cookie: Oat'] })])).quote.total)).toBe('3.00');
  });
});

describe('the stored cart', () => {
  async function add(shop, { sku, quantity, ...chosen }) {
    const product = (await shop.products()).find((candidate) => candidate.sku === sku);
    await shop.shopping.add(product, quantity, (await lineRulesOf(shop.context.store, sku)).choose(chosen));
  }
  const totalsIn = ({ shopping }) => [...shopping.cart].map(({ total }) => amountOf(total));

  test('edits, undoes and sells each line by itself', async () => {
    const shop = await counterShop();
    const { cart, history } = shop.shopping;
    for (const item of [WEIGHED, OAT, WEIGHED, one('LATTE'), OAT]) await add(shop, item);
    expect(totalsIn(shop)).toEqual(['7.37', '7.20', '7.37', '3.20']);
    expect([cart.quantityOf('latte'), cart.has('BEANS'), cart.get('LATTE').quantity]).toEqual([3, true, 2]);

    const [first] = cart;
    await shop.shopping.setQuantity(first.product, 0, first.choices);
    expect(totalsIn(shop)).toEqual(['7.20', '7.37', '3.20']);
    await history.undo();
    expect(totalsIn(shop)).toEqual(['7.37', '7.20', '7.37', '3.20']);
    for (let i = 0; i < 3; i += 1) await history.undo();
    expect(totalsIn(shop)).toEqual(['7.37', '3.60']);
    await history.redo();

    const order = await (await shop.cartCheckout()).pay({ email: 'a@example.com', address: ADDRESS, payment: card() });
    expect(order.progress.shipment.items.map(({ name }) => name)).toEqual([
      'Beans (0.255 kg)',
      'Latte (Oat)',
      'Beans (0.255 kg)',
    ]);
    expect(cart.isEmpty).toBe(true);
  });

  test('of an earlier release opens, follows the prices of a set, and drops a choice that is gone', async () => {
    const shop = await counterShop();
    await shop.context.store.change(({ documents }) => documents.set(cartKey('guest'), { items: [one('LATTE')] }));
    await add(shop, OAT);
    await deskOf(shop).change('Milk', { name: 'Milk', choices: [{ name: 'Oat', price: '0.55' }] });
    await shop.shopping.refresh();
    expect(totalsIn(shop)).toEqual(['3.20', '3.75']);
    await deskOf(shop).remove('Milk');
    await shop.shopping.refresh();
    expect(totalsIn(shop)).toEqual(['3.20']);
  });

  test('refuses a product whose measure or price is missing', async () => {
    const shop = await counterShop();
    const products = await shop.products();
    await expect(shop.shopping.add(products[1])).rejects.toMatchObject(refusal('measure', 'how much'));
    await expect(add(shop, one('REPAIR', { price: '1' }))).rejects.toMatchObject(refusal('price', 'at the till'));
  });
});

test('modifiers can still be chosen after a change to a currency that has no cents', async () => {
  const shop = await counterShop();
  await deskOf(shop).add(SIZE);
  await shop.updateSettings({ currency: 'JPY' });
  const size = (await deskOf(shop).list()).find(({ name }) => name === 'Size');
  expect(size.choices.map(({ price }) => amountOf(price))).toEqual(['0', '1']);
  expect(amountOf((await shop.quote({ items: [OAT], channel: 'till' })).total)).toBe('3');
});
