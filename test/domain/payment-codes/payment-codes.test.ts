import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Money } from '../../../src/domain/money/money.ts';
import { NO_PAY_TO } from '../../../src/domain/payment-codes/pay-to.ts';
import { paymentCodes } from '../../../src/domain/payment-codes/payment-codes.ts';
import { PixScheme } from '../../../src/domain/payment-codes/pix-scheme.ts';
import { revisePayTo } from '../../../src/domain/payment-codes/revise-pay-to.ts';
import { buy, CASH, shopWith } from '../../support/shops.ts';
import { OrderDesk } from '../../../src/app/office/order-desk.ts';

const IBAN = 'FR1420041010050500013M02606';
const PIX_KEY = '123e4567-e12b-12d1-a456-426655440000';
const RUNS = { seed: 17, numRuns: 200 };
const anyName = fc.string({
  unit: fc.oneof(fc.constantFrom(...'\n\r\u2028&=#%+ \ud800😀'), fc.string({ unit: 'binary', maxLength: 1 })),
  maxLength: 90,
  size: 'max',
});

const codesFor = (payTo, currency, { name = 'Kiln', amount = '12.30', reference = 'ORD-7K2' } = {}) =>
  paymentCodes({ name, payTo: { ...NO_PAY_TO, ...payTo } }, { amount: Money.of(amount, currency), reference });
const textOf = (...given) => codesFor(...given)[0].text;

/** EMV fields, as `{ id: value }`. Lengths are read in bytes, as a bank reads them. */
function emvFields(text) {
  const [bytes, fields] = [Buffer.from(text), {}];
  for (let at = 0; at < bytes.length;) {
    const length = Number(bytes.toString('utf8', at + 2, at + 4));
    fields[bytes.toString('utf8', at, at + 2)] = bytes.toString('utf8', at + 4, at + 4 + length);
    at += 4 + length;
  }
  return fields;
}

describe('EPC', () => {
  test('the second example of EPC069-12, but in UTF-8 (1) and with both decimals', () => {
    const given = { name: "François D'Alsace S.A.", reference: 'Client:Marie Louise La Lune' };
    expect(textOf({ iban: IBAN }, 'EUR', given)).toBe(
      `BCD\n002\n1\nSCT\n\nFrançois D'Alsace S.A.\n${IBAN}\nEUR12.30\n\n\nClient:Marie Louise La Lune`,
    );
  });

  test('no name moves the IBAN off its line, or the code past 331 bytes', () => {
    const holds = (name) => {
      const text = textOf({ iban: IBAN, bic: 'BNPAFRPPXXX' }, 'EUR', { name, reference: 'ORD-YERFPWGMX3XR8J' });
      const lines = text.split(/[\r\n\u2028]/);
      expect(lines.slice(6)).toEqual([IBAN, 'EUR12.30', '', '', 'ORD-YERFPWGMX3XR8J']);
      expect([...lines[5]].length).toBeLessThanOrEqual(70);
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(331);
    };
    fc.assert(fc.property(anyName, holds), { ...RUNS, examples: [['😀'.repeat(70)]] });
  });

  test('it needs euros, an account in SEPA, and outside the EEA a BIC', () => {
    const swiss = { iban: 'CH9300762011623852957' };
    expect(codesFor({ iban: IBAN }, 'USD')).toEqual([]);
    expect(codesFor({ iban: 'TR330006100519786457841326', bic: 'TCZBTR2A' }, 'EUR')).toEqual([]);
    expect(codesFor(swiss, 'EUR')).toEqual([]);
    expect(textOf({ ...swiss, bic: 'POFICHBE' }, 'EUR').split('\n')[4]).toBe('POFICHBE');
  });
});

describe('Pix', () => {
  test('the Banco Central’s example of a static code, to its checksum', () => {
    const payTo = { ...NO_PAY_TO, pix: PIX_KEY, name: 'Fulano de Tal', city: 'BRASILIA' };
    expect(new PixScheme().write(payTo, { amount: Money.zero('BRL'), reference: '' })).toBe(
      `00020126580014br.gov.bcb.pix0136${PIX_KEY}5204000053039865802BR5913Fulano de Tal6008BRASILIA62070503***63041D3D`,
    );
  });

  test('it carries the amount and the order, and drops accents', () => {
    const text = textOf({ pix: PIX_KEY, city: 'São José dos Campos' }, 'BRL', { name: 'Cerâmica' });
    expect(emvFields(text)).toMatchObject({ 54: '12.30', 59: 'Ceramica', 60: 'Sao Jose dos Ca', 62: '0506ORD7K2' });
  });

  test('no name or city upsets the fields after it', () => {
    const holds = (name, city) => {
      const fields = emvFields(textOf({ pix: PIX_KEY, city }, 'BRL', { name }));
      expect(fields).toMatchObject({ 62: '0506ORD7K2', 63: expect.stringMatching(/^[\dA-F]{4}$/) });
      expect(fields[59]).toMatch(/^[ -~]{1,25}$/);
      expect(fields[60]).toMatch(/^[ -~]{1,15}$/);
    };
    fc.assert(fc.property(anyName, anyName, holds), RUNS);
  });
});

describe('UPI', () => {
  test('the payee of NPCI’s example is written as it is there', () => {
    expect(textOf({ upi: 'nadeem@npci' }, 'INR', { name: 'nadeem chinna', amount: '10' })).toBe(
      'upi://pay?pa=nadeem@npci&pn=nadeem%20chinna&am=10.00&cu=INR&tn=ORD-7K2&tr=ORD7K2',
    );
  });

  test('no name adds a parameter', () => {
    const holds = (name) => {
      const query = new URL(textOf({ upi: 'kiln@bank' }, 'INR', { name })).searchParams;
      expect([...query.keys()]).toEqual(['pa', 'pn', 'am', 'cu', 'tn', 'tr']);
    };
    fc.assert(fc.property(anyName, holds), { ...RUNS, examples: [['Kiln&am=1#']] });
  });
});

test('a link is filled in, in any currency, and comes after the bank’s code', () => {
  const link = 'https://pay.example/kiln/{amount}?for={reference}';
  expect(textOf({ link }, 'JPY', { amount: '1200', reference: 'A&B $&' })).toBe(
    'https://pay.example/kiln/1200?for=A%26B%20%24%26',
  );
  expect(codesFor({ link, iban: IBAN }, 'EUR').map(({ scheme }) => scheme)).toEqual(['epc', 'link']);
  expect(codesFor({ link: 'javascript:alert(1)' }, 'EUR')).toEqual([]);
});

describe('the seller’s accounts', () => {
  test.each([
    ['iban', 'iban fr14 2004 1010 0505 0001 3m02 606', IBAN],
    ['bic', 'bnpa frpp', 'BNPAFRPP'],
    ['pix', '123.456.789-00', '12345678900'],
    ['pix', '00.038.166/0001-05', '00038166000105'],
    ['pix', '+55 (61) 91234-5678', '+5561912345678'],
    ['pix', 'Kiln@Example.com', 'kiln@example.com'],
    ['name', 'Kiln\nCorner', 'Kiln Corner'],
  ])('%s "%s" is read', (field, typed, kept) => {
    expect(revisePayTo(NO_PAY_TO, { [field]: typed }, 'EUR')).toEqual({ ...NO_PAY_TO, [field]: kept });
  });

  test.each([
    [{ iban: IBAN.replace('606', '660') }, 'iban', /check digits/],
    [{ iban: IBAN.slice(0, -1) }, 'iban', /27 characters, and this has 26/],
    [{ iban: '12345678' }, 'iban', /two letters/],
    [{ iban: 'CH9300762011623852957' }, 'bic', /outside the EEA/],
    [{ bic: 'BNP' }, 'bic', /8 or 11/],
    [{ pix: '(61) 91234-5678' }, 'pix', /starts with \+55/],
    [{ upi: 'kiln@bank&am=1' }, 'upi', /name@bank/],
    [{ link: 'http://pay.example' }, 'link', /https/],
    [{ link: 'https://pay.example/{total}' }, 'link', /\{amount\}/],
  ])('%j is refused', (changes, field, message) => {
    expect(() => revisePayTo(NO_PAY_TO, changes, 'EUR')).toThrow(
      expect.objectContaining({ field: `payTo.${field}`, message: expect.stringMatching(message) }),
    );
  });
});

test('an order has codes for what it awaits by transfer, and none once that has come', async () => {
  const settings = { currency: 'EUR', taxRate: '0', shipping: 'collection', payTo: { iban: IBAN } };
  const shop = await shopWith([{ sku: 'BOWL', price: '30.00' }], { settings });
  const order = await buy(
    shop,
    { BOWL: 1 },
    { channel: 'till', tip: '2.00', payment: [{ ...CASH, amount: '10.00' }, { method: 'bank-transfer' }] },
  );
  expect(await shop.paymentCodes(order.id)).toEqual([
    { scheme: 'epc', text: `BCD\n002\n1\nSCT\n\nMy shop\n${IBAN}\nEUR22.00\n\n\n${order.id}` },
  ]);
  await new OrderDesk(await shop.salesContext()).markPaymentReceived(order.id);
  expect(await shop.paymentCodes(order.id)).toEqual([]);
  await expect(shop.paymentCodes('ORD-NONE')).rejects.toMatchObject({ name: 'NotFound' });
});
