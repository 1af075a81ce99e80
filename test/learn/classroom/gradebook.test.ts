import { expect, test } from 'vitest';
import { writeCsv } from '../../../src/files/table/write-csv.ts';
import { failedChecks, handoutsAnswered, tableOfMarks } from '../../../src/learn/classroom/class-report.ts';
import { Gradebook } from '../../../src/learn/classroom/gradebook.svelte.ts';
import { handInOf } from '../../../src/learn/classroom/handout.ts';
import { writeWork } from '../../../src/learn/course/progress-format.ts';
import { NO_WORK, withLesson } from '../../../src/learn/course/work.ts';
import { runHere } from '../support/run-here.ts';

const WEEK = { title: 'Week 1', lessons: ['1'] };
const LESSONS = [{ id: '1', label: '1a', title: 'Doubling' }];
const CHECKS = `import { check, expect } from 'vitrine-shop/checks';
import { double } from './solution.ts';
check('Two doubles', () => expect(double(2), 'double(2)').toBe(4));
check('Three doubles', () => expect(double(3), 'double(3)').toBe(6));`;
const answer = (body) => `export const double = (n: number): number => ${body};`;

function fileOf(name, code, { solved = false, handout = WEEK } = {}) {
  return new File([writeWork(handInOf(withLesson(NO_WORK, '1', { code, solved }), handout, name))], 'work.json');
}

async function marked(...files) {
  const gradebook = new Gradebook(
    () => ({ mark: runHere, close() {} }),
    async () => ({ checks: CHECKS }),
  );
  await gradebook.add(files);
  await gradebook.mark(['1']);
  return gradebook.handIns;
}

const csvLines = async (handIns) => (await writeCsv(...tableOfMarks(handIns, LESSONS)).text()).trim().split('\r\n');

test('every answer is run again, and a bad file or answer affects only its own row', async () => {
  const handIns = await marked(
    fileOf('Right', answer('n * 2')),
    fileOf('Edited', answer('n * n'), { solved: true }),
    fileOf('Empty', undefined, { solved: true }),
    fileOf('Mistyped', `${answer('n + n')} const text: string = 1;`),
    fileOf('Unfinished', 'export const ('),
    fileOf('Huge', ' '.repeat(50_001)),
    new File(['{"format": "vitrine-co'], 'Cut.json'),
    new File(
      [
        JSON.stringify({
          format: 'vitrine-course',
          version: 1,
          lessons: { 1: { code: answer('n + n'), predictions: {}, hintsShown: 0, solved: false } },
        }),
      ],
      'Old.json',
    ),
  );
  expect(await csvLines(handIns)).toEqual([
    'Name,File,Solved,Out of,1a. Doubling,Notes',
    'Cut,Cut.json,,1,,This is not a whole file of Vitrine course progress.',
    'Edited,work.json,0,1,Passes 1 of 2 checks,"Says solved, but does not pass: lesson 1a."',
    'Empty,work.json,0,1,No answer,',
    'Huge,work.json,0,1,Did not run,',
    'Mistyped,work.json,0,1,"Passes, with type errors",',
    'Old,Old.json,1,1,Solved,',
    'Right,work.json,1,1,Solved,',
    'Unfinished,work.json,0,1,Did not run,',
  ]);
});

test('a name stays text in a spreadsheet', async () => {
  const lines = await csvLines(await marked(fileOf('=1+1'), fileOf('0017')));
  expect(
    lines
      .slice(1)
      .map((line) => line.split(',')[0])
      .sort(),
  ).toEqual(["'0017", "'=1+1"]);
});

test('the same file twice is one row, and two files under one name are both shown', async () => {
  const handIns = await marked(
    fileOf('Robin', answer('4')),
    fileOf('Robin', answer('4')),
    fileOf('Robin', answer('6')),
  );
  const namesake = expect.stringContaining('Another file has this name');
  expect((await csvLines(handIns)).slice(1)).toEqual([namesake, namesake]);
});

test('the check that fails most comes first', async () => {
  const handIns = await marked(fileOf('A', answer('4')), fileOf('B', answer('0')), fileOf('C', answer('n * 2')));
  const tallies = failedChecks(handIns, LESSONS).map(({ title, failedBy, triedBy }) => [
    title,
    failedBy.map(({ name }) => name),
    triedBy,
  ]);
  expect(tallies).toEqual([
    ['Three doubles', ['A', 'B'], 3],
    ['Two doubles', ['B'], 3],
  ]);
});

test('one file from another week does not change what the class is marked on', async () => {
  const other = { title: 'Week 2', lessons: ['2'] };
  const handIns = await marked(fileOf('A', '', { handout: other }), fileOf('B'), fileOf('C'));
  expect(handoutsAnswered(handIns, other)).toEqual([WEEK, other]);
});

test('marking that could not start can be tried again', async () => {
  const marks = [() => Promise.reject(new Error('Offline')), runHere];
  const gradebook = new Gradebook(
    () => ({ mark: marks.shift(), close() {} }),
    async () => ({ checks: CHECKS }),
  );
  await gradebook.add([fileOf('A', answer('n * 2'))]);
  await expect(gradebook.mark(['1'])).rejects.toThrow('Offline');
  await gradebook.mark(['1']);
  expect(gradebook.handIns[0].solvedOf(['1'])).toBe(1);
});

test('more than 200 files are refused', async () => {
  await expect(marked(...Array(201).fill(fileOf('A')))).rejects.toThrow('Up to 200 files');
});
