import { expect, test } from 'vitest';
import { href, Route } from '../../../src/ui/routing/route.ts';
import { MemoryHistory } from '../../../src/ui/routing/page-history.ts';

test.each(['A/B', '50% OFF', 'WHAT?#1', 'A&B=C', 'CAFÉ 🍰', '..', 'javascript:alert(1)'])(
  '%s survives a trip through a link',
  (text) => {
    const route = new Route(href(['product', text], { q: text }));
    expect(route.segments).toEqual(['product', text]);
    expect(route.query.get('q')).toBe(text);
  },
);

test.each(['', '#', '#/', '#//'])('"%s" is the home page', (hash) => {
  expect(new Route(hash).path).toBe('/');
});

test('a link that was typed badly still leads somewhere', () => {
  expect(new Route('#/product/100%').segments).toEqual(['product', '100%']);
  expect(href(['product', '\uD83C'])).toBe('#/product/%EF%BF%BD');
});

test.each(['0', '-1', '1.5', 'two', '1e99', ''])('page "%s" is the first page', (page) => {
  expect(new Route(`#/?page=${page}`).page).toBe(1);
});

test('changing the query keeps the rest and drops what is empty', () => {
  expect(new Route('#/search?q=mug&sort=name').with({ page: 2, sort: '' })).toBe('#/search?q=mug&page=2');
});

test('a history in memory goes back past a replaced stop, and stays at its start', () => {
  const pageHistory = new MemoryHistory('#/');
  pageHistory.push('#/checkout');
  pageHistory.replace('#/order/1');
  pageHistory.back();
  pageHistory.back();
  expect(pageHistory.current.hash).toBe('#/');
});
