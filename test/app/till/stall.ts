import { TillPayments } from '../../../src/app/till/till-payments.ts';
import { Till } from '../../../src/app/till/till.ts';
import { amountOf, CASH, shopWith } from '../../support/shops.ts';

const PRODUCTS = [
  { sku: 'MUG', name: 'Mug', price: '20.00', stock: 3 },
  { sku: 'CARD', name: 'Card', price: '2.50' },
  { sku: 'PDF', name: 'Pattern', type: 'digital', price: '4.00' },
];

/** A shop with no tax, its till, and short ways to use them. */
export async function openStall(parts = {}, products = PRODUCTS) {
  const shop = await shopWith(products, { settings: { taxRate: '0', reducedTaxRate: '0' }, ...parts });
  const { store } = shop.context;
  const till = new Till(store);
  const payments = new TillPayments(shop.context);
  return {
    ...{ shop, store, till, payments },
    /** Rings up a product if it is not on the ticket, and gives its line a quantity. */
    async setQuantity(sku, quantity) {
      const lineOf = async () => (await till.ticket()).state.items.find((item) => item.sku === sku);
      if (!(await lineOf())) await till.add(sku);
      await till.setQuantity((await lineOf()).id, quantity);
    },
    total: async () => amountOf((await till.sale()).quote.total),
    async pay(choice = CASH, seen?) {
      return (await payments.take(seen ?? (await till.sale()), choice)).order;
    },
  };
}
