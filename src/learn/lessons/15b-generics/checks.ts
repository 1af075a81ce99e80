import { NotFound } from 'vitrine-shop';
import { check, expect, samples } from 'vitrine-shop/checks';
import type { Repository } from 'vitrine-shop/practice';
import { getEach } from './solution.ts';

/** Its entities have no `id` field, and the earlier that one was stored, the longer it takes to arrive. */
class SlowRepository<Entity> implements Repository<Entity> {
  constructor(readonly entities: Map<string, Entity>) {}

  async find(id: string): Promise<Entity | undefined> {
    const wait = this.entities.size - [...this.entities.keys()].indexOf(id);
    for (let turn = 0; turn < wait * 5; turn++) await Promise.resolve();
    return this.entities.get(id);
  }

  async get(id: string): Promise<Entity> {
    const entity = await this.find(id);
    if (entity === undefined) throw new NotFound(`There is nothing with the id ${id}.`);
    return entity;
  }

  all = async (): Promise<Entity[]> => [...this.entities.values()];
  count = async (): Promise<number> => this.entities.size;
  add = (): void => {};
  remove = (): void => {};
}

const NAMES = new Map(Object.entries({ a: 'Ada', b: 'Ben', c: 'Cy' }));

check('It gets what is asked for, in that order, from any repository', async () => {
  for (const [count, any] of samples(6).entries()) {
    const products = any.products(6);
    const repository = new SlowRepository(new Map(products.map((product) => [product.sku, product])));
    const wanted = any.someOf(products, (count + 3) % 6);
    const skus = wanted.map((product) => product.sku);
    expect(await getEach(repository, [...skus]), `the products for [${skus.join(', ')}]`).toEqual(wanted);
  }
});

check('An id that is given twice is answered twice', async () => {
  const names = await getEach(new SlowRepository(NAMES), ['c', 'a', 'c']);
  expect(names, 'the names for [c, a, c]').toEqual(['Cy', 'Ada', 'Cy']);
});

check('An unknown id is refused', async () => {
  for (const ids of [['z'], ['a', 'z', 'b']]) {
    await expect(getEach(new SlowRepository(NAMES), ids), `getting [${ids.join(', ')}]`).toReject(NotFound);
  }
});
