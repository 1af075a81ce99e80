import { expect } from 'vitest';
import { Device, join, meet } from '../simulation/devices/device.ts';
import { shopShown } from '../simulation/devices/shop-shown.ts';
import { CASH, items, stock } from '../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', name: 'Mug', price: '10.00', stock: 10 },
  { sku: 'VASE', name: 'Vase', price: '40.00', stock: 1 },
  { sku: 'CLUB', name: 'Club', type: 'subscription', price: '5.00' },
];

/** A shop with no tax, shared between a first device and a second, whose letter is B. */
export async function twoDevices(beforeSharing = async (_shop) => {}, parts = {}) {
  const a = new Device('a', parts);
  await a.shop.updateSettings({ taxRate: '0', simulatedPayments: true });
  await stock(a.shop, PRODUCTS);
  await beforeSharing(a.shop);
  await (await a.journal()).begin({ id: 'a' });
  return [a, await join(a, 'b')];
}

export const sell = ({ shop }, quantities, more = {}) =>
  shop.checkout({ items: items(quantities), channel: 'till', payment: CASH, ...more });

export const TRANSFER = {
  channel: 'online',
  handover: 'collect',
  email: 'sam@example.com',
  payment: { method: 'bank-transfer' },
};

export const orderOn = (device, { id }) => device.read((books) => books.orders.get(id));
export const customerOn = (device, email = 'sam@example.com') =>
  device.read((books) => books.customers.withEmail(email));
export const productOn = (device, sku) => device.read(async (books) => (await books.products.dataOf([sku])).get(sku));
export const kindsOn = async (device) => (await device.attention()).map(({ kind }) => kind);

export const edit = (device, sku, changes) =>
  device.shop.context.store.change(async ({ products }) =>
    products.put([{ ...(await products.dataOf([sku])).get(sku), ...changes }]),
  );

export const takingsOn = (device) =>
  device.read(async (books) => {
    const totals = (await books.summaries.between('0000', '9999')).map(([, { tallies }]) =>
      tallies.figure.get('total'),
    );
    return totals.reduce((sum, { sold, refunded }) => sum + Number(sold - refunded), 0) / 100;
  });

let newcomers = 0;

/** Lets them meet. Then each shows the same shop with a clean audit, and so does a device that joins afterwards. */
export async function meetAndAgree(...devices) {
  await meet(...devices);
  const shown = await shopShown(devices[0]);
  for (const device of [...devices, await join(devices.at(-1), `new${++newcomers}`, 'Z')]) {
    expect(await shopShown(device)).toEqual(shown);
    expect(await device.shop.audit()).toEqual({ problems: [] });
    expect((await device.table('journal')).filter(({ lookups }) => lookups?.includes('unapplied'))).toEqual([]);
  }
}

/** Marks the one item on a device's list as seen. It then leaves every device's list. */
export async function settleAndAgree(device, ...others) {
  const [{ id }] = await device.attention();
  await (await device.journal()).settle(id);
  await meetAndAgree(device, ...others);
  expect(await kindsOn(others.at(-1))).toEqual([]);
}
