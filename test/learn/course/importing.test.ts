import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeIn, merged, NO_WORK, swapped, withCode, withLesson } from '../../../src/learn/course/work.ts';

const SLOTS = [
  { kind: 'lesson', id: '1' },
  { kind: 'lesson', id: '1b' },
  { kind: 'playground' },
  { kind: 'link', link: 'one' },
];
const works = fc
  .array(fc.tuple(fc.constantFrom(...SLOTS), fc.constantFrom('', 'a', 'b', 'c')))
  .map((edits) => edits.reduce((work, [slot, code]) => withCode(work, slot, code), NO_WORK));

/** Every piece of code that the work holds for a slot, in the editor or as another version. */
const versionsIn = (work, slot) =>
  new Set(
    [
      codeIn(work, slot) ?? [],
      ...work.otherVersions
        .filter((other) => JSON.stringify(other.slot) === JSON.stringify(slot))
        .map(({ code }) => code),
    ].flat(),
  );

test('an import replaces nothing and loses nothing, and a second import changes nothing', () => {
  const property = fc.property(works, works, (own, imported) => {
    const work = merged(own, imported);
    for (const slot of SLOTS) {
      expect(codeIn(work, slot)).toBe(codeIn(own, slot) ?? codeIn(imported, slot));
      expect(versionsIn(work, slot)).toEqual(new Set([...versionsIn(own, slot), ...versionsIn(imported, slot)]));
    }
    expect(merged(work, imported)).toEqual(work);
  });
  fc.assert(property, { seed: 16 });
});

test('“solved” comes along only with the code that earned it', () => {
  const own = withLesson(NO_WORK, '1', { code: 'mine', predictions: { first: 0 } });
  const theirs = { code: 'theirs', solved: true, predictions: { first: 1, second: 1 } };
  const { lessons } = merged(own, withLesson(withLesson(NO_WORK, '1', theirs), '2', theirs));
  expect(lessons[1]).toMatchObject({ code: 'mine', solved: false, predictions: { first: 0, second: 1 } });
  expect(lessons[2]).toMatchObject({ code: 'theirs', solved: true });
});

test('swapping in another version keeps the one that it displaces', () => {
  const [slot] = SLOTS;
  const work = merged(withCode(NO_WORK, slot, 'mine'), withCode(NO_WORK, slot, 'theirs'));
  const after = swapped(work, work.otherVersions[0]);
  expect([codeIn(after, slot), after.otherVersions]).toEqual(['theirs', [{ slot, code: 'mine' }]]);
});
