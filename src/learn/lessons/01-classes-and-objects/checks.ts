import { InvalidValue } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { Place } from './solution.ts';

check('The first and last shelves are accepted', () => {
  expect(new Place('A', 1).shelf, "new Place('A', 1).shelf").toBe(1);
  expect(new Place('F', 5).shelf, "new Place('F', 5).shelf").toBe(5);
});

check('A place that does not exist cannot be made', () => {
  expect(() => new Place('G', 1), "new Place('G', 1)").toThrow(InvalidValue);
  for (const shelf of [0, 6, 2.5])
    expect(() => new Place('A', shelf), `new Place('A', ${shelf})`).toThrow(InvalidValue);
});

check('Two objects for one place are equal', () => {
  expect(new Place('C', 3).equals(new Place('C', 3)), 'whether C-3 equals another C-3').toBe(true);
  expect(new Place('C', 3).equals(new Place('C', 4)), 'whether C-3 equals C-4').toBe(false);
  expect(new Place('C', 3).equals(new Place('D', 3)), 'whether C-3 equals D-3').toBe(false);
});

check('fromLabel makes a place from a label', () => {
  const place = Place.fromLabel('C-3');
  expect(place, "Place.fromLabel('C-3')").toBeInstanceOf(Place);
  expect(place.aisle, 'its aisle').toBe('C');
  expect(place.shelf, 'its shelf').toBe(3);
});

check('A bad label is refused too', () => {
  for (const label of ['C-9', 'C-top']) {
    expect(() => Place.fromLabel(label), `Place.fromLabel('${label}')`).toThrow(InvalidValue);
  }
});
