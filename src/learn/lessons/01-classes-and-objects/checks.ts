import { InvalidValue } from 'vitrine-shop';
import { check, expect } from 'vitrine-shop/checks';
import { Place } from './solution.ts';

const PLACES = [...'ABCDEF'].flatMap((aisle) => [1, 2, 3, 4, 5].map((shelf) => ({ aisle, shelf })));

check('Every real place is accepted', () => {
  for (const { aisle, shelf } of PLACES) {
    const call = `new Place('${aisle}', ${shelf})`;
    expect(() => new Place(aisle, shelf), call).not.toThrow();
    expect(new Place(aisle, shelf).aisle, `${call}.aisle`).toBe(aisle);
    expect(new Place(aisle, shelf).shelf, `${call}.shelf`).toBe(shelf);
  }
});

check('A place that does not exist cannot be made', () => {
  for (const aisle of ['G', 'Z', 'AB', '3', '']) {
    expect(() => new Place(aisle, 1), `new Place('${aisle}', 1)`).toThrow(InvalidValue);
  }
  for (const { aisle } of PLACES) {
    for (const shelf of [0, 6, -1, 12, 2.5, 4.1]) {
      expect(() => new Place(aisle, shelf), `new Place('${aisle}', ${shelf})`).toThrow(InvalidValue);
    }
  }
});

check('Two places are equal when their aisles and shelves are', () => {
  for (const one of PLACES) {
    for (const other of PLACES) {
      expect(
        new Place(one.aisle, one.shelf).equals(new Place(other.aisle, other.shelf)),
        `whether ${one.aisle}-${one.shelf} equals ${other.aisle}-${other.shelf}`,
      ).toBe(one === other);
    }
  }
});

check('fromLabel makes a place from a label', () => {
  for (const { aisle, shelf } of PLACES) {
    const call = `Place.fromLabel('${aisle}-${shelf}')`;
    const place = Place.fromLabel(`${aisle}-${shelf}`);
    expect(place, call).toBeInstanceOf(Place);
    expect(place.aisle, `${call}.aisle`).toBe(aisle);
    expect(place.shelf, `${call}.shelf`).toBe(shelf);
  }
});

check('A label that names no place is refused too', () => {
  for (const label of ['C-9', 'A-0', 'B-12', 'G-1', 'AB-1', 'E-top', 'C-2.5', 'F-3x', 'D']) {
    expect(() => Place.fromLabel(label), `Place.fromLabel('${label}')`).toThrow(InvalidValue);
  }
});
