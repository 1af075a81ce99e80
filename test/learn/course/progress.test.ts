import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readWork, readWorkFile, writeWork } from '../../../src/learn/course/progress-format.ts';
import { Progress } from '../../../src/learn/course/progress.ts';
import { NO_WORK } from '../../../src/learn/course/work.ts';

const VERSION_1 = readFileSync(new URL('fixtures/progress-v1.json', import.meta.url), 'utf8');

function shelfHolding(text = null) {
  const shelf = { text, getItem: () => shelf.text, setItem: (_, value) => (shelf.text = value) };
  return shelf;
}

test('progress saved by version 1 opens, and is written back whole', () => {
  const progress = new Progress(() => shelfHolding(VERSION_1));
  expect(progress.lesson(1)).toEqual({
    code: 'export class Shelf {}\n',
    predictions: { 'predict-1': 2 },
    hintsShown: 1,
    solved: true,
  });
  const { lessons, playground } = JSON.parse(VERSION_1);
  const upgraded = { lessons, playground, drafts: { '1.AwA': '2' }, otherVersions: [], handouts: [] };
  expect(JSON.parse(writeWork(progress.work))).toEqual({ format: 'vitrine-course', version: 2, ...upgraded });
});

test('progress saved by version 2 opens whole, with the byte order mark and line ends of Windows too', async () => {
  const text = readFileSync(new URL('fixtures/progress-v2.json', import.meta.url), 'utf8');
  const fromWindows = `\ufeff${text.replaceAll('\n', '\r\n').replaceAll('\\n', '\\r\\n')}`;
  expect(JSON.parse(writeWork(await readWorkFile(new Blob([fromWindows]))))).toEqual(JSON.parse(text));
});

test('version 1’s answers follow their questions and exercises into the parts of a split lesson', () => {
  const done = (code, predictions) => ({ code, predictions, hintsShown: 2, solved: true });
  const lessons = {
    1: done('place', { 'predict-1': 2, 'predict-2': 0, 'predict-3': 1 }),
    16: done('wrappers', { 'predict-1': 1, 'predict-2': 0 }),
  };
  expect(readWork(JSON.stringify({ format: 'vitrine-course', version: 1, lessons })).lessons).toEqual({
    1: done('place', { 'predict-1': 2, 'predict-2': 1 }),
    '1b': { predictions: { 'predict-1': 0 }, hintsShown: 0, solved: false },
    16: done('wrappers', { 'predict-1': 1 }),
    '16b': { ...done('wrappers', { 'predict-1': 0 }), hintsShown: 0 },
  });
});

test('the playground and every link each keep their own code', () => {
  const shelf = shelfHolding();
  const progress = new Progress(() => shelf);
  for (const link of [undefined, 'one', 'other']) progress.saveDraft(link, `code of ${link}`);
  progress.saveDraft('other', undefined);
  const reopened = new Progress(() => shelf);
  const drafts = [undefined, 'one', 'other'].map((link) => reopened.draft(link));
  expect(drafts).toEqual(['code of undefined', 'code of one', undefined]);
});

test('an exercise is solved only while it holds the code that passed', () => {
  const shelf = shelfHolding();
  const progress = new Progress(() => shelf);
  const isSolvedAfter = (change) => (change(), progress.lesson('1b').solved);
  progress.saveAnswer('1b', 'right');
  expect(isSolvedAfter(() => progress.recordRun('1b', 'right', true))).toBe(true);
  expect(isSolvedAfter(() => progress.saveAnswer('1b', 'right'))).toBe(true);
  expect(isSolvedAfter(() => progress.saveAnswer('1b', undefined))).toBe(false);
  expect(isSolvedAfter(() => progress.recordRun('1b', 'right', true))).toBe(false);
});

test('two tabs keep each other’s work', () => {
  const shelf = shelfHolding();
  const [one, other] = [new Progress(() => shelf), new Progress(() => shelf)];
  one.showHints('1', 2);
  other.saveAnswer('1', 'mine');
  one.saveDraft(undefined, 'scratch');
  expect(readWork(shelf.text)).toMatchObject({
    lessons: { 1: { hintsShown: 2, code: 'mine' } },
    playground: 'scratch',
  });
});

test('work that cannot be saved is kept, says so, and is saved once there is room', () => {
  const shelf = shelfHolding();
  const progress = new Progress(() => shelf);
  const { setItem } = shelf;
  shelf.setItem = () => {
    throw new Error('Quota exceeded');
  };
  progress.saveAnswer('2', 'kept');
  expect([progress.lesson(2).code, progress.trouble]).toEqual(['kept', 'This browser’s storage is full or blocked.']);

  shelf.setItem = setItem;
  progress.showHints('3', 1);
  expect([readWork(shelf.text).lessons[2].code, progress.trouble]).toEqual(['kept', undefined]);
});

test('a newer release’s progress is overwritten only on request', () => {
  const newer = VERSION_1.replace('"version": 1', '"version": 3');
  const shelf = shelfHolding(newer);
  const progress = new Progress(() => shelf);
  progress.saveAnswer('1', 'typed');
  expect([shelf.text, progress.trouble]).toEqual([newer, expect.stringContaining('newer Vitrine')]);

  progress.replace(NO_WORK);
  expect([readWork(shelf.text), progress.trouble]).toEqual([NO_WORK, undefined]);
});

test.each([
  ['cut short', VERSION_1.slice(0, 90), 'not a whole file'],
  ['something else', '{"name":"vitrine-shop"}', 'not a whole file'],
  ['damaged', VERSION_1.replace('"solved": true', '"solved": "yes"'), 'damaged at lessons.1.solved'],
  ['too large', ' '.repeat(5_000_001), 'at most 5 MB'],
])('a file that is %s is refused', async (_, text, reason) => {
  await expect(readWorkFile(new Blob([text]))).rejects.toThrow(reason);
});
