import { expect, test } from 'vitest';
import { Sightings } from '../../../src/ui/camera/sightings.ts';

const reported = (frames) => {
  const sightings = new Sightings();
  return frames.flatMap(([at, ...codes]) => sightings.newAmong(codes, at));
};

test('a code that is held in view is reported once, through missed frames and slow ones', () => {
  expect(reported([[0, 'A'], [120], [900], [1000, 'A'], [9000, 'A']])).toEqual(['A']);
});

test('a code that has been away is reported again, and another at once', () => {
  expect(reported([[0, 'A'], [120, 'A', 'B'], [1500], [1620, 'A']])).toEqual(['A', 'B', 'A']);
});
