import { expect, test } from 'vitest';
import { OutboxSender } from '../../../src/app/messages/outbox-sender.ts';
import { BackupDesk } from '../../../src/app/office/backup-desk.ts';
import { CustomerDesk } from '../../../src/app/office/customer-desk.ts';
import { CustomerErasure } from '../../../src/app/office/customer-erasure.ts';
import { OrderDesk } from '../../../src/app/office/order-desk.ts';
import { SettingsDesk } from '../../../src/app/office/settings-desk.ts';
import { MemoryRowStore } from '../../../src/storage/memory-row-store.ts';
import { ALL_TABLES } from '../../../src/storage/row-store.ts';
import { shopWithBackups, textOf } from '../../support/backups.ts';
import { amountOf, buy, card, customerOf, DECLINED, items, shopWith } from '../../support/shops.ts';

const EMAIL = 'zebedee@quagmire.example';
const BUYER = {
  email: EMAIL,
  address: {
    name: 'Zebedee Quagmire',
    line1: '9 Xanadu Row',
    city: 'Yggdrasil',
    postcode: 'QQ9 9ZZ',
    phone: '07700 900123',
  },
};
const TRACES = /zebedee|quagmire|xanadu|yggdrasil|qq9 9zz|900123/gi;

/** A shop in which the customer has left a mark in every place where one can be left. */
async function shopWithRegular() {
  const rowStore = new MemoryRowStore();
  const products = [
    { sku: 'MUG', price: '20.00', stock: 9 },
    { sku: 'CLUB', type: 'subscription', price: '5.00' },
  ];
  const shop = await shopWith(products, { rowStore, kind: 'demo' });
  const context = await shop.salesContext();
  const [orders, customers] = [new OrderDesk(context), new CustomerDesk(context.store)];

  await buy(shop, { MUG: 1 }, { ...BUYER, payment: DECLINED }).catch(() => undefined);
  const order = await buy(shop, { MUG: 2, CLUB: 1 }, { ...BUYER, payment: card() });
  const { id } = await customerOf(shop, EMAIL);
  await customers.revise(id, { email: EMAIL, name: 'Zebedee Quagmire', phone: '07700 900123' });
  await customers.addCredit(id, '5', 'Sorry, Zebedee');
  await customers.addPoints(id, 10, 'For Zebedee');
  await orders.addNote(order.id, 'Zebedee rang');
  await orders.addInvoiceNote(order.id, 'For Mr Quagmire');
  await shop.refund(order.id, items({ MUG: 1 }), { reason: 'Zebedee dropped it', restock: true });
  context.faults.setFailing('sms', true);
  await orders.ship(order.id, 'XANADU-1');
  await new OutboxSender(context).deliver();
  await (await shop.account()).choose({ email: EMAIL });
  await shop.shopping.add((await shop.products())[0]);
  await buy(shop, { MUG: 1 });

  const tablesWithTraces = () =>
    rowStore.transact('read', async (rows) => {
      const dumps = await Promise.all(ALL_TABLES.map(async (table) => JSON.stringify(await rows.all(table))));
      return ALL_TABLES.filter((_, index) => dumps[index].match(TRACES));
    });
  return { shop, id, customers, tablesWithTraces, erase: () => new CustomerErasure(context).erase(id) };
}

test('erasing leaves no trace of a name, email, phone or address in any table', async () => {
  const { tablesWithTraces, erase } = await shopWithRegular();
  expect(await tablesWithTraces()).toEqual(expect.arrayContaining(['personal', 'outbox', 'messages']));
  await erase();
  expect(await tablesWithTraces()).toEqual([]);
});

test('the figures stay, the accounts add up, and other customers are untouched', async () => {
  const { shop, id, customers, erase } = await shopWithRegular();
  const figures = async () => {
    const { spent, customer, orders } = await customers.file(id);
    return [
      amountOf(spent),
      amountOf(customer.credit.balance),
      customer.points.balance,
      orders.map((one) => one.invoice?.number),
    ];
  };
  const before = await figures();
  await erase();
  expect(await figures()).toEqual(before);
  expect(await shop.audit()).toEqual({ problems: [] });
  expect((await shop.orders()).at(-1).progress.buyer.email).toBe('buyer@example.com');
});

test('an erased customer leaves the storefront, is never billed again and cannot be changed', async () => {
  const { shop, id, customers, erase } = await shopWithRegular();
  await erase();
  await shop.shopping.refresh();
  expect([shop.shopping.customer, shop.shopping.cart.size]).toEqual([undefined, 0]);
  const orders = (await shop.orders()).length;
  await new SettingsDesk(shop.context).moveClock(90);
  await shop.catchUp();
  expect(await shop.orders()).toHaveLength(orders);
  await expect(customers.revise(id, { email: EMAIL })).rejects.toThrow(/erased/);
});

test('erasing waits until an unpaid order is settled', async () => {
  const { shop, erase } = await shopWithRegular();
  const { id } = await buy(shop, { MUG: 1 }, { ...BUYER, payment: { method: 'bank-transfer' } });
  await expect(erase()).rejects.toThrow(id);
  expect((await customerOf(shop, EMAIL)).name).toBe('Zebedee Quagmire');
});

test('undoing a restore does not bring an erased customer back', async () => {
  const shop = await shopWithBackups([{ sku: 'MUG', price: '20.00' }]);
  await buy(shop, { MUG: 1 }, BUYER);
  const backup = await shop.exportBackup();
  await buy(shop, { MUG: 2 }, BUYER);
  await shop.restoreBackup(backup);

  await new CustomerErasure(shop.context).erase((await customerOf(shop, EMAIL)).id);
  await new BackupDesk(shop.context).undoRestore();
  expect(await shop.orders()).toHaveLength(2);
  expect((await textOf(await shop.exportBackup())).match(TRACES)).toBeNull();
});
