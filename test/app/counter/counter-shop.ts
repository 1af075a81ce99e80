import { expect } from 'vitest';
import { ModifierDesk } from '../../../src/app/checkout/modifier-desk.ts';
import { CashDrawer } from '../../../src/app/till/cash-drawer.ts';
import trades from '../../cases/trades.json';
import { CASH, shopWith } from '../../support/shops.ts';

export const READER = { method: 'card-reader' };

const GOODS = [
  { sku: 'LATTE', name: 'Latte', price: '3.20', modifiers: ['Milk', 'Extras'], cost: '0.70', stock: 10 },
  { sku: 'BEANS', name: 'Beans', price: '28.90', taxRate: '0', soldBy: 'kg', cost: '14.00', stock: 5 },
  { sku: 'DISH', name: 'Dish', price: '35.22', stock: 5 },
  { sku: 'SMALL', name: 'Small shirt', price: '20.00', stock: 3 },
  { sku: 'LARGE', name: 'Large shirt', price: '25.00', stock: 3 },
  { sku: 'REPAIR', name: 'Repair', type: 'service', price: '0', openPrice: true },
];

/** A shop whose prices include tax of 20%, with the modifier sets of the worked cases. */
export async function counterShop(settings = {}, { open = shopWith, goods = GOODS, ...parts } = {}) {
  const usual = { pricesIncludeTax: true, taxRate: '20', simulatedPayments: true };
  const shop = await open(goods, { settings: { ...usual, ...settings }, ...parts });
  for (const set of trades.modifierSets) await new ModifierDesk(shop.context.store).add(set);
  return shop;
}

export const one = (sku, more = {}) => ({ sku, quantity: 1, ...more });

export const ring = (shop, items, more = {}) => shop.checkout({ items, channel: 'till', payment: CASH, ...more });

export const jsonOf = (value) => JSON.parse(JSON.stringify(value));

/** As `cash 35.20`. */
export const partsOf = (parts) => parts.map(({ method, amount }) => `${method} ${amount.toJSON().amount}`);

/** Opens the drawer empty, and gives a way to ask what it should hold. */
export async function openDrawer(shop) {
  const drawer = new CashDrawer(shop.context.store);
  await drawer.open('0');
  return async () => {
    const { cashIn, cashOut } = jsonOf(await drawer.current());
    return (Number(cashIn.amount) - Number(cashOut.amount)).toFixed(2);
  };
}

export const refusal = (field, words) => ({ name: 'InvalidValue', field, message: expect.stringContaining(words) });
