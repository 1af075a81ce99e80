import { readdirSync, readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { DEMO_CATALOG } from '../../src/demo/catalog.ts';
import { ProductKinds } from '../../src/domain/catalog/product-kinds.ts';

const PUBLIC = new URL('../../public/', import.meta.url);
const read = (path) => readFileSync(new URL(path, PUBLIC));
const ofType = (type) => DEMO_CATALOG.filter((product) => product.type === type);
const bySku = (sku) => DEMO_CATALOG.find((product) => product.sku === sku);
const repeated = (values) => values.filter((value, index) => values.indexOf(value) !== index);

describe('the demo catalogue', () => {
  it('has forty pages of all four kinds', () => {
    const pages = (type) => new Set(ofType(type).map(({ group, sku }) => group ?? sku)).size;
    expect(['physical', 'digital', 'subscription', 'bundle'].map(pages)).toEqual([29, 4, 3, 4]);
  });

  it('gives every product its own name and a SKU of the house shape', () => {
    expect(repeated(DEMO_CATALOG.map(({ sku }) => sku))).toEqual([]);
    expect(repeated(DEMO_CATALOG.map(({ name }) => name))).toEqual([]);
    for (const { sku } of DEMO_CATALOG) expect(sku).toMatch(/^[A-Z]+-\d{3}$/);
  });

  it('gives every physical product its own in-store EAN-13', () => {
    const barcodes = ofType('physical').map(({ barcode }) => barcode);
    expect(repeated(barcodes)).toEqual([]);
    for (const barcode of barcodes) {
      expect(barcode).toMatch(/^2\d{12}$/);
      const weighted = [...'1313131313131'].map((weight, index) => Number(weight) * Number(barcode[index]));
      expect(weighted.reduce((sum, value) => sum + value) % 10, barcode).toBe(0);
    }
  });

  it('builds into products that have the expected prices', () => {
    const build = ProductKinds.standard().builder(bySku, { currency: 'USD' });
    const prices = Object.fromEntries(DEMO_CATALOG.map(({ sku }) => [sku, build(sku).finalPrice(1).toString()]));
    expect(prices['BOOK-060']).toContain('89.91');
    expect(prices['BOOK-100']).toContain('8.50');
    expect(build('SPRT-007').shippingWeight().toString()).toBe('2.745');
  });

  it('shows each state of stock', () => {
    const states = ofType('physical').map(({ stock, stockPolicy, lowStockAt }) => {
      if (stock === 0) return stockPolicy === 'backorder' ? 'back-order' : 'sold out';
      return stock <= lowStockAt ? 'low' : 'plenty';
    });
    expect(new Set(states)).toEqual(new Set(['plenty', 'low', 'sold out', 'back-order']));
  });

  it('lists the parts of a bundle before the bundle', () => {
    for (const bundle of ofType('bundle')) {
      const earlier = DEMO_CATALOG.slice(0, DEMO_CATALOG.indexOf(bundle)).map(({ sku }) => sku);
      expect(bundle.bundleItems.length).toBeGreaterThan(1);
      for (const { sku } of bundle.bundleItems) expect(earlier).toContain(sku);
    }
  });

  it('has a bundle of downloads and a mixed one', () => {
    const kindsIn = ({ bundleItems }) => [...new Set(bundleItems.map(({ sku }) => bySku(sku).type))].sort().join('+');
    expect(ofType('bundle').map(kindsIn)).toEqual(expect.arrayContaining(['digital', 'digital+physical']));
  });
});

describe('the demo pictures', () => {
  const files = readdirSync(new URL('demo/pictures/', PUBLIC)).map((name) => `demo/pictures/${name}`);

  it('are one for each page and colour, and the shop window', () => {
    const looks = new Map(DEMO_CATALOG.map((one) => [`${one.group ?? one.sku} ${one.options?.Colour}`, one.images[0]]));
    expect([...looks.values(), 'demo/pictures/hero.svg'].sort()).toEqual(files.toSorted());
  });

  it('are small, and neither run nor fetch anything', () => {
    for (const file of files) {
      const svg = read(file).toString();
      expect(svg.length, file).toBeLessThan(file.endsWith('hero.svg') ? 30_000 : 4_096);
      expect(svg, file).not.toMatch(/<script|<filter|<image|href="[^#]|url\([^#]/);
    }
  });
});

describe('the demo downloads', () => {
  const SIGNATURES = { pdf: /^%PDF-/, wav: /^RIFF.{4}WAVE/s, epub: /^PK.{28}mimetypeapplication\/epub\+zip/s };

  it.each(ofType('digital'))('$fileName has its stated format and size', ({ file, fileName, fileSizeMb }) => {
    const bytes = read(file);
    expect(bytes.toString('latin1')).toMatch(SIGNATURES[fileName.split('.').at(-1)]);
    expect((bytes.length / 1e6).toFixed(3)).toBe(fileSizeMb);
    expect(bytes.length).toBeLessThan(60_000);
  });

  it('include a book with every chapter that it lists', () => {
    const entries = unzipSync(read(bySku('BOOK-050').file));
    const listed = [...new TextDecoder().decode(entries['book/package.opf']).matchAll(/href="(.+?)"/g)];
    expect(listed).toHaveLength(5);
    for (const [, name] of listed) expect(Object.keys(entries)).toContain(`book/${name}`);
  });
});
