import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { COURSE } from '../learn/support/course.ts';

const python = (...args) => spawnSync('python3', ['-I', ...args], { encoding: 'utf8' });
const WITH_PYTHON = COURSE.filter(({ markdown }) => markdown.includes('```python'));

test('every Python snippet says what it prints', () => {
  const snippets = WITH_PYTHON.flatMap(({ read }) => read().python);
  expect(snippets).not.toEqual([]);
  expect(snippets.filter(({ output }) => !output)).toEqual([]);
});

test.each(WITH_PYTHON)('the Python of $name runs as it stands, and prints that', ({ read }) => {
  for (const { source, output } of read().python) {
    const { error, status, stdout, stderr } = python('-c', source);
    expect(error, 'This test needs python3, 3.11 or later.').toBeUndefined();
    expect([status, stdout.replaceAll('\r', '').trimEnd()], stderr).toEqual([0, output]);
  }
});
