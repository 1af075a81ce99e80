import { afterAll, expect, test } from 'vitest';
import { SURVIVORS } from './mutation-survivors.ts';
import { COURSE } from './support/course.ts';
import { firstFailure, transpile } from './support/first-failure.ts';
import { mutantsOf } from './support/mutants.ts';
import { isReadyToUse, parse } from './support/ready-to-use.ts';

const tally = { killed: 0, survived: 0, 'not run, in "Ready to use" code': 0 };

test.for(COURSE)(
  'the checks of $name kill every mutant of its solution, but for those with a reason',
  { timeout: 300_000 },
  async ({ key, read }) => {
    const { starter, solution, checks } = read().lesson.exercise;
    const checksScript = transpile(checks);
    expect(await firstFailure(solution, checksScript)).toBeUndefined();

    const given = parse(solution).statements.filter(isReadyToUse);
    for (const declaration of given) expect(starter).toContain(declaration.getText());
    const all = await mutantsOf(solution);
    const mutants = all.filter(({ start }) => !given.some(({ pos, end }) => pos <= start && start < end));
    const survivors = [];
    for (const { name, source } of mutants) {
      if (!(await firstFailure(source, checksScript))) survivors.push(name);
    }

    tally.killed += mutants.length - survivors.length;
    tally.survived += survivors.length;
    tally['not run, in "Ready to use" code'] += all.length - mutants.length;
    expect(mutants).not.toEqual([]);
    expect(survivors.sort()).toEqual(
      Object.values(SURVIVORS[key] ?? {})
        .flat()
        .sort(),
    );
  },
);

afterAll(() => console.log('Mutants:', tally));
