import { expect, test } from 'vitest';
import { creditNoteText, invoiceText } from '../../../src/ui/manage/orders/paper-text.ts';
import { buy, items, orderOf, shopWith } from '../../support/shops.ts';

const PRODUCTS = [
  { sku: 'BOOK', name: 'كتاب', price: '10.70', taxRate: '7' },
  { sku: 'MUG', name: 'Mug', price: '11.90' },
];

async function soldAndRefunded() {
  const shop = await shopWith(PRODUCTS, { settings: { taxRate: '19', pricesIncludeTax: true, taxShipping: false } });
  const sold = await buy(shop, { BOOK: 1, MUG: 1 });
  const refund = await shop.refund(sold.id, items({ BOOK: 1, MUG: 1 }));
  return { order: await orderOf(shop, sold), refund };
}

test('a credit note saved as text has its tax, by rate', async () => {
  const { order, refund } = await soldAndRefunded();
  expect(creditNoteText(order, order.invoice, refund).text).toContain(
    'Total refunded: $22.60\nIncludes tax at 7%: $0.70\nIncludes tax at 19%: $1.90',
  );
});

test('a right-to-left name is kept apart from its quantity and amount', async () => {
  const { order } = await soldAndRefunded();
  expect(invoiceText(order, order.invoice).text).toContain('1 × \u2068كتاب\u2069: $10.70');
});
