import { PhysicalProduct } from 'vitrine-shop';
import { check, expect, samples, usd } from 'vitrine-shop/checks';
import { Fragile, ownerOf } from './solution.ts';

const details = { sku: 'MUG-1', name: 'Mug', price: usd('10.00'), weightKg: '0.3' };

check('It finds the nearest owner in a product’s chain', () => {
  const mug = new PhysicalProduct(details);
  const owners = {
    weightKg: 'the mug itself',
    dimensions: 'the mug itself',
    facts: 'PhysicalProduct.prototype',
    toString: 'Product.prototype',
    subscribe: 'Observable.prototype',
    hasOwnProperty: 'Object.prototype',
    fly: undefined,
  };
  for (const [name, expected] of Object.entries(owners)) {
    const owner = ownerOf(mug, name);
    const found = owner === mug ? 'the mug itself' : owner && `${owner.constructor.name}.prototype`;
    expect(found, `the owner of ${name}`).toBe(expected);
  }
});

check('It walks a chain of any length, whatever the property holds', () => {
  for (const any of samples(12)) {
    const chain: object[] = [];
    for (let links = any.integer(1, 9); links > 0; links--) chain.unshift(Object.create(chain[0] ?? Object.prototype));
    const holders = any.someOf(chain, Math.min(2, chain.length));
    const value = any.oneOf(['red', 0, undefined]);
    for (const link of holders) Object.defineProperty(link, 'colour', { value });
    const places = holders.map((link) => chain.indexOf(link)).sort();
    const owner = ownerOf(chain[0] ?? {}, 'colour');
    expect(
      owner && `link ${chain.indexOf(owner)}`,
      `the owner, when colour is ${value} on link ${places.join(' and link ')} (the object itself is link 0)`,
    ).toBe(`link ${places[0]}`);
  }
});

check('Fragile adds its fact on top of any physical product, and leaves that class alone', () => {
  class Handmade extends PhysicalProduct {
    override get facts(): string[] {
      return [...super.facts, 'Made by hand'];
    }
  }
  for (const Base of [Handmade, PhysicalProduct]) {
    const plainFacts = (weightKg: string): string[] => new Base({ ...details, weightKg }).facts;
    const cases = ['0.3', '4', '0'].map((weightKg) => ({ weightKg, facts: plainFacts(weightKg) }));
    const Mixed = Fragile(Base);
    for (const { weightKg, facts } of cases) {
      const mug = new Mixed({ ...details, weightKg });
      expect(mug.facts, `the facts of a fragile ${Base.name}`).toEqual([...facts, 'Packed with extra care']);
      expect(mug, `a fragile ${Base.name}`).toBeInstanceOf(Base);
      expect(plainFacts(weightKg), `the facts of a plain ${Base.name} afterwards`).toEqual(facts);
    }
  }
});
