import { CartLine, Money, PerUnitShipping, PhysicalProduct, WeightShipping, type ShippingPolicy } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { receiptFor } from './solution.ts';

const usd = (amount: string): Money => Money.of(amount, 'USD');
const mug = new PhysicalProduct({ sku: 'MUG-1', name: 'Mug', price: usd('10.00'), weightKg: '0.5' });
const mat = new PhysicalProduct({ sku: 'MAT-1', name: 'Mat', price: usd('30.00'), weightKg: '2' });
const someLines = (): CartLine[] => [new CartLine(mug, 2), new CartLine(mat, 1)];
const post = new PerUnitShipping(usd('5.00'), usd('1.00'));

check('Keep: a receipt lists its lines by name, then shipping, total and notes', () => {
  expect(receiptFor(someLines(), post, ['A gift']), 'the receipt').toEqual([
    `1 × Mat: ${usd('30.00')}`,
    `2 × Mug: ${usd('20.00')}`,
    `Shipping: ${usd('7.00')}`,
    `Total: ${usd('57.00')}`,
    'A gift',
    'Thank you',
  ]);
});

check('Keep: shipping can go by weight, and nothing ships for nothing', () => {
  const byWeight = new WeightShipping(usd('2.00'), usd('1.00'));
  expect(receiptFor(someLines(), byWeight, []), 'the receipt for 3 kg').toContain(`Shipping: ${usd('5.00')}`);
  expect(receiptFor([], post, []), 'the receipt for no lines').toContain(`Total: ${usd('0.00')}`);
});

check('Mend: one receipt leaves nothing behind for the next', () => {
  receiptFor(someLines(), post);
  expect(receiptFor(someLines(), post).slice(4), 'what follows the total on a second receipt').toEqual(['Thank you']);
});

check('Mend: the caller’s arrays are left as they were', () => {
  const [lines, notes] = [someLines(), ['A gift']];
  receiptFor(lines, post, notes);
  expect(
    lines.map((line) => line.product.name),
    'the caller’s lines afterwards',
  ).toEqual(['Mug', 'Mat']);
  expect(notes, 'the caller’s notes afterwards').toEqual(['A gift']);
});

check('Mend: it works with a policy that it has never seen', () => {
  const courier: ShippingPolicy = { costOf: ({ orderValue }) => orderValue.share(1, 4) };
  const receipt = receiptFor(someLines(), courier, []);
  expect(receipt, 'the receipt when shipping is a quarter of 50.00').toContain(`Shipping: ${usd('12.50')}`);
});
