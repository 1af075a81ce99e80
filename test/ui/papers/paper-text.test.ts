import { expect, test } from 'vitest';
import { ModifierDesk } from '../../../src/app/checkout/modifier-desk.ts';
import { Invoice } from '../../../src/domain/orders/invoice.ts';
import { creditNotePaper } from '../../../src/ui/papers/credit-note-paper.ts';
import { invoicePaper } from '../../../src/ui/papers/invoice-paper.ts';
import { paperText } from '../../../src/ui/papers/paper-text.ts';
import { requestPaper } from '../../../src/ui/papers/request-paper.ts';
import { buy, CASH, items, orderOf, shopWith } from '../../support/shops.ts';

const PRODUCTS = [
  { sku: 'BOOK', name: 'كتاب', price: '10.70', taxRate: '7' },
  { sku: 'LATTE', name: 'Latte', price: '3.20', modifiers: ['Milk'] },
  { sku: 'BEANS', name: 'Beans', price: '28.90', taxRate: '0', soldBy: 'kg' },
  { sku: 'SHIRT', name: 'Shirt', price: '20.00' },
  { sku: 'COAT', name: 'Coat', price: '25.00' },
];
const SETTINGS = {
  ...{ name: 'Corner', sellerDetails: '1 Mill Lane', currency: 'GBP', timeZone: 'Europe/Berlin' },
  ...{ taxRate: '20', pricesIncludeTax: true, taxName: 'VAT', taxNumber: 'VAT no. GB 123' },
};

const corner = (settings = {}) => shopWith(PRODUCTS, { settings: { ...SETTINGS, ...settings } });
const sell = (shop, quantities, more) =>
  shop.checkout({ channel: 'till', items: items(quantities), payment: CASH, ...more });
const plain = (paper) => paperText(paper).replaceAll('\u202f', ' ');
const receiptOf = (order) => plain(invoicePaper(order, order.invoice));

async function creditNoteOf(shop, sold) {
  const order = await orderOf(shop, sold);
  const refund = order.refunds.at(-1);
  return plain(creditNotePaper(order, order.invoice, refund, refund.creditNote));
}

test('a receipt has the time, one number, choices, measures, the tip, rounding and every rate', async () => {
  const shop = await corner({ cashRounding: '0.05' });
  await new ModifierDesk(shop.context.store).add({
    name: 'Milk',
    min: 0,
    max: 1,
    choices: [{ name: 'Oat', price: '0.40' }],
  });
  const order = await shop.checkout({
    channel: 'till',
    items: [
      { sku: 'LATTE', quantity: 2, modifiers: ['Oat'], note: 'Extra hot' },
      { sku: 'BEANS', quantity: 1, measure: '0.255' },
    ],
    tip: '1.00',
    payment: { ...CASH, tendered: '20' },
  });
  expect(receiptOf(order)).toBe(`Corner
1 Mill Lane
VAT no. GB 123

Invoice INV-000001
Date: Mar 10, 2026, 1:00 PM

2 × Latte: £7.20
  Oat (+£0.40), “Extra hot”, £3.60 each, at 20%
0.255 kg × Beans: £7.37
  £28.90/kg, at 0%

Subtotal: £14.57
Total: £14.57

Tip: £1.00
Cash rounding: −£0.02
Paid: £15.55
Cash: £15.55
Handed over: £20.00
Change: £4.45

20%: net £6.00, VAT £1.20, gross £7.20
0%: net £7.37, VAT £0.00, gross £7.37`);
});

test('no later setting changes an invoice or its credit note', async () => {
  const shop = await corner({ colour: '#aa0000', logo: 'asset:FIRST' });
  const sold = await sell(shop, { SHIRT: 1 });
  await shop.refund(sold.id, items({ SHIRT: 1 }));
  const [invoice, creditNote] = [invoicePaper(sold, sold.invoice), await creditNoteOf(shop, sold)];
  expect(invoice).toMatchObject({ colour: '#aa0000', logo: 'asset:FIRST' });

  await shop.updateSettings({
    name: 'Other',
    taxName: 'GST',
    taxNumber: '',
    timeZone: 'Asia/Tokyo',
    colour: '',
    logo: '',
  });
  const later = await orderOf(shop, sold);
  expect([invoicePaper(later, later.invoice), await creditNoteOf(shop, sold)]).toEqual([invoice, creditNote]);
});

test('an invoice from before letterheads keeps its date, and is given no time', async () => {
  const order = await sell(await corner(), { SHIRT: 1 });
  const older = new Invoice({ ...order.invoice.toJSON(), letterhead: undefined }, order.quote);
  expect(invoicePaper(order, older)).toMatchObject({ facts: { Date: 'Mar 10, 2026' }, taxName: 'Tax' });
});

test('a credit note has its gross and tax by rate, and shipping that bore no tax', async () => {
  const shop = await corner({ taxShipping: false });
  const sold = await buy(shop, { BOOK: 1, SHIRT: 1 });
  await shop.refund(sold.id, items({ BOOK: 1, SHIRT: 1 }), { shipping: true });
  expect(await creditNoteOf(shop, sold)).toContain(`Total refunded: £38.19

Cash: £38.19

20%: net £16.67, VAT £3.33, gross £20.00
7%: net £10.00, VAT £0.70, gross £10.70
Not taxed: net £7.49, VAT £0.00, gross £7.49`);
});

test('an exchange shows the goods that came back, and the difference either way', async () => {
  const shop = await corner();
  const swap = (order, sku) =>
    sell(shop, { [sku]: 1 }, { exchange: { orderId: order.id, lines: [{ line: 0, quantity: 1 }] } });
  const dearer = receiptOf(await swap(await sell(shop, { SHIRT: 1 }), 'COAT'));
  expect(dearer).toContain('Total: £25.00\n\nReturned goods: −£20.00\nPaid: £5.00\nCash: £5.00\n');
  expect(dearer).toContain('In exchange for 1 × Shirt, from INV-000001.');
  const cheaper = receiptOf(await swap(await sell(shop, { COAT: 1 }), 'SHIRT'));
  expect(cheaper).toContain('Returned goods: −£25.00\nPaid back: £5.00\nCash, paid back: £5.00\n');
});

test('an exempt sale says why, and so does a seller who charges no tax', async () => {
  const exempt = await sell(await corner(), { SHIRT: 1 }, { exempt: { reason: 'Export' } });
  expect(receiptOf(exempt)).toMatch(/Exempt: net (£[\d.]+), VAT £0.00, gross \1\n\nVAT exemption: Export$/);

  const noTaxReason = 'Not registered for VAT';
  expect(receiptOf(await sell(await corner({ taxRate: '0', noTaxReason }), { SHIRT: 1 }))).toMatch(
    /Cash: £20.00\n\nNot registered for VAT$/,
  );
  expect(receiptOf(await sell(await corner({ noTaxReason }), { SHIRT: 1 }))).not.toContain(noTaxReason);
});

test('a request for payment names the account, the reference and what is left to pay', async () => {
  const shop = await corner({ payTo: { iban: 'GB29NWBK60161331926819' } });
  const order = await sell(shop, { COAT: 1 }, { payment: [{ ...CASH, amount: '5.00' }, { method: 'bank-transfer' }] });
  const text = plain(requestPaper(order, await shop.settings()));
  expect(text).toContain(`Reference: ${order.id}`);
  expect(text).toContain('Cash: −£5.00\nTo pay: £20.00');
  expect(text).toContain('Pay to: Corner\nIBAN: GB29 NWBK 6016 1331 9268 19');
});

test('a right-to-left name is kept apart from its quantity and amount', async () => {
  expect(receiptOf(await sell(await corner(), { BOOK: 1 }))).toContain('1 × \u2068كتاب\u2069: £10.70');
});
