import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from './support/reading.ts';

test('the catalogue of the worked cases has 50 items, worth 39,249.74', async () => {
  const items = await read(readFileSync(new URL('../cases/pricing-catalog.csv', import.meta.url)));
  expect(items).toHaveLength(50);
  expect(items.reduce((sum, { costs }) => sum + Number(costs.replace('.', '')), 0)).toBe(3924974);
});
