import type { Product } from 'vitrine-shop';
import { check, expect, samples } from 'vitrine-shop/checks';
import { WishList } from './solution.ts';

/** Looks at lists as they grow from nothing. Now and then a product is added a second time. */
function whileGrowing(look: (wishes: WishList, wished: Product[]) => void): void {
  for (const any of samples(4)) {
    const [wishes, wished] = [new WishList(), [] as Product[]];
    look(wishes, wished);
    for (const product of any.products(5)) {
      wished.push(product);
      wishes.add(product);
      wishes.add(any.oneOf(wished));
      look(wishes, wished);
    }
  }
}

check('It can be looped over, in order and more than once', () => {
  whileGrowing((wishes, wished) => {
    expect(typeof wishes[Symbol.iterator], 'the type of wishes[Symbol.iterator]').toBe('function');
    expect([...wishes], '[...wishes]').toEqual(wished);
    expect([...wishes], '[...wishes], a second time').toEqual(wished);
    const pairs = Array.from(wishes, () => [...wishes]).flat().length;
    expect(pairs, `the rounds of a loop inside a loop, over ${wished.length} wishes`).toBe(wished.length ** 2);
    expect(wishes.size, 'the size afterwards').toBe(wished.length);
  });
});

check('It reads well as text', () => {
  whileGrowing((wishes, wished) => {
    const names = wished.map((product) => product.name).join(', ');
    expect(String(wishes), `a list of ${wished.length} as text`).toBe(
      names ? `Wish list: ${names}` : 'An empty wish list',
    );
  });
});

check('As JSON it is an array of SKUs', () => {
  whileGrowing((wishes, wished) => {
    const skus = wished.map((product) => product.sku);
    expect(JSON.stringify(wishes), `a list of ${wished.length} as JSON`).toBe(JSON.stringify(skus));
  });
});
