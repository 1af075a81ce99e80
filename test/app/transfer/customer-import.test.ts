import { expect, test } from 'vitest';
import { workbook } from '../../files/support/workbook.ts';
import { fileOf, shopFrom } from './support.ts';

const importing = async (shop, csv, job = 'importCustomers') => (await shop.context.transfer())[job](fileOf(csv));
const customersOf = async (shop) =>
  (await shop.context.store.read((books) => books.customers.all())).map((customer) => ({
    ...Object.fromEntries(['email', 'name', 'phone'].map((field) => [field, customer[field]])),
    address: customer.addresses[0]?.postcode,
    points: customer.points.balance,
    credit: customer.credit.balance.toJSON().amount,
  }));
const SHEET = 'Name;E-Mail;Points;Store credit\nAda Reed;ADA@example.com;1.200;12,50';

test.each([
  "Customer ID,First Name,Last Name,Email,Accepts Email Marketing,Default Address Address1,Default Address City,Default Address Country Code,Default Address Zip,Phone\n'1,Ada,Reed,Ada@example.com,yes,1 Quay,Salem,US,'01970,'+15550100",
  'Reference ID,First Name,Last Name,Email Address,Phone Number,Street Address 1,City,State,Postal Code\n,Ada,Reed,ada@example.com,+15550100,1 Quay,Salem,MA,01970',
])('another system’s customers come with their details: %#', async (csv) => {
  const shop = await shopFrom();
  await importing(shop, csv);
  expect(await customersOf(shop)).toEqual([
    { email: 'ada@example.com', name: 'Ada Reed', phone: '+15550100', address: '01970', points: 0, credit: '0.00' },
  ]);
});

test('a country’s code is taken before its name', async () => {
  const shop = await shopFrom();
  await importing(shop, 'Email,Address1,City,Country,Country Code\nada@example.com,1 Quay,Cork,Ireland,IE');
  const [ada] = await shop.context.store.read((books) => books.customers.all());
  expect(ada.addresses[0].country).toBe('IE');
});

test('a preview changes nothing, and opening balances are given once', async () => {
  const shop = await shopFrom();
  expect(await importing(shop, SHEET, 'previewCustomers')).toMatchObject({ added: 1 });
  expect(await customersOf(shop)).toEqual([]);
  await importing(shop, SHEET);
  expect(await importing(shop, SHEET)).toEqual({ added: 0, updated: 0, skipped: 1, warnings: [] });
  expect((await importing(shop, SHEET.replace('12,50', '99'))).warnings).toEqual([
    expect.stringContaining('has had credit'),
  ]);
  expect(await customersOf(shop)).toMatchObject([{ points: 1200, credit: '12.50' }]);
  expect(await shop.audit()).toEqual({ problems: [] });
});

test('a known customer gains what they lack, and keeps what they have', async () => {
  const shop = await shopFrom();
  await importing(shop, 'Name,Email\nAda R.,ada@example.com');
  expect(await importing(shop, SHEET)).toMatchObject({ added: 0, updated: 1 });
  expect(await customersOf(shop)).toMatchObject([{ name: 'Ada R.', points: 1200, credit: '12.50' }]);
});

test('rows that cannot be customers are skipped by number, and a file with no emails is refused', async () => {
  const shop = await shopFrom();
  const csv = 'Name,Sähköposti,Credit\nA,a@example.com,1\n,,1\nC,nonsense,1\nD,A@example.com,1\nE,e@example.com,-5';
  const { warnings, ...counts } = await importing(shop, csv);
  expect(counts).toEqual({ added: 1, updated: 0, skipped: 4 });
  expect(warnings.map((warning) => warning.slice(0, 5)).sort()).toEqual(['Row 3', 'Row 4', 'Row 5', 'Row 6']);
  await expect(importing(shop, 'name,price\nMug,5')).rejects.toThrow('No column of email addresses');
});

test('a customer with no email is known by name and phone', async () => {
  const shop = await shopFrom();
  const csv = 'First Name,Phone Number,Points\nAda,+1 555 0100,20\nBo,+1 555 0100,0\nAda,+1 (555) 0100,5';
  expect(await importing(shop, csv)).toMatchObject({ added: 2, skipped: 1 });
  expect(await importing(shop, csv)).toMatchObject({ added: 0, updated: 0 });
});

test('a credit of 12.345 in a workbook is never taken for thousands', async () => {
  const shop = await shopFrom();
  await shop.updateSettings({ currency: 'JPY' });
  const rows = [
    ['Email', 'Store credit'],
    ['ada@example.com', 12.345],
  ];
  const { warnings } = await shop.importCustomers(new File([workbook({ Customers: rows })], 'customers.xlsx'));
  expect(warnings).toEqual(['Row 2: 12.345 has too many decimals: JPY has none. It was skipped.']);
  expect(await customersOf(shop)).toEqual([]);
});
