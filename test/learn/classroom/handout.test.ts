import { expect, test } from 'vitest';
import { handInOf, packHandout, unpackHandout } from '../../../src/learn/classroom/handout.ts';
import { pack } from '../../../src/learn/course/packed-text.ts';
import { NO_WORK, withLesson } from '../../../src/learn/course/work.ts';

const WEEK = { title: 'Semaine 1 : “objets” & <b>', lessons: ['1', '1b', '12'] };

test('a hand-out comes out of its link as it went in, and never out of part of one', () => {
  const packed = packHandout(WEEK);
  expect(unpackHandout(packed)).toEqual(WEEK);
  for (let length = 0; length < packed.length - 2; length++) {
    expect(() => unpackHandout(packed.slice(0, length))).toThrow('damaged or was cut short');
  }
});

test('a link of version 1 opens, and a newer one says so', () => {
  expect(unpackHandout(pack('{"version":1,"title":"Week 1","lessons":["4"]}'))).toEqual({
    title: 'Week 1',
    lessons: ['4'],
  });
  expect(() => unpackHandout(pack('{"version":2}'))).toThrow('newer Vitrine');
  expect(() => unpackHandout(pack('console.log(1)'))).toThrow('damaged');
});

test('a hand-out needs a title and a lesson', () => {
  expect(() => packHandout({ ...WEEK, title: ' ' })).toThrow('a title');
  expect(() => packHandout({ ...WEEK, lessons: [] })).toThrow('at least one lesson');
});

test('a hand-in is named, and holds only the lessons that were set', () => {
  const work = {
    ...withLesson(withLesson(NO_WORK, '1b', { code: 'set' }), '2', { code: 'not set' }),
    playground: 'private',
  };
  const lessons = { '1b': work.lessons['1b'] };
  expect(handInOf(work, WEEK, ' Robin ')).toEqual({
    ...NO_WORK,
    name: 'Robin',
    lessons,
    handouts: [packHandout(WEEK)],
  });
  expect(() => handInOf(work, WEEK, '  ')).toThrow('Type your name');
});
