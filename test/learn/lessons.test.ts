import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { lessonFolders, readLesson } from '../../src/tooling/course/read-lesson.ts';
import { ROOT, runHere } from './support/run-here.ts';

const DIAGRAMS = ['overview', 'app', 'storage', 'adapters', ...readdirSync(join(ROOT, 'src/domain'))];
const failedChecks = ({ checks }) => checks.filter(({ passed }) => !passed);

for (const folder of lessonFolders(ROOT)) {
  describe(basename(folder), () => {
    const read = () => readLesson(folder, ROOT);

    test('it has a prediction, a visit to the shop, real source and hints', () => {
      const { sections, exercise, isCapstone } = read().lesson;
      const kindsIn = (name) => sections.find(({ kind }) => kind === name).blocks.map(({ kind }) => kind);
      expect(exercise.hintsHtml.length).toBeGreaterThan(1);
      if (isCapstone) return;
      expect(kindsIn('predict')).toContain('question');
      const { walkthrough } = sections.flatMap(({ blocks }) => blocks).find(({ kind }) => kind === 'shop');
      expect(walkthrough.stepsHtml.length).toBeGreaterThan(1);
      expect(kindsIn('source')).toContain('excerpt');
      const diagrams = sections.flatMap(({ blocks }) => blocks).filter(({ kind }) => kind === 'diagram');
      for (const { name } of diagrams) expect(DIAGRAMS).toContain(name);
    });

    test('its snippets type-check, and print what it says they do', async () => {
      for (const { source, output } of read().snippets) {
        const run = await runHere(source);
        const printed = [...run.output, ...(run.failure ? [run.failure.message] : [])];
        expect.soft(run.problems, source).toEqual([]);
        expect.soft(printed.join('\n'), source).toBe(output);
      }
    });

    test('the solution type-checks and passes', async () => {
      const { solution, checks } = read().lesson.exercise;
      const run = await runHere(solution, checks);
      expect([run.problems, run.failure, failedChecks(run)]).toEqual([[], undefined, []]);
      expect(run.solved).toBe(true);
    });

    test('the starter loads, and fails a check', async () => {
      const { starter, checks } = read().lesson.exercise;
      const run = await runHere(starter, checks);
      expect([run.isRunnable, run.failure]).toEqual([true, undefined]);
      expect(failedChecks(run)).not.toEqual([]);
    });

    test('no check would show a learner a regular expression', () => {
      expect(read().lesson.exercise.checks).not.toMatch(/\.toMatch\(|\.to(Throw|Reject)\(\s*(\/|new RegExp)/);
    });

    test('each wrong answer fails a check', async () => {
      const { lesson, wrongAnswers } = read();
      expect(wrongAnswers()).not.toEqual([]);
      for (const { title, source } of wrongAnswers()) {
        const run = await runHere(source, lesson.exercise.checks);
        expect.soft(run.isRunnable, `"${title}" parses`).toBe(true);
        expect.soft(failedChecks(run), `the checks that "${title}" fails`).not.toEqual([]);
      }
    });
  });
}

test('the lessons are numbered from 1, with no gap', () => {
  const numbers = [...new Set(lessonFolders(ROOT).map((folder) => Number.parseInt(basename(folder), 10)))];
  expect(numbers).toEqual(numbers.map((_, index) => index + 1));
});
