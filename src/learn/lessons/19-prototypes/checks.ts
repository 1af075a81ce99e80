import { Money, PhysicalProduct } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { Fragile, ownerOf } from './solution.ts';

const details = { sku: 'MUG-1', name: 'Mug', price: Money.of('10.00', 'USD'), weightKg: '0.3' };
const mug = new PhysicalProduct(details);

function whereIs(name: string): string | undefined {
  const owner = ownerOf(mug, name);
  return owner === mug ? 'the mug itself' : owner && `${owner.constructor.name}.prototype`;
}

check('A field belongs to the object itself', () => {
  expect(whereIs('weightKg'), 'the owner of weightKg').toBe('the mug itself');
});

check('A method belongs to the nearest prototype that has it', () => {
  expect(whereIs('facts'), 'the owner of facts').toBe('PhysicalProduct.prototype');
  expect(whereIs('toString'), 'the owner of toString').toBe('Product.prototype');
  expect(whereIs('hasOwnProperty'), 'the owner of hasOwnProperty').toBe('Object.prototype');
  expect(whereIs('fly'), 'the owner of fly').toBe(undefined);
});

check('Fragile adds its fact on top of any physical product', () => {
  class Handmade extends PhysicalProduct {
    override get facts(): string[] {
      return [...super.facts, 'Made by hand'];
    }
  }
  const FragileHandmade = Fragile(Handmade);
  const facts = ['Weighs 0.3 kg', 'Made by hand'];
  expect(new FragileHandmade(details).facts, 'the facts of a fragile, handmade mug').toEqual([
    ...facts,
    'Packed with extra care',
  ]);
  expect(new Handmade(details).facts, 'the facts of one that is only handmade').toEqual(facts);
});
