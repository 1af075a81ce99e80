import outlines from 'virtual:xray/outlines';
import { expect, test } from 'vitest';
import { CourseSearch } from '../../../src/learn/search/course-search.ts';
import { GLOSSARY } from '../../../src/learn/search/glossary.ts';
import { OTHER_CLASS_NAMES } from '../../../src/learn/search/other-class-names.ts';
import { formsIn, looksLikePython } from '../../../src/learn/search/python-forms.ts';
import { passagesOf } from '../../../src/tooling/course/passages.ts';
import { lessonFolders, readLesson } from '../../../src/tooling/course/read-lesson.ts';

const authored = lessonFolders('.').map((folder) => readLesson(folder, '.'));
const search = new CourseSearch(
  authored.flatMap(({ lesson }) => passagesOf(lesson)),
  outlines,
);

test.each([
  ['CreditCard', 'CardPayment'],
  ['credit card', 'CardPayment'],
  ['LineItem', 'CartLine'],
  ['line_items', 'CartLine'],
  ['shoppingcart', 'ShoppingCart'],
  ['Product', 'Product'],
  ['coupon', 'Promotion'],
])('%s finds the class %s first', (query, name) => {
  expect(search.find(query).classes[0].name).toBe(name);
});

test('every other name is of a class that the shop has', () => {
  const names = outlines.map(({ name }) => name);
  expect(Object.keys(OTHER_CLASS_NAMES).filter((name) => !names.includes(name))).toEqual([]);
});

test.each([
  ['polymorphism', 'polymorphism', '4'],
  ['polymorphsm', 'polymorphism', '4'],
  ['base class', 'inheritance', '3'],
  ['Liskov', 'substitutability', '3'],
  ['mocks', 'fake', '20'],
])('%s finds the term %s, and lesson %s for it', (query, term, lesson) => {
  const [found] = search.find(query).terms;
  expect([found.term, search.introductionOf(found).lesson.id]).toEqual([term, lesson]);
});

test('an idea finds the lesson that teaches it, once', () => {
  const lessons = search.find('template method').passages.map(({ lesson }) => lesson.id);
  expect([lessons[0], lessons.length]).toEqual(['5', new Set(lessons).size]);
});

test('the glossary is in order', () => {
  const terms = GLOSSARY.map(({ term }) => term.toLowerCase());
  expect(terms).toEqual(terms.toSorted());
});

test.each([
  ['from_dict', 'static fromData'],
  ['__repr__', 'toString()'],
  ['repr', 'toString()'],
  ['@property', 'get balance()'],
  ['def __len__(self): return 2', 'get size()'],
])('%s is pointed to its TypeScript form', (query, typescript) => {
  expect(search.find(query).python.map((form) => form.typescript)).toContainEqual(expect.stringContaining(typescript));
});

test('a Python name leads to the lesson that compares it', () => {
  expect(search.lessonOn(search.find('__repr__').python[0])).toMatchObject({ lesson: { id: '6' }, section: 'python' });
});

test('a pasted class is told from TypeScript, and each thing in it is explained', () => {
  const pasted = 'class Mug(Product):\n    def __init__(self, size):\n        self.size = size\n';
  expect(looksLikePython(pasted)).toBe(true);
  expect(formsIn(pasted).map(({ names }) => names[0])).toEqual(['class Child(Parent):', 'def', '__init__', 'self']);
  const typescript = authored.flatMap(({ lesson: { exercise }, snippets }) => [
    exercise.starter,
    exercise.solution,
    ...snippets.map(({ source }) => source),
  ]);
  expect(typescript.filter(looksLikePython)).toEqual([]);
});

test.each(['', '   ', '(((', 'zzzzqqqq'])('"%s" finds nothing', (query) => {
  expect(search.find(query)).toEqual({ python: [], terms: [], classes: [], passages: [] });
});
