import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { ImportPlan } from '../../../src/app/transfer/import-plan.ts';
import { ProductKinds } from '../../../src/domain/catalog/product-kinds.ts';
import { spreadsheetFiles } from '../../../src/files/spreadsheet-files.ts';

export const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');
export const rowsOf = (csv) => Papa.parse(csv.trimEnd()).data;
export const recordsOf = (csv) => Papa.parse(csv.trimEnd(), { header: true }).data;

/** Plans the import of some content into a shop that has the given products. */
export async function plan(content, { products = [], stock = {}, choices, wallClock = '2026-06-15T12:00:00' } = {}) {
  const file = await spreadsheetFiles.open(content instanceof Blob ? content : new Blob([content]));
  return new ImportPlan(file.read(choices), {
    kinds: ProductKinds.standard(),
    context: { currency: 'USD', wallClock },
    products: new Map(products.map((data) => [data.sku, data])),
    onHand: (sku) => stock[sku] ?? 0,
  });
}

/** The products that an empty shop would gain, each with its `stock` and the price that it `costs` now. */
export async function read(content, options) {
  const planned = await plan(content, options);
  planned.requireSound();
  return planned.added.map((item) => ({
    ...item.data,
    stock: item.data.stockPolicy && !item.data.stockSku ? (item.count?.to ?? 0) : null,
    costs: planned.productFor(item).finalPrice(1).toJSON().amount,
  }));
}

export const warningsOf = async (content) => (await plan(content)).result.warnings.join('\n');
