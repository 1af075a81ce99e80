import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { tokensOf } from '../../src/tooling/course/markdown.ts';
import { applyPatch } from '../../src/tooling/course/patch.ts';
import { COURSE } from './support/course.ts';
import { runHere } from './support/run-here.ts';

const textOf = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');

/** A `ts` fence is a whole answer, and a `diff` fence is a patch to the starter. */
function rightAnswers(key, starter) {
  return tokensOf(textOf(`answers/${key}.md`)).map(({ lang, text }) => ({
    title: lang,
    source: lang.startsWith('diff') ? applyPatch(starter, text) : text,
  }));
}

async function expectSolved(source, checks, title) {
  const run = await runHere(source, checks);
  const failed = run.checks.filter(({ passed }) => !passed);
  expect.soft([run.problems, run.failure, failed, run.solved], title).toEqual([[], undefined, [], true]);
}

describe.each(COURSE)('$name', ({ key, read }) => {
  test('two more right answers, in other styles, solve it', async () => {
    const { starter, checks } = read().lesson.exercise;
    const answers = rightAnswers(key, starter);
    expect(answers.length).toBeGreaterThanOrEqual(2);
    for (const { title, source } of answers) await expectSolved(source, checks, title);
  });
});

// Lessons 15 and 16 were each cut in two, so one old solution answers both parts.
test.each(COURSE.filter(({ key }) => !['01b', '16c', '21b', '22'].includes(key)))(
  'the solution of the first release still solves $name',
  ({ key, read }) => expectSolved(textOf(`fixtures/released/${key.slice(0, 2)}.txt`), read().lesson.exercise.checks),
);

test('work begun from the first release of lesson 10 still loads, and is checked', async () => {
  const { checks } = COURSE.find(({ key }) => key === '10').read().lesson.exercise;
  const run = await runHere(textOf('fixtures/released/10-starter.txt'), checks);
  expect([run.problems, run.failure, run.hasPlugIn, run.solved]).toEqual([[], undefined, true, false]);
});
