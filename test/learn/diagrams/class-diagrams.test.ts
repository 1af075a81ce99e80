import { parseSync } from 'vite';
import { expect, test } from 'vitest';
import { layOutClasses } from '../../../src/learn/diagrams/class-layout.ts';
import { classModel, concepts, MAIN_CLASSES } from '../../../src/learn/diagrams/class-model.ts';
import { relationInWords } from '../../../src/learn/diagrams/relations.ts';
import { outline } from '../../../src/learn/xray/instrument/outline.ts';

const outlinesOf = (path, source) => outline(path, source, parseSync(path, source).program);
const sentences = ({ relations }) => relations.map((relation) => `${relation.from} ${relationInWords(relation)}`);

test('inheritance, interfaces, composition and aggregation are read from the source', () => {
  const all = [
    ...outlinesOf(
      'src/domain/stall/stall.ts',
      `interface Pitch { open(): void }
       interface Display { readonly crate: Crate }
       abstract class Stall implements Pitch { #till = new Till(); constructor(readonly owner: Trader) {} open() {} }
       class FruitStall extends Stall { #displays: Display[] = []; }
       class Till { ring(stall: Stall) {} }
       class Crate {}
       class Inspector { visit(pitch: Pitch, till: Till) {} }`,
    ),
    ...outlinesOf('src/domain/people/trader.ts', 'class Trader {} class Stranger {}'),
  ];
  const model = classModel('stall', all);

  expect(concepts(all)).toEqual({ domain: ['overview', 'stall', 'people'], around: [] });
  expect(sentences(model).sort()).toEqual([
    'FruitStall extends Stall',
    'FruitStall holds any number of Crate',
    'Inspector uses Pitch',
    'Stall holds Trader',
    'Stall implements Pitch',
    'Stall makes and keeps Till',
  ]);
  expect(model.classes.filter(({ isGuest }) => isGuest).map(({ outline }) => outline.name)).toEqual(['Trader']);
});

test('the shop’s diagrams show its real families', () => {
  expect(sentences(classModel('catalog'))).toContain('BundleProduct extends Product');
  expect(sentences(classModel('payments'))).toContain('CashPayment implements PaymentMethod');
  expect(sentences(classModel('cart'))).toContain('ShoppingCart makes and keeps any number of CartLine');
});

test('every class named for the overview still exists', () => {
  const drawn = classModel('overview').classes.map(({ outline }) => outline.name);
  expect(drawn.sort()).toEqual(MAIN_CLASSES.toSorted());
});

test.each(Object.values(concepts()).flat())('no box in the %s diagram covers another or leaves the page', (concept) => {
  const { width, height, boxes, relations } = layOutClasses(classModel(concept), true);
  const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

  expect(boxes.length).toBeGreaterThan(0);
  for (const box of boxes) {
    expect(boxes.filter((other) => overlap(box, other)).map(({ outline }) => outline.name)).toEqual([box.outline.name]);
    expect(Math.min(box.x, box.y, width - box.x - box.width, height - box.y - box.height)).toBeGreaterThanOrEqual(0);
  }
  expect(relations.flatMap(({ points }) => points).every(({ x, y }) => Number.isFinite(x + y))).toBe(true);
});

test('every diagram that a lesson asks for exists', () => {
  const lessons = import.meta.glob('../../../src/learn/lessons/**/*.md', {
    query: '?raw',
    import: 'default',
    eager: true,
  });
  const asked = Object.values(lessons).flatMap((text) =>
    [...text.matchAll(/^::diagram (\S+)/gm)].map(([, name]) => name),
  );
  expect(asked).toContain('payments');
  expect(Object.values(concepts()).flat()).toEqual(expect.arrayContaining(asked));
});
