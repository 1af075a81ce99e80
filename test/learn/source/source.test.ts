import { readFileSync } from 'node:fs';
import outlines from 'virtual:xray/outlines';
import { expect, test } from 'vitest';
import { highlight } from '../../../src/learn/source/highlight.ts';
import { loadSource } from '../../../src/learn/source/source-files.ts';

const PATH = 'src/domain/shared/observable.ts';

test('the source on offer is the file itself, and no other file is on offer', async () => {
  expect(await loadSource(PATH)).toBe(readFileSync(PATH, 'utf8'));
  await expect(loadSource('package.json')).rejects.toThrow('no source file called package.json');
  await expect(loadSource('constructor')).rejects.toThrow('no source file called constructor');
});

test('every class and member is outlined at a line that has its name', async () => {
  expect(outlines.map(({ name }) => name)).toContain('Observable');
  for (const outline of outlines) {
    const lines = (await loadSource(outline.path)).split('\n');
    for (const { name, line } of [outline, ...outline.members]) expect(lines[line - 1]).toContain(name);
  }
});

test('highlighting colours the code and changes none of it', () => {
  const code = "// <b>note</b>\n\nconst total: Money = price('1');";
  const lines = highlight(code);
  expect(lines.map((tokens) => tokens.map(({ text }) => text).join('')).join('\n')).toBe(code);
  expect(Object.fromEntries(lines.flat().map(({ text, style }) => [text, style]))).toMatchObject({
    '// <b>note</b>': 'comment',
    const: 'keyword',
    Money: 'type',
    price: 'call',
    "'1'": 'literal',
  });
});
