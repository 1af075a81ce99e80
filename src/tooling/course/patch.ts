/** Applies a diff without line numbers: each run of `-` lines, found once in `source`, gives way to the `+` lines after it. */
export function applyPatch(source: string, diff: string): string {
  const lines = source.split('\n');
  const hunks = [...`${diff}\n`.matchAll(/((?:^-.*\n)+)((?:^\+.*\n)*)/gm)];
  if (hunks.length === 0) throw new Error(`This wrong answer removes no line:\n${diff}`);

  for (const [, minus = '', plus = ''] of hunks) {
    const removed = withoutSigns(minus).map((line) => line.trim());
    const isAt = (start: number): boolean => removed.every((line, offset) => lines[start + offset]?.trim() === line);
    const [start, ...others] = [...lines.keys()].filter(isAt);
    if (start === undefined || others.length > 0) throw new Error(`solution.ts must hold this exactly once:\n${minus}`);
    lines.splice(start, removed.length, ...withoutSigns(plus));
  }
  return lines.join('\n');
}

const withoutSigns = (run: string): string[] =>
  run
    .split('\n')
    .slice(0, -1)
    .map((line) => line.slice(1));
