import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from './support/reading.ts';

/** Public exports that are not ours to ship. They are checked wherever a copy sits beside the checkout. */
const OUTSIDE = [
  ['shopify-apparel.csv', 22, 129500],
  ['shopify-jewelery.csv', 23, 98074],
  ['shopify-template.csv', 16, 60299],
  ['woocommerce-sample.csv', 20, 67100],
].map(([name, ...figures]) => [`../../../shared/catalogs/${name}`, ...figures]);
const FILES = [['../cases/pricing-catalog.csv', 50, 3924974], ...OUTSIDE];

test.each(FILES.filter(([path]) => existsSync(new URL(path, import.meta.url))))(
  '%s has %i items worth %i cents',
  async (path, count, cents) => {
    const items = await read(readFileSync(new URL(path, import.meta.url)));
    expect(items).toHaveLength(count);
    expect(items.reduce((sum, { costs }) => sum + Number(costs.replace('.', '')), 0)).toBe(cents);
  },
);
